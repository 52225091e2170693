import type { LitElement } from 'lit';
import type { PuzzleEventDetails } from './events.js';
import { Words, type Messages } from './messages.js';

/** What a session needs of the element that shows it. */
export interface Host {
  readonly words: Words;
  readonly readonly: boolean;
  readonly showsConflicts: boolean;
  readonly showsTimer: boolean;
  /** How many hints a game may take. */
  readonly hintCap: number;
  requestUpdate(): void;
  emit<Type extends keyof PuzzleEventDetails>(type: Type, detail: PuzzleEventDetails[Type]): void;
}

interface Settings {
  messages?: Messages | null;
  readonly?: boolean;
  conflicts?: unknown;
  timer?: unknown;
  hints?: unknown;
}

/** Frameworks pass `false` where a page would write `off`. */
export function isOff(setting: unknown): boolean {
  return /^(off|false)$/i.test(String(setting).trim());
}

/** Reads the element's settings, so that none of this need be public on the element itself. */
export function hostOf(element: LitElement & Settings): Host {
  let messages: Settings['messages'];
  let words = new Words();
  return {
    get words() {
      if (element.messages !== messages) words = new Words((messages = element.messages));
      return words;
    },
    get readonly() {
      return !!element.readonly;
    },
    get showsConflicts() {
      return !isOff(element.conflicts);
    },
    get showsTimer() {
      return !isOff(element.timer);
    },
    get hintCap() {
      const cap = parseInt(String(element.hints));
      return isOff(element.hints) ? 0 : Number.isNaN(cap) ? Infinity : Math.max(0, cap);
    },
    requestUpdate: () => element.requestUpdate(),
    emit: (type, detail) => element.dispatchEvent(new CustomEvent(type, { detail, bubbles: true, composed: true })),
  };
}
