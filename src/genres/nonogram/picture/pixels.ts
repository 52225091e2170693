import { range } from '../../../model/board.js';
import type { Pixels } from '../../../model/pixels.js';
import type { Task } from '../../../solver/work.js';

export type Rgb = readonly [red: number, green: number, blue: number];

/** A part of the picture, in pixels. It may reach past the rim. */
export interface Frame {
  left: number;
  top: number;
  width: number;
  height: number;
}

/** What the content stands on. */
export type Backdrop = Rgb | 'transparent';

export const HALF_OPAQUE = 128;

/** Far enough from the backdrop not to be JPEG noise or the grain of paper. */
const CONTENT_DISTANCE = 48 ** 2;
const SAMPLES_PER_SIDE = 8;

export const rgbAt = ({ data }: Pixels, pixel: number): Rgb => [
  data[4 * pixel],
  data[4 * pixel + 1],
  data[4 * pixel + 2],
];

export const alphaAt = ({ data }: Pixels, pixel: number): number => data[4 * pixel + 3];

/** The squared distance between two colours. */
export const distance = (a: Rgb, b: Rgb): number => (a[0] - b[0]) ** 2 + (a[1] - b[1]) ** 2 + (a[2] - b[2]) ** 2;

/** Transparent if any of the rim is, and otherwise the rim's median colour. */
export function backdropOf(pixels: Pixels): Backdrop {
  const { width, height } = pixels;
  const rim = [
    ...range(width).flatMap((x) => [x, (height - 1) * width + x]),
    ...range(height).flatMap((y) => [y * width, y * width + width - 1]),
  ];
  if (rim.some((pixel) => alphaAt(pixels, pixel) < HALF_OPAQUE)) return 'transparent';
  const median = (channel: number): number =>
    Uint8Array.from(rim, (pixel) => pixels.data[4 * pixel + channel]).sort()[rim.length >> 1];
  return [median(0), median(1), median(2)];
}

/** The smallest frame around all that is not backdrop. Undefined if there is nothing else. */
export function* contentOf(pixels: Pixels, backdrop: Backdrop): Task<Frame | undefined> {
  const { width, height } = pixels;
  const isContent = (pixel: number): boolean =>
    alphaAt(pixels, pixel) >= HALF_OPAQUE &&
    (backdrop === 'transparent' || distance(rgbAt(pixels, pixel), backdrop) > CONTENT_DISTANCE);
  let [left, top, right, bottom] = [width, height, 0, 0];
  for (let y = 0; y < height; y++, yield) {
    let [start, end] = [0, width];
    while (start < end && !isContent(y * width + start)) start++;
    while (start < end && !isContent(y * width + end - 1)) end--;
    if (start < end)
      [left, top, right, bottom] = [Math.min(left, start), Math.min(top, y), Math.max(right, end), y + 1];
  }
  return left < right ? { left, top, width: right - left, height: bottom - top } : undefined;
}

const greatestDivisor = (a: number, b: number): number => (b === 0 ? a : greatestDivisor(b, a % b));

/** How many times pixel art has been enlarged: the side of the squares that the frame is made of. */
export function* enlargementOf({ data, width }: Pixels, frame: Frame): Task<number> {
  const differ = (a: number, b: number): boolean =>
    [0, 1, 2, 3].some((channel) => data[4 * a + channel] !== data[4 * b + channel]);
  let side = greatestDivisor(frame.width, frame.height);
  for (let y = 0; y < frame.height && side > 1; y++, yield) {
    for (let x = 0; x < frame.width; x++) {
      const pixel = (frame.top + y) * width + frame.left + x;
      if (x % side > 0 && differ(pixel, pixel - 1)) side = greatestDivisor(side, x);
      if (y % side > 0 && differ(pixel, pixel - width)) side = greatestDivisor(side, y);
    }
  }
  return side;
}

/** The frame widened, around its centre, to the proportions of the grid. */
export function fitted(frame: Frame, rows: number, cols: number): Frame {
  const side = Math.max(frame.width / cols, frame.height / rows);
  // Whole cells are added, so that pixel art stays in step with the grid.
  const margin = (cells: number, length: number): number => side * Math.floor((cells - length / side) / 2 + 0.25);
  return {
    left: frame.left - margin(cols, frame.width),
    top: frame.top - margin(rows, frame.height),
    width: side * cols,
    height: side * rows,
  };
}

/** Evenly spread pixels of one cell of a grid over the frame. Past the picture's rim they are undefined. */
export function samplesOf(
  pixels: Pixels,
  frame: Frame,
  rows: number,
  cols: number,
  cell: number,
): (number | undefined)[] {
  const spread = (start: number, side: number): number[] => {
    const count = Math.min(SAMPLES_PER_SIDE, Math.ceil(side));
    return range(count).map((step) => Math.floor(start + (side * (step + 0.5)) / count));
  };
  const [width, height] = [frame.width / cols, frame.height / rows];
  const xs = spread(frame.left + (cell % cols) * width, width);
  const ys = spread(frame.top + Math.floor(cell / cols) * height, height);
  const isInside = (x: number, y: number): boolean => x >= 0 && y >= 0 && x < pixels.width && y < pixels.height;
  return ys.flatMap((y) => xs.map((x) => (isInside(x, y) ? y * pixels.width + x : undefined)));
}
