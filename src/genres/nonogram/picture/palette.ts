import type { Colour } from '../../../model/look.js';
import type { Task } from '../../../solver/work.js';
import type { Pixels } from '../../../model/pixels.js';
import { HALF_OPAQUE, alphaAt, distance, rgbAt, type Backdrop, type Rgb } from './pixels.js';
import type { Sampler } from './shades.js';

/** Similar pixels, or a cluster of such groups. */
class Group {
  count = 0;
  readonly #sums = [0, 0, 0];

  add(colour: Rgb, count = 1): void {
    this.count += count;
    colour.forEach((level, channel) => (this.#sums[channel] += level * count));
  }

  get mean(): Rgb {
    const [red, green, blue] = this.#sums.map((sum) => Math.round(sum / this.count));
    return [red, green, blue];
  }
}

/** A solver must be able to tell the colours apart. */
const LEAST_DISTANCE = 56 ** 2;
const ROUNDS = 8;

function nearest(colour: Rgb, centres: readonly Rgb[]): number {
  let best = 0;
  for (const [index, centre] of centres.entries()) {
    if (distance(colour, centre) < distance(colour, centres[best])) best = index;
  }
  return best;
}

/** k-means, seeded with the colours that are both common and unlike those before. The `fixed` centres come first. */
function* clusters(groups: Group[], fixed: Rgb[], wanted: number): Task<Rgb[]> {
  const shades = groups.map(({ mean, count }) => ({ mean, count }));
  let centres = [...fixed];
  for (; centres.length < fixed.length + wanted; yield) {
    const claims = shades.map(({ mean, count }) => {
      const gap = centres.length > 0 ? distance(mean, centres[nearest(mean, centres)]) : LEAST_DISTANCE;
      return gap < LEAST_DISTANCE ? 0 : count * gap;
    });
    const strongest = Math.max(0, ...claims);
    if (strongest === 0) break;
    centres.push(shades[claims.indexOf(strongest)].mean);
  }
  for (let round = 0; round < ROUNDS; round++, yield) {
    const members = centres.map(() => new Group());
    for (const { mean, count } of shades) members[nearest(mean, centres)].add(mean, count);
    centres = centres.map((centre, index) =>
      index < fixed.length || members[index].count === 0 ? centre : members[index].mean,
    );
  }
  return centres;
}

const hexOf = (colour: Rgb): Colour => `#${colour.map((level) => level.toString(16).padStart(2, '0')).join('')}`;

/** Each cell takes the colour of most of its pixels, since an average would invent colours. The backdrop is 0. */
export function* reduceColours(
  pixels: Pixels,
  cells: number,
  sample: Sampler,
  backdrop: Backdrop,
  wanted: number,
): Task<{ values: number[]; colours: Colour[] }> {
  const coloursIn = (cell: number): (Rgb | undefined)[] =>
    sample(cell).map((pixel) =>
      pixel !== undefined && alphaAt(pixels, pixel) >= HALF_OPAQUE ? rgbAt(pixels, pixel) : undefined,
    );

  const groups = new Map<number, Group>();
  for (let cell = 0; cell < cells; cell++, yield) {
    for (const colour of coloursIn(cell)) {
      if (!colour) continue;
      const key = colour.reduce((bits, level) => (bits << 4) | (level >> 4), 0);
      if (!groups.has(key)) groups.set(key, new Group());
      groups.get(key)?.add(colour);
    }
  }
  const fixed = backdrop === 'transparent' ? [] : [backdrop];
  const centres = yield* clusters([...groups.values()], fixed, wanted);
  const paints = centres.slice(fixed.length);

  const winners: number[] = [];
  for (let cell = 0; cell < cells; cell++, yield) {
    const votes = [0, ...paints.map(() => 0)];
    for (const colour of coloursIn(cell)) votes[colour ? nearest(colour, centres) + 1 - fixed.length : 0]++;
    winners.push(votes.lastIndexOf(Math.max(...votes)));
  }
  const used = [...new Set([0, ...winners])];
  return {
    values: winners.map((winner) => used.indexOf(winner)),
    colours: used.slice(1).map((winner) => hexOf(paints[winner - 1])),
  };
}
