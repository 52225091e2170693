import { ROOT_ATTRIBUTES, attributesOf, type Attributes } from '../../scene/attributes.js';
import { forDarkPaper, isInk, type Paint } from '../../scene/palette.js';
import type { Patch } from '../../scene/scene.js';
import { FOGGED_SHEETS, SHEETS, type Shape, type Sheet } from '../../scene/shape.js';

export function svgElement(name: string, attributes: Attributes = {}): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', name);
  for (const [key, value] of Object.entries(attributes)) {
    if (value === undefined) continue;
    // Not every browser reads var() in an attribute.
    if (key === 'fill' || key === 'stroke') element.style[key] = String(value);
    else element.setAttribute(key, String(value));
  }
  return element;
}

/** Both themes are in the colour itself, so a change of theme redraws nothing. */
function cssColour(paint: Paint, exact?: boolean): string {
  return isInk(paint) ? `var(--_${paint})` : exact ? paint : `light-dark(${paint}, ${forDarkPaper(paint)})`;
}

export function elementOf(shape: Shape): SVGElement {
  const { width } = shape.style;
  const attributes = { ...attributesOf(shape, cssColour), class: typeof width === 'string' ? width : undefined };
  const element = svgElement('text' in shape ? 'text' : 'path', attributes);
  if ('text' in shape) element.textContent = shape.text;
  return element;
}

/** The elements of one group on one sheet, by the shapes that they show. */
interface Holder {
  element: SVGElement;
  children: Map<string, SVGElement>;
}

let clipCount = 0;

/** An `<svg>` that follows a scene's patches, and keeps every element whose shape stays the same. */
export class Canvas {
  readonly svg = svgElement('svg', { ...ROOT_ATTRIBUTES, 'aria-hidden': 'true' });
  readonly sheets = {} as Record<Sheet, SVGElement>;
  readonly #groups = new Map<string, { rank: number; holders: Map<Sheet, Holder> }>();
  readonly #clipId = `clearing-${clipCount++}`;
  readonly #clip = svgElement('path', { 'clip-rule': 'evenodd' });
  /** The place of each group in the order of drawing. */
  readonly #ranks = new WeakMap<Element, number>();

  constructor() {
    this.svg.appendChild(svgElement('clipPath', { id: this.#clipId })).append(this.#clip);
    for (const sheet of SHEETS) this.sheets[sheet] = this.svg.appendChild(svgElement('g', { class: `${sheet}-sheet` }));
  }

  apply(patch: Patch): void {
    for (const [name, shapes] of patch) {
      const group = this.#groups.get(name) ?? { rank: this.#groups.size, holders: new Map<Sheet, Holder>() };
      const { rank, holders } = group;
      this.#groups.set(name, group);
      for (const { sheet } of shapes) if (!holders.has(sheet)) holders.set(sheet, this.#addHolder(sheet, rank));
      for (const [sheet, holder] of holders) {
        this.#fill(
          holder,
          shapes.filter((shape) => shape.sheet === sheet),
        );
      }
    }
  }

  /** Hides the setter's looks outside a path. */
  clipTo(path = ''): void {
    if (path === (this.#clip.getAttribute('d') ?? '')) return;
    this.#clip.setAttribute('d', path);
    for (const sheet of FOGGED_SHEETS)
      this.sheets[sheet].setAttribute('clip-path', path ? `url(#${this.#clipId})` : 'none');
  }

  /** A look that comes out of the fog takes its proper place among the others. */
  #addHolder(sheet: Sheet, rank: number): Holder {
    const element = svgElement('g');
    let next: Element | null = null;
    let before = this.sheets[sheet].lastElementChild;
    while (before && (this.#ranks.get(before) ?? -1) > rank) [next, before] = [before, before.previousElementSibling];
    this.#ranks.set(this.sheets[sheet].insertBefore(element, next), rank);
    return { element, children: new Map() };
  }

  #fill(holder: Holder, shapes: readonly Shape[]): void {
    const children = new Map<string, SVGElement>();
    for (const shape of shapes) {
      const key = JSON.stringify(shape);
      children.set(key, holder.children.get(key) ?? elementOf(shape));
    }
    for (const [key, child] of holder.children) if (!children.has(key)) child.remove();
    let next = holder.element.firstChild;
    for (const child of children.values()) {
      if (child === next) next = child.nextSibling;
      else holder.element.insertBefore(child, next);
    }
    holder.children = children;
  }
}
