import { html, nothing, type TemplateResult } from 'lit';
import { live } from 'lit/directives/live.js';

/** Strokes on a square of 24. */
const ICONS = {
  undo: 'M8 5 4 9l4 4M4 9h10a5.5 5.5 0 0 1 0 11h-4',
  redo: 'm16 5 4 4-4 4m4-4H10a5.5 5.5 0 0 0 0 11h4',
  erase: 'M9 5h12v14H9l-6-7zm3 4 6 6m0-6-6 6',
  remove: 'm7 7 10 10m0-10L7 17',
  plus: 'M12 5v14M5 12h14',
  minus: 'M5 12h14',
  up: 'm6 14 6-6 6 6',
  down: 'm6 10 6 6 6-6',
  play: 'M8 5v14l11-7z',
  pen: 'm4 20 1-5L16 4l4 4L9 19zM14 6l4 4',
  download: 'M12 4v11m-5-5 5 5 5-5M5 20h14',
  tick: 'm5 13 4.5 4.5L19 7',
  fork: 'M12 20v-7L6 5m6 8 6-8',
  alert: 'M12 6v7m0 5v.1',
  wait: 'M6 12h.1M12 12h.1M18 12h.1',
};

export type IconName = keyof typeof ICONS;

export type Option = readonly [value: string, label: string, group?: string];

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export const capitalised = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('-', ' ');

export const optionsOf = (names: readonly string[]): Option[] => names.map((name) => [name, capitalised(name)]);

export function icon(name: IconName): TemplateResult {
  return html`<svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=${ICONS[name]} /></svg>`;
}

interface ButtonOptions {
  icon?: IconName;
  /** The label is only spoken, and shown as a tooltip. */
  terse?: boolean;
  primary?: boolean;
  pressed?: boolean;
  /** Only in name, so that the button keeps the focus. */
  disabled?: boolean;
  before?: unknown;
}

export function button(
  label: string,
  press: (event: MouseEvent) => unknown,
  options: ButtonOptions = {},
): TemplateResult {
  const { terse, primary, pressed, disabled, before } = options;
  const plainClass = terse ? 'terse' : nothing;
  return html`<button
    type="button"
    class=${primary ? 'primary' : plainClass}
    title=${terse ? label : nothing}
    aria-label=${terse ? label : nothing}
    aria-pressed=${pressed ?? nothing}
    aria-disabled=${disabled || nothing}
    @click=${(event: MouseEvent) => disabled || press(event)}
  >
    ${before}${options.icon && icon(options.icon)}${terse ? nothing : label}
  </button>`;
}

export function labelled(label: string, control: TemplateResult): TemplateResult {
  return html`<label class="field"><span>${label}</span>${control}</label>`;
}

export function select(
  label: string,
  options: readonly Option[],
  chosen: string,
  choose: (value: string) => unknown,
): TemplateResult {
  const listed = (group?: string): TemplateResult[] =>
    options
      .filter((option) => option[2] === group)
      .map(([value, text]) => html`<option value=${value} .selected=${live(value === chosen)}>${text}</option>`);
  const groups = new Set(options.flatMap(([, , group]) => group ?? []));
  return html`<select aria-label=${label} @change=${(event: Event) => choose(valueOf(event))}>
    ${listed()}${[...groups].map((group) => html`<optgroup label=${group}>${listed(group)}</optgroup>`)}
  </select>`;
}

export const choiceField = (...parts: Parameters<typeof select>): TemplateResult =>
  labelled(parts[0], select(...parts));

export function checkbox(label: string, checked: boolean, set: (checked: boolean) => unknown): TemplateResult {
  const change = (event: Event): unknown => set((event.target as HTMLInputElement).checked);
  return html`<label class="check"
    ><input type="checkbox" .checked=${live(checked)} @change=${change} />${label}</label
  >`;
}

interface InputOptions {
  type?: 'text' | 'number';
  placeholder?: string;
  step?: number | 'any';
  disabled?: boolean;
}

/** Reports on Enter and on leaving. It then shows the value that it is given, which may not be the one typed. */
export function input(
  label: string,
  value: string | number | undefined,
  set: (typed: string) => unknown,
  { type = 'text', placeholder, step, disabled }: InputOptions = {},
): TemplateResult {
  const shown = String(value ?? '');
  const change = (event: Event): void => {
    const typed = valueOf(event);
    (event.target as HTMLInputElement).value = shown;
    set(typed);
  };
  return html`<input
    type=${type}
    aria-label=${label}
    placeholder=${placeholder ?? nothing}
    step=${step ?? nothing}
    ?disabled=${disabled}
    autocomplete="off"
    .value=${shown}
    @change=${change}
  />`;
}

export const inputField = (...parts: Parameters<typeof input>): TemplateResult => labelled(parts[0], input(...parts));

export function numberField(
  label: string,
  value: number | undefined,
  set: (value: number | undefined) => unknown,
  placeholder?: string,
): TemplateResult {
  return inputField(label, value, (typed) => set(typed ? Number(typed) : undefined), { type: 'number', placeholder });
}

/** A share from 0 to 1 that is chosen for the setter until it is moved. */
export function slider(
  label: string,
  value: number | undefined,
  set: (value: number | undefined) => unknown,
): TemplateResult {
  const control = html`<input
    type="range"
    min="0"
    max="100"
    .value=${live(String(Math.round((value ?? 0.5) * 100)))}
    @input=${(event: Event) => set(Number(valueOf(event)) / 100)}
  />`;
  return html`<div class="slider">
    ${labelled(value === undefined ? label : `${label}: ${Math.round(value * 100)}%`, control)}
    ${button('Auto', () => set(undefined), { pressed: value === undefined })}
  </div>`;
}

export function fold(title: string, content: unknown): TemplateResult {
  return html`<details>
    <summary>${title}</summary>
    <div class="stack">${content}</div>
  </details>`;
}
