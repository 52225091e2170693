import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Hand } from '../hand.js';
import type { Spot } from '../tools/tool.js';
import type { Stage } from './stage.js';

const PIXELS_PER_SAMPLE = 3;
/** In cells from the centre. A line that cuts a corner misses the two cells beside it. */
const DIAGONAL_REACH = 0.44;

const distance = (a: Point, b: Point): number => Math.hypot(a[0] - b[0], a[1] - b[1]);

const between = (a: Point, b: Point, share: number): Point => [
  a[0] + (b[0] - a[0]) * share,
  a[1] + (b[1] - a[1]) * share,
];

const isNearCentre = ({ cell: [row, col], point }: Spot): boolean =>
  distance(point, [col + 0.5, row + 0.5]) < DIAGONAL_REACH;

/** One pointer draws, the right button erases, and two fingers or the wheel zoom and pan. */
export function listenToPointers(stage: Stage, hand: Hand): void {
  const { element } = stage;
  const pointers = new Map<number, Point>();

  element.addEventListener('pointerdown', (event) => {
    if (event.button === 1 || !hand.tool) return;
    const at: Point = [event.clientX, event.clientY];
    if (event.isPrimary) pointers.clear();
    pointers.set(event.pointerId, at);
    element.setPointerCapture(event.pointerId);
    element.focus({ preventScroll: true });
    if (pointers.size > 1) return hand.abandon();
    const spot = stage.spotAt(at);
    if (hand.reaches(spot.cell)) hand.press(spot, event.button === 2);
  });

  element.addEventListener('pointermove', ({ pointerId, clientX, clientY }) => {
    const [from, to] = [pointers.get(pointerId), [clientX, clientY] as const];
    if (!from) return;
    pointers.set(pointerId, to);
    const other = [...pointers].find(([id]) => id !== pointerId)?.[1];
    if (other) {
      stage.zoomBy(distance(to, other) / (distance(from, other) || 1), between(from, other, 0.5));
      return stage.panBy([(to[0] - from[0]) / 2, (to[1] - from[1]) / 2]);
    }
    const samples = Math.ceil(distance(from, to) / PIXELS_PER_SAMPLE);
    const spots = range(samples, 1).map((sample) => stage.spotAt(between(from, to, sample / samples)));
    hand.extend(hand.tool?.hasDiagonals ? spots.filter(isNearCentre) : spots);
  });

  element.addEventListener('pointerup', ({ pointerId }) => pointers.delete(pointerId) && hand.release());
  element.addEventListener('pointercancel', ({ pointerId }) => pointers.delete(pointerId) && hand.abandon());
  // Chromium takes a quick swipe for a fling, whatever `touch-action` says, and swallows the next tap to stop it.
  element.addEventListener('touchmove', (event) => hand.tool && event.preventDefault(), { passive: false });
  element.addEventListener('contextmenu', (event) => event.preventDefault());

  const onWheel = (event: WheelEvent): void => {
    if (event.ctrlKey) stage.zoomBy(Math.exp(-event.deltaY / 300), [event.clientX, event.clientY]);
    else if (stage.zoom > 1) stage.panBy([-event.deltaX, -event.deltaY]);
    else return;
    event.preventDefault();
  };
  element.addEventListener('wheel', onWheel, { passive: false });
}
