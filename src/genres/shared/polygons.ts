import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';

/** A shape around [0, 0], turned clockwise by some quarters. */
export function quarterTurned(corners: readonly Point[], quarters: number): readonly Point[] {
  return range(quarters).reduce((turned) => turned.map(([x, y]): Point => [-y, x]), corners);
}
