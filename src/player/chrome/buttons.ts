import { html, nothing, type TemplateResult } from 'lit';
import type { MessageName } from '../messages.js';
import type { Play } from '../play.js';

const ICONS: Partial<Record<MessageName, string>> = {
  undo: 'M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'm16 5 4 4-4 4m4-4H10a5.5 5.5 0 0 0 0 11h4',
  restart: 'M4 4v5h5M4.5 9A8 8 0 1 1 4 13',
  check: 'm5 13 4.5 4.5L19 7',
  hint: 'M9 9a3 3 0 1 1 4.5 2.6c-1 .6-1.5 1.2-1.5 2.4m0 3v.1M12 2a10 10 0 1 0 .1 0',
  pause: 'M9 6v12m6-12v12',
  resume: 'M8 5v14l11-7z',
  zoomIn: 'M10.5 4a6.5 6.5 0 1 0 .1 0M20 20l-4.5-4.5M8 10.5h5M10.5 8v5',
  zoomOut: 'M10.5 4a6.5 6.5 0 1 0 .1 0M20 20l-4.5-4.5M8 10.5h5',
  fullScreen: 'M4 9V4h5m6 0h5v5m0 6v5h-5m-6 0H4v-5',
  leaveFullScreen: 'M9 4v5H4m11-5v5h5m0 6h-5v5m-6 0v-5H4',
  dismiss: 'm7 7 10 10m0-10L7 17',
  previousStep: 'm14 6-6 6 6 6',
  menu: 'M4 7h16M4 12h16M4 17h16',
  marksMode: 'M9 5 4 10l5 5M4 10h16v9',
  erase: 'M9 5h12v14H9l-6-7zm3 4 6 6m0-6-6 6',
  selectMany: 'M4 4h8v8h8v8H4zm13 0v5m-2.5-2.5h5',
  joinTool: 'M12 4v4m0 8v4M6 12h12',
  crossTool: 'm7 7 10 10m0-10L7 17',
  digitMode: 'M3 3h18v18H3zm7 6 2.5-2v10',
  cornerMode: 'M3 3h18v18H3zm4 3.5v3m10-3v3m-10 5v3',
  centreMode: 'M3 3h18v18H3zm5.5 7.5v3m3.5-3v3m3.5-3v3',
  colourMode: 'M12 3c3 4 6.5 7.5 6.5 11.5a6.5 6.5 0 0 1-13 0C5.5 10.5 9 7 12 3z',
  penMode: 'm4 20 1-5L16 4l4 4L9 19zM14 6l4 4',
  drawTool: 'M4 18h8V6h8',
};

/** The path is on a square of 24. */
export const strokeIcon = (path: string): TemplateResult =>
  html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${path} /></svg>`;

export function icon(name: MessageName): TemplateResult | undefined {
  const path = ICONS[name];
  return path ? strokeIcon(path) : undefined;
}

interface ButtonOptions {
  /** In place of the message and the icon that go by the button's name. */
  label?: string;
  face?: unknown;
  /** The label is only spoken, and shown as a tooltip. */
  terse?: boolean;
  pressed?: boolean;
  expanded?: boolean;
  /** Only in name, so that a button keeps the focus when it runs out of things to do. */
  disabled?: boolean;
  kind?: string;
}

export function button(
  session: Play,
  name: MessageName,
  action: () => unknown,
  {
    label = session.host.words.get(name),
    face = icon(name),
    terse,
    pressed,
    expanded,
    disabled,
    kind,
  }: ButtonOptions = {},
): TemplateResult {
  const press = (): void => {
    if (!disabled) action();
    session.refresh();
  };
  return html`<button
    part="button"
    class=${kind ?? nothing}
    title=${terse ? label : nothing}
    aria-label=${terse ? label : nothing}
    aria-pressed=${pressed ?? nothing}
    aria-expanded=${expanded ?? nothing}
    aria-disabled=${disabled || nothing}
    @click=${press}
  >
    ${face}${terse ? nothing : label}
  </button>`;
}

/** A button that works only while the game can be played. */
export const tool: typeof button = (session, name, action, options) =>
  button(session, name, action, { ...options, disabled: !session.playable || options?.disabled });

export const linkButton = (session: Play, name: MessageName, action: () => unknown): TemplateResult =>
  button(session, name, action, { kind: 'quiet link' });
