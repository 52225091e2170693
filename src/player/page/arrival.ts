import type { CSSResult, LitElement, PropertyValues } from 'lit';
import { windowOf } from './ancestors.js';

interface UpdateHooks {
  performUpdate(): void;
  shouldUpdate?(changed: PropertyValues): boolean;
}

/**
 * Lit holds back the properties that were set before the script loaded until its first update, and there overwrites
 * any that were set since. An update that draws nothing lets them through at once. Call it on connecting.
 */
export function takeEarlyProperties(element: LitElement): void {
  if (element.hasUpdated) return;
  const hooks = element as unknown as UpdateHooks;
  let pending: PropertyValues = new Map();
  hooks.shouldUpdate = (changed) => {
    pending = changed;
    return false;
  };
  hooks.performUpdate();
  delete hooks.shouldUpdate;
  for (const [name, before] of pending) element.requestUpdate(name, before);
  element.requestUpdate();
}

/** While the page is being parsed, the script that listens for an event may be still to come. */
export function whenParsed(emit: () => void): void {
  if (document.readyState === 'loading') document.addEventListener('DOMContentLoaded', emit, { once: true });
  else emit();
}

/** A style sheet serves only the document that made it, so an element that moves to another needs its own. */
export function restyle(element: LitElement, more: readonly CSSResult[] = []): void {
  const { shadowRoot, ownerDocument } = element;
  if (!shadowRoot || !ownerDocument.defaultView) return;
  const { elementStyles } = element.constructor as typeof LitElement;
  shadowRoot.adoptedStyleSheets = [...elementStyles, ...more].map((style) => {
    const sheet = new (windowOf(element).CSSStyleSheet)();
    const rules = 'cssRules' in style ? [...style.cssRules] : [style as CSSResult];
    sheet.replaceSync(rules.map(({ cssText }) => cssText).join(''));
    return sheet;
  });
}
