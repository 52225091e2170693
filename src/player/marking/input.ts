import type { Point, Position } from '../../model/coord.js';
import { selectAlike } from '../input/digits.js';
import { modeHeld } from '../input/digit-keys.js';
import type { Key } from '../input/key.js';
import { playKey } from '../input/keys.js';
import { beginStroke } from '../input/strokes.js';
import { MIDDLE_BUTTON, type Gesture, type Input } from '../play.js';
import type { MarkSession } from './session.js';
import { describeClue, describeConstraints, describeMarks } from './speech.js';

/** Pointers and keys in a game of marks. */
export class MarkInput implements Input {
  readonly #session: MarkSession;

  constructor(session: MarkSession) {
    this.#session = session;
  }

  get cursor(): Position {
    return this.#session.hand.cursor;
  }

  get cursorShown(): boolean {
    return this.#session.hand.cursorShown;
  }

  set cursorShown(isShown: boolean) {
    this.#session.hand.cursorShown = isShown;
  }

  get hasKeypad(): boolean {
    return !!this.#session.hand.digits;
  }

  press(point: Point, event: PointerEvent): Gesture {
    const { hand, view, game, comforts } = this.#session;
    const { cursor, selection } = hand;
    const strikeKey = view.strikeKeyAt(point);
    const adds = event.ctrlKey || event.metaKey || event.shiftKey;
    // The right button, a stylus's eraser, or the Ctrl-click of a Mac.
    const secondary = event.button > MIDDLE_BUTTON || event.ctrlKey;
    const press = { secondary, tap: event.pointerType !== 'mouse', adds };
    if (strikeKey !== undefined) game.sketch([[strikeKey, !game.struck.has(strikeKey)]]);
    const stroke = strikeKey === undefined ? beginStroke(hand, point, press) : undefined;
    hand.clue = undefined;
    comforts?.close();
    return {
      move: (to) => stroke?.move(to),
      finish(counts) {
        hand.tip = undefined;
        if (counts) {
          stroke?.end?.();
          game.commit();
        } else {
          Object.assign(hand, { cursor, selection });
          game.cancel();
        }
      },
    };
  }

  doubleClick({ ctrlKey, metaKey, shiftKey }: MouseEvent): void {
    const { hand } = this.#session;
    if (hand.digits && hand.mode !== 'pen') selectAlike(hand, ctrlKey || metaKey || shiftKey);
  }

  hold({ shiftKey, ctrlKey, metaKey }: KeyboardEvent): void {
    this.#session.hand.heldMode = modeHeld({ shift: shiftKey, command: ctrlKey || metaKey });
  }

  speakCursor(): void {
    const session = this.#session;
    const { hand, sight, host } = session;
    const parts = [describeMarks, describeConstraints].map((part) => part(hand, sight, host.words));
    session.speak(describeClue(hand, host.words) ?? parts.join(' '));
  }

  blur(): void {
    Object.assign(this.#session.hand, { cursorShown: false, heldMode: undefined, clue: undefined });
  }

  key(key: Key): boolean {
    const session = this.#session;
    const { hand, host, speech } = session;
    if (this.#panelKey(key)) return true;
    // A board that cannot be played can still be explored.
    const explores = !session.paused && key.arrow && !key.command && !key.shift && !key.alt;
    const { cursor, chosenMode, title, clue } = hand;
    if (!(session.playable || explores) || !playKey(hand, key)) return false;
    hand.cursorShown ||= !hand.digits || !!key.arrow;
    session.panes.reveal(hand.cursor);
    const modeName = hand.digits ? (`${hand.chosenMode}Mode` as const) : 'marksMode';
    if (hand.clue || clue) this.speakCursor();
    else if (hand.title && hand.title !== title) session.speak(host.words.sentence(hand.title));
    else if (hand.chosenMode !== chosenMode) session.speak(host.words.get(modeName));
    else if (hand.cursor !== cursor && session.speech === speech) this.speakCursor();
    session.refresh();
    return true;
  }

  /** Escape closes what is open, and arrows page through an argument or a walkthrough. */
  #panelKey({ name, arrow }: Key): boolean {
    const { comforts, coach } = this.#session;
    if (name === 'Escape' && comforts?.close()) return true;
    if (!coach?.lesson) return false;
    const direction = arrow && (arrow[0] + arrow[1] > 0 ? 1 : -1);
    if (name === 'Escape') coach.drop();
    else if (direction && coach.showing?.part !== undefined) coach.turnPart(direction);
    else if (direction && coach.showing?.stage === 'walkthrough') coach.walk(direction);
    else return false;
    return true;
  }
}
