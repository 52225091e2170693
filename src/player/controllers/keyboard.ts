import { modeHeld, playKey, readKey, type Key } from '../input/keys.js';
import type { Session } from '../session.js';

export const ZOOM_STEP = 1.5;

const isOnBoard = ({ target }: Event): boolean => (target as Element).matches('.board');

/** Keys that are pressed within the player. Those that mean nothing here are left to the page. */
export class KeyboardController {
  readonly #current: () => Session | undefined;
  readonly #escape: () => void;

  /** `escape` hears an Escape that the game has no use for. */
  constructor(current: () => Session | undefined, escape: () => void) {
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
  readonly holdModifiers = ({ shiftKey, ctrlKey, metaKey }: KeyboardEvent): void => {
    const session = this.#current();
    if (!session) return;
    session.hand.heldMode = modeHeld({ shift: shiftKey, command: ctrlKey || metaKey });
    session.host.requestUpdate();
  };

  readonly focusIn = (event: FocusEvent): void => {
    const session = this.#current();
    if (!session || !isOnBoard(event) || !(event.target as Element).matches(':focus-visible')) return;
    session.hand.cursorShown = true;
    session.speakCursor();
    session.refresh();
  };

  readonly focusOut = (): void => {
    const session = this.#current();
    if (!session) return;
    Object.assign(session.hand, { cursorShown: false, heldMode: undefined, clue: undefined });
    session.refresh();
  };

  #act(session: Session, key: Key): boolean {
    const { game, hand, view, host, coach } = session;
    const { name, command, shift, alt } = key;
    if (!command && !alt && ['+', '=', '-'].includes(name)) {
      view.zoomBy(name === '-' ? 1 / ZOOM_STEP : ZOOM_STEP);
      view.reveal(hand.cursor);
      session.refresh();
      return true;
    }
    if (command && !alt && (name === 'z' || name === 'y') && session.playable) {
      game[name === 'z' && !shift ? 'undo' : 'redo']();
      return true;
    }
    if (name === 'Escape' && session.comforts?.close()) return true;
    if (name === 'Escape' && coach?.lesson) {
      coach.drop();
      return true;
    }
    const isInArgument = coach?.showing?.part !== undefined;
    if (coach && key.arrow && (isInArgument || coach.showing?.stage === 'walkthrough')) {
      coach[isInArgument ? 'turnPart' : 'walk'](key.arrow[0] + key.arrow[1] > 0 ? 1 : -1);
      return true;
    }
    // A board that cannot be played can still be explored.
    const explores = !session.paused && key.arrow && !command && !shift && !alt;
    const { cursor, chosenMode, title, clue } = hand;
    const { speech } = session;
    if (!(session.playable || explores) || !playKey(hand, key)) return false;
    hand.cursorShown ||= !hand.digits || !!key.arrow;
    session.panes.reveal(hand.cursor);
    const modeName = hand.digits ? (`${hand.chosenMode}Mode` as const) : 'marksMode';
    if (hand.clue || clue) session.speakCursor();
    else if (hand.title && hand.title !== title) session.speak(host.words.sentence(hand.title));
    else if (hand.chosenMode !== chosenMode) session.speak(host.words.get(modeName));
    else if (hand.cursor !== cursor && session.speech === speech) session.speakCursor();
    session.refresh();
    return true;
  }
}
