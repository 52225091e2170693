import { readKey, type Key } from '../input/key.js';
import type { Play } from '../play.js';

export const ZOOM_STEP = 1.5;

const isOnBoard = ({ target }: Event): boolean => (target as Element).matches('.board');

/** Keys that are pressed within the player. Those that mean nothing here are left to the page. */
export class KeyboardController {
  readonly #current: () => Play | undefined;
  readonly #escape: () => void;

  /** `escape` hears an Escape that the game has no use for. */
  constructor(current: () => Play | undefined, escape: () => void) {
    this.#escape = escape;
    this.#current = current;
  }

  readonly keyDown = (event: KeyboardEvent): void => {
    const session = this.#current();
    const target = event.target as Element;
    // What the host has slotted in keeps its keys.
    if (!session || target.getRootNode() !== (event.currentTarget as Node).getRootNode()) return;
    if (target.matches('select, input') && event.key !== 'Escape') return;
    const key = readKey(event);
    this.holdModifiers(event);
    // Off the board these keys press buttons and scroll lists.
    const isControlKey = key.arrow || key.name === ' ' || key.name === 'Enter';
    if (isControlKey && !isOnBoard(event)) return;
    if (this.#act(session, key)) event.preventDefault();
    else if (key.name === 'Escape') this.#escape();
  };

  /** Shows the mode of the modifier keys that are down. */
  readonly holdModifiers = (event: KeyboardEvent): void => {
    const session = this.#current();
    if (!session) return;
    session.input.hold?.(event);
    session.host.requestUpdate();
  };

  readonly focusIn = (event: FocusEvent): void => {
    const session = this.#current();
    if (!session || !isOnBoard(event) || !(event.target as Element).matches(':focus-visible')) return;
    session.input.cursorShown = true;
    session.input.speakCursor();
    session.refresh();
  };

  readonly focusOut = (): void => {
    const session = this.#current();
    if (!session) return;
    session.input.blur();
    session.refresh();
  };

  #act(session: Play, key: Key): boolean {
    const { game, view, input } = session;
    const { name, command, shift, alt } = key;
    if (!command && !alt && ['+', '=', '-'].includes(name)) {
      view.zoomBy(name === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
      view.reveal(input.cursor);
      session.refresh();
      return true;
    }
    if (command && !alt && (name === 'z' || name === 'y') && session.playable) {
      game[name === 'z' && !shift ? 'undo' : 'redo']();
      return true;
    }
    return input.key(key);
  }
}
