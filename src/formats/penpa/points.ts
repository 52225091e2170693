import { points, shift, shownWay, turn } from '../../genres/drawn/geometry.js';
import type { Point } from '../../model/coord.js';
import { checkSize } from '../../model/limits.js';

/** The hidden cells on each side. */
const PADDING = 2;

/** From a cell's middle to its points: the first four kinds, its quarters, and the spots near its sides. */
const MAIN = points(0, 0, 50, 50, 0, 50, 50, 0);
const QUARTERS = points(-25, -25, 25, -25, -25, 25, 25, 25);
const NEAR_SIDES = points(0, -30, 30, 0, -30, 0, 0, 30);

export const rounded = ([x, y]: Point): Point => [Math.round(x * 1000) / 1000 + 0, Math.round(y * 1000) / 1000 + 0];

/** Penpa+'s numbered points on a square grid, placed as the board is shown: turned, and then mirrored. */
export class Lattice {
  /** As shown. */
  readonly rows: number;
  readonly cols: number;
  readonly angle: number;
  readonly mirrored: boolean;
  readonly #width: number;
  readonly #height: number;

  /** `angle` is a multiple of 90. */
  constructor(rows: number, cols: number, angle: number, flipsAcross: boolean, flipsDown: boolean) {
    checkSize(rows, cols);
    [this.#height, this.#width] = [rows + 2 * PADDING, cols + 2 * PADDING];
    [this.rows, this.cols] = angle % 180 ? [cols, rows] : [rows, cols];
    // Upside down is half a turn and a mirror.
    this.angle = (((angle + (flipsDown ? 180 : 0)) % 360) + 360) % 360;
    this.mirrored = flipsAcross !== flipsDown;
  }

  /** Undefined for a key that is no point. `outset` moves a quarter further from the middle of its cell. */
  at(key: unknown, outset = 1): Point | undefined {
    const count = this.#width * this.#height;
    const index = typeof key === 'object' || !/^\d+E?$/.test(String(key)) ? NaN : parseInt(String(key));
    if (!(index < 12 * count)) return undefined;
    const kind = Math.floor(index / count);
    const cell = kind < 4 ? index % count : Math.floor(index / 4) % count;
    const fourToACell = kind < 8 ? QUARTERS : NEAR_SIDES;
    const [dx, dy] = kind < 4 ? MAIN[kind] : fourToACell[index % 4];
    const fromCentre: Point = [
      (cell % this.#width) + 0.5 + dx * outset - this.#width / 2,
      Math.floor(cell / this.#width) + 0.5 + dy * outset - this.#height / 2,
    ];
    const [x, y] = turn(fromCentre, this.angle);
    return rounded(shift([this.mirrored ? -x : x, y], [this.cols / 2, this.rows / 2]));
  }

  /** The two ends of a key such as `"12,13"`. */
  ends(key: string, outset?: number): [Point, Point] | undefined {
    const [from, to] = key.split(',', 2).map((end) => this.at(end, outset));
    return from && to && [from, to];
  }

  /** A direction as it is shown, in degrees clockwise from the right. */
  way(angle: number): number {
    return (720 + shownWay(angle, this)) % 360;
  }
}
