import type { Task } from '../../../solver/work.js';
import type { Pixels } from '../../../model/pixels.js';
import { alphaAt, rgbAt } from './pixels.js';

export const MEASURES = ['alpha', 'brightness'] as const;

export type Measure = (typeof MEASURES)[number];

/** The pixels that stand for a cell. */
export type Sampler = (cell: number) => (number | undefined)[];

/** Cells that differ by less are one shade, with nothing to tell apart. */
const LEAST_CONTRAST = 0.1;

/** How strongly a pixel asks to be shaded, from 0 to 1. */
function inkAt(pixels: Pixels, pixel: number, measure: Measure, invert: boolean): number {
  const opacity = alphaAt(pixels, pixel) / 255;
  if (measure === 'alpha') return invert ? 1 - opacity : opacity;
  const [red, green, blue] = rgbAt(pixels, pixel);
  const brightness = (0.299 * red + 0.587 * green + 0.114 * blue) / 255;
  return opacity * (invert ? brightness : 1 - brightness);
}

export function* inkOfCells(
  pixels: Pixels,
  cells: number,
  sample: Sampler,
  measure: Measure,
  invert: boolean,
): Task<number[]> {
  const inks: number[] = [];
  for (let cell = 0; cell < cells; cell++, yield) {
    const samples = sample(cell);
    const total = samples.reduce<number>(
      (sum, pixel) => sum + (pixel === undefined ? 0 : inkAt(pixels, pixel, measure, invert)),
      0,
    );
    inks.push(total / samples.length);
  }
  return inks;
}

/** Otsu's method: the threshold that sets the means of the two sides furthest apart, weighted by their sizes. */
export function bestThreshold(inks: readonly number[]): number {
  const sorted = Float64Array.from(inks).sort();
  if (sorted[sorted.length - 1] - sorted[0] < LEAST_CONTRAST) return 0.5;
  const total = sorted.reduce((sum, ink) => sum + ink, 0);
  let [best, bestSpread, sumBelow] = [0.5, 0, 0];
  for (let below = 1; below < sorted.length; below++) {
    sumBelow += sorted[below - 1];
    const above = sorted.length - below;
    const spread = below * above * (sumBelow / below - (total - sumBelow) / above) ** 2;
    if (spread > bestSpread && sorted[below] > sorted[below - 1])
      [best, bestSpread] = [(sorted[below - 1] + sorted[below]) / 2, spread];
  }
  return best;
}
