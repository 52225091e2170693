import type { Point } from '../../model/coord.js';
import { clamp } from '../../scene/extent.js';
import { distance } from '../input/geometry.js';
import { MIDDLE_BUTTON, type Gesture, type Play } from '../play.js';
import type { AttentionController } from './attention.js';

interface Pressing {
  pointerId: number;
  session: Play;
  stroke: Gesture;
}

/** A finger that strays no further than this, in pixels, taps. */
const TAP_SLACK = 12;
const PIXELS_PER_WHEEL_LINE = 30;

const placeOf = ({ clientX, clientY }: MouseEvent): Point => [clientX, clientY];

/** Mouse, pen and touch on the board. One pointer plays; two fingers move the view. */
export class PointerController {
  readonly #current: () => Play | undefined;
  /** The fingers that are down. */
  readonly #contacts = new Map<number, Point>();
  readonly #attention: AttentionController;
  #gesture?: Pressing;
  /** The landing of a finger on a board that is not in use. It counts only if it turns out to be a tap. */
  #knock?: { event: PointerEvent; hasStrayed: boolean };

  constructor(current: () => Play | undefined, attention: AttentionController) {
    this.#attention = attention;
    this.#current = current;
  }

  /** The board's listeners go with its element, so there is nothing to remove. */
  readonly listenTo = (board: HTMLElement): void => {
    board.addEventListener('pointerdown', (event) => this.#down(event, board));
    board.addEventListener('pointermove', (event) => this.#move(event));
    for (const type of ['pointerup', 'pointercancel', 'lostpointercapture'] as const) {
      board.addEventListener(type, (event) => this.#lift(event, board));
    }
    // A stylus comes to write, and must be let in before it lands.
    board.addEventListener('pointerenter', ({ pointerType }) => pointerType === 'pen' && this.#attention.begin());
    board.addEventListener('dblclick', (event) => this.#doubleClick(event));
    board.addEventListener('wheel', (event) => this.#wheel(event), { passive: false });
    // Chromium takes a quick swipe for a fling, whatever `touch-action` says, and swallows the next tap to stop it.
    const ownsTouch = (): boolean => !this.#knock && !!this.#current()?.playable;
    board.addEventListener('touchmove', (event) => ownsTouch() && event.cancelable && event.preventDefault(), {
      passive: false,
    });
    board.addEventListener('contextmenu', (event) => this.#current()?.playable && event.preventDefault());
  };

  #down(event: PointerEvent, board: HTMLElement): void {
    const session = this.#current();
    if (!session) return;
    const { pointerId, pointerType, button } = event;
    const isFinger = pointerType === 'touch';
    // A finger that lands while the pen or the mouse is at work is a resting hand.
    if (isFinger && this.#gesture && !this.#contacts.has(this.#gesture.pointerId)) return;
    if (event.isPrimary) this.#contacts.clear();
    this.#finish(false);
    if (isFinger) this.#contacts.set(pointerId, placeOf(event));
    if (event.isTrusted) board.setPointerCapture(pointerId);
    const knocks = isFinger && this.#contacts.size === 1 && !this.#attention.takesSwipes;
    this.#knock = knocks ? { event, hasStrayed: false } : undefined;
    if (knocks) return;
    if (isFinger && session.playable) this.#attention.begin();
    if (this.#contacts.size <= 1 && button !== MIDDLE_BUTTON) this.#press(session, event, board);
  }

  #press(session: Play, event: PointerEvent, board: HTMLElement): void {
    if (!session.playable) return;
    const { input, view } = session;
    this.#gesture = {
      pointerId: event.pointerId,
      session,
      stroke: input.press(view.pointAt(...placeOf(event)), event),
    };
    board.focus({ preventScroll: true });
    input.cursorShown = false;
    session.refresh();
  }

  #move(event: PointerEvent): void {
    const gesture = this.#gesture;
    const before = this.#contacts.get(event.pointerId);
    const now = placeOf(event);
    if (before) this.#contacts.set(event.pointerId, now);
    if (before && this.#knock) this.#knock.hasStrayed ||= distance(placeOf(this.#knock.event), now) > TAP_SLACK;
    if (gesture?.pointerId === event.pointerId) {
      const { view } = gesture.session;
      // The browser delivers one move a frame. The ones in between hold the corners of a fast drag.
      for (const sample of [...(event.getCoalescedEvents?.() ?? []), event]) {
        gesture.stroke.move(view.pointAt(...placeOf(sample)));
      }
      return gesture.session.refresh();
    }
    const session = this.#current();
    const other = [...this.#contacts].find(([id]) => id !== event.pointerId)?.[1];
    if (!before || !other || !session) return;
    // The view follows the point halfway between the fingers.
    session.view.panBy((now[0] - before[0]) / 2, (now[1] - before[1]) / 2);
    const stretch = distance(other, now) / (distance(other, before) || 1);
    session.view.zoomBy(stretch, (now[0] + other[0]) / 2, (now[1] + other[1]) / 2);
    session.refresh();
  }

  #lift(event: PointerEvent, board: HTMLElement): void {
    this.#contacts.delete(event.pointerId);
    const [knock, session] = [this.#knock, this.#current()];
    if (knock?.event.pointerId === event.pointerId) {
      this.#knock = undefined;
      if (event.type !== 'pointerup' || !session?.playable) return;
      if (knock.hasStrayed) return this.#attention.nudge();
      this.#attention.begin();
      this.#press(session, knock.event, board);
    }
    if (this.#gesture?.pointerId === event.pointerId) this.#finish(event.type !== 'pointercancel');
  }

  #finish(counts: boolean): void {
    if (!this.#gesture) return;
    const { session, stroke } = this.#gesture;
    this.#gesture = undefined;
    stroke.finish(counts);
    session.refresh();
  }

  #doubleClick(event: MouseEvent): void {
    const session = this.#current();
    if (!session?.playable) return;
    session.input.doubleClick?.(event);
    session.refresh();
  }

  #wheel(event: WheelEvent): void {
    const session = this.#current();
    if (!session) return;
    const { view } = session;
    const unit = event.deltaMode === 0 ? 1 : PIXELS_PER_WHEEL_LINE;
    const [dx, dy] = [event.deltaX * unit, event.deltaY * unit];
    if (event.ctrlKey || event.metaKey) {
      event.preventDefault();
      view.zoomBy(Math.exp(-clamp(dy, -25, 25) / 100), ...placeOf(event));
      return session.refresh();
    }
    if (view.zoom === 1) return;
    const before = view.rectOf(0);
    if (event.shiftKey) view.panBy(-dx - dy, 0);
    else view.panBy(-dx, -dy);
    // At the rim the page scrolls on.
    const after = view.rectOf(0);
    if (after.x !== before.x || after.y !== before.y) event.preventDefault();
  }
}
