import type { LitElement } from 'lit';
import type { PackEventDetails, PuzzleEventDetails } from './events.js';
import { Words, type Messages } from './messages.js';
import { changePreferences, preferencesAt, type Preferences, type Switch } from './preferences.js';

type EventDetails = PuzzleEventDetails & PackEventDetails;

/** What a session needs of the element that shows it. */
export interface Host {
  readonly words: Words;
  readonly readonly: boolean;
  /** Where the solver's settings are stored. Empty if nowhere. */
  readonly settingsKey: string;
  /** The solver's own, in place of the element's. */
  readonly theme?: 'light' | 'dark';
  /** How many hints a game may take. */
  readonly hintCap: number;
  /** By the solver's choice, or else the setter's. */
  isOn(setting: Switch): boolean;
  /** Whether the setter lets the solver choose. */
  offers(setting: Switch | 'theme'): boolean;
  choose(changes: Preferences): void;
  requestUpdate(): void;
  emit<Type extends keyof EventDetails>(type: Type, detail: EventDetails[Type]): void;
}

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
export function isOff(setting: unknown): boolean {
  return /^(off|false)$/i.test(String(setting).trim());
}

/** Reads the element's settings, so that none of this need be public on the element itself. */
export function hostOf(element: LitElement & Settings): Host {
  let messages: Settings['messages'];
  let words = new Words();
  const isAssisted = (word: string): boolean =>
    String(element.assists)
      .toLowerCase()
      .split(/[\s,]+/)
      .includes(word);
  const isUsual = (setting: string): setting is 'conflicts' | 'timer' => setting === 'conflicts' || setting === 'timer';
  const settingsKey = (): string => (isOff(element.storage) ? '' : `${element.storage || 'puzzle-player'}:settings`);
  const offers: Host['offers'] = (setting) =>
    !element.readonly &&
    !isAssisted('off') &&
    !isOff(element.assists) &&
    !(isUsual(setting) && isOff(element[setting]));
  const chosen = (setting: Switch | 'theme'): unknown =>
    offers(setting) ? preferencesAt(settingsKey())[setting] : undefined;
  return {
    get words() {
      if (element.messages !== messages) words = new Words((messages = element.messages));
      return words;
    },
    get readonly() {
      return !!element.readonly;
    },
    get settingsKey() {
      return settingsKey();
    },
    get theme() {
      const theme = chosen('theme');
      return theme === 'light' || theme === 'dark' ? theme : undefined;
    },
    isOn(setting) {
      const choice = chosen(setting);
      if (typeof choice === 'boolean') return choice;
      return isUsual(setting) ? !isOff(element[setting]) : isAssisted(setting);
    },
    offers,
    choose: (changes) => changePreferences(settingsKey(), changes),
    get hintCap() {
      if (isOff(element.hints)) return 0;
      const cap = parseInt(String(element.hints));
      return Number.isNaN(cap) ? Infinity : Math.max(0, cap);
    },
    requestUpdate: () => element.requestUpdate(),
    emit: (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
  };
}
