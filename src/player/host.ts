import type { LitElement } from 'lit';
import type { PuzzleError } from '../model/errors.js';
import type { PackEventDetails, PuzzleEventDetails } from './events.js';
import { Words, type Messages } from './messages.js';
import { changePreferences, preferencesAt, type Preferences, type Switch } from './preferences.js';

type EventDetails = PuzzleEventDetails & PackEventDetails;

interface Settings {
  messages?: Messages | null;
  readonly?: boolean;
  conflicts?: unknown;
  timer?: unknown;
  hints?: unknown;
  assists?: unknown;
  storage?: string | null;
}

/** Frameworks pass `false` where a page would write `off`. */
const isOff = (setting: unknown): boolean => /^(off|false)$/i.test(String(setting).trim());

/** These are on unless their own attribute says `off`. The others are off unless `assists` names them. */
const hasOwnAttribute = (setting: string): setting is 'conflicts' | 'timer' =>
  setting === 'conflicts' || setting === 'timer';

/** `storage` is the element's. Undefined if that is off. */
export function storageKey(storage: string | null | undefined, name: string): string | undefined {
  return isOff(storage) ? undefined : `${storage || 'puzzle-player'}:${name}`;
}

/** What a session needs of the element that shows it, so that none of this need be public on the element itself. */
export class Host {
  readonly #element: LitElement & Settings;
  #messages: Settings['messages'];
  #words = new Words();

  constructor(element: LitElement & Settings) {
    this.#element = element;
  }

  get words(): Words {
    const { messages } = this.#element;
    if (messages !== this.#messages) this.#words = new Words(messages);
    this.#messages = messages;
    return this.#words;
  }

  get readonly(): boolean {
    return !!this.#element.readonly;
  }

  /** Where the solver's settings are stored. Empty if nowhere. */
  get settingsKey(): string {
    return storageKey(this.#element.storage, 'settings') ?? '';
  }

  /** The solver's own, in place of the element's. */
  get theme(): 'light' | 'dark' | undefined {
    const theme = this.#chosen('theme');
    return theme === 'light' || theme === 'dark' ? theme : undefined;
  }

  /** How many hints a game may take. */
  get hintCap(): number {
    const { hints } = this.#element;
    if (isOff(hints)) return 0;
    const cap = parseInt(String(hints));
    return Number.isNaN(cap) ? Infinity : Math.max(0, cap);
  }

  /** By the solver's choice, or else the setter's. */
  isOn(setting: Switch): boolean {
    const choice = this.#chosen(setting);
    if (typeof choice === 'boolean') return choice;
    return hasOwnAttribute(setting) ? !isOff(this.#element[setting]) : this.#assists.includes(setting);
  }

  /** Whether the setter lets the solver choose. */
  offers(setting: Switch | 'theme'): boolean {
    if (this.readonly || this.#assists.some(isOff)) return false;
    return !(hasOwnAttribute(setting) && isOff(this.#element[setting]));
  }

  choose(changes: Preferences): void {
    changePreferences(this.settingsKey, changes);
  }

  readonly requestUpdate = (): void => this.#element.requestUpdate();

  emit<Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]): void {
    this.#element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true }));
  }

  emitError({ code, message }: PuzzleError): void {
    this.emit('puzzle-error', { code, message });
  }

  get #assists(): string[] {
    const list = String(this.#element.assists).toLowerCase();
    return list.split(/[\s,]+/);
  }

  #chosen(setting: Switch | 'theme'): unknown {
    return this.offers(setting) ? preferencesAt(this.settingsKey)[setting] : undefined;
  }
}
