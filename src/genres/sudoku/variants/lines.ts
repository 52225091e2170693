import { integer, optional } from '../../../codecs/fields.js';
import type { Board } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { DotLook, Look } from '../../../model/look.js';
import { t } from '../../../model/phrase.js';
import { consecutive } from '../../../rules/consecutive.js';
import { distinct } from '../../../rules/distinct.js';
import { increasing } from '../../../rules/increasing.js';
import { tuples } from '../../../rules/tuples.js';
import { GREY, disc, ring, stroke } from './looks.js';
import { equal, related, relatedAlong, withoutRepeats } from './pairs.js';
import type { Site, Variant } from './variant.js';

export const gap = optional(integer(0, 25));

const plain =
  (width: number) =>
  (site: Site): Look[] => [stroke(site, width)];

const thermometer: Variant = {
  title: t`thermometer`,
  picks: 'line',
  colour: GREY,
  demand: (it) => t`digits must increase along ${it}, starting from the bulb.`,
  looks: (site) => [stroke(site, 0.3), disc(site, site.region[0], 0.8, site.colour)],
  constraints: ({ on, region }) => [increasing({ ...on(region), strict: true })],
};

const slowThermometer: Variant = {
  ...thermometer,
  title: t`slow thermometer`,
  colour: '#9dbcf3',
  demand: (it) => t`digits must increase or stay the same along ${it}, starting from the bulb.`,
  looks: (site) => [stroke(site, 0.22), disc(site, site.region[0], 0.8, site.colour)],
  constraints: ({ on, region }) => [increasing(on(region))],
};

const palindrome: Variant = {
  title: t`palindrome line`,
  picks: 'line',
  colour: GREY,
  demand: (it) => t`${it} must read the same from both ends.`,
  looks: plain(0.25),
  constraints(site) {
    const { region } = site;
    const half = region.slice(0, region.length >> 1);
    return half.map((cell, place) => related(site, cell, region[region.length - 1 - place], equal));
  },
};

const renban: Variant = {
  title: t`renban line`,
  picks: 'line',
  colour: '#e39ff0',
  demand: (it) => t`${it} must hold a set of consecutive digits in any order, with no repeats.`,
  looks: plain(0.3),
  constraints: ({ on, region }) => [consecutive({ ...on(withoutRepeats(region)), distinct: true })],
};

const nabner: Variant = {
  title: t`nabner line`,
  picks: 'line',
  colour: '#e3d271',
  demand: (it) => t`no two digits anywhere on ${it} may be equal or consecutive.`,
  looks: plain(0.25),
  constraints(site) {
    const region = withoutRepeats(site.region);
    // On a line longer than this, digits repeat whatever else they do.
    const cells = region.slice(0, site.digits.length);
    const pairs = cells.flatMap((cell, place) =>
      cells.slice(0, place).map((other) => related(site, other, cell, (a, b) => Math.abs(a - b) !== 1)),
    );
    return [distinct(site.on(region)), ...pairs];
  },
};

const whisper: Variant = {
  title: t`whisper line`,
  picks: 'line',
  fields: { value: gap },
  usualValue: (digitCount) => Math.ceil(digitCount / 2),
  colour: '#74d874',
  demand: (it, value) => t`neighbouring digits on ${it} must differ by at least ${value}.`,
  looks: plain(0.2),
  constraints: (site) => relatedAlong(site, 1, (a, b) => Math.abs(a - b) >= site.value),
};

/** Any three cells in a row along the line hold a digit of each of three groups, so the groups recur in a cycle. */
function cycling(site: Site, groupOf: (digit: number) => number): Constraint[] {
  return [1, 2, 3].flatMap((distance) =>
    relatedAlong(site, distance, (a, b) => (groupOf(a) === groupOf(b)) === (distance === 3)),
  );
}

const entropic: Variant = {
  title: t`entropic line`,
  picks: 'line',
  colour: '#ffc299',
  demand: (it) => t`any three cells in a row along ${it} must hold one digit each from the low, middle and high third.`,
  looks: plain(0.2),
  constraints(site) {
    const { digits } = site;
    // The low and the high group are the same size, and the middle one takes up the difference.
    const third = Math.round(digits.length / 3);
    return cycling(site, (digit) => (digit < digits[third] ? 0 : digit < digits[digits.length - third] ? 1 : 2));
  },
};

const modular: Variant = {
  title: t`modular line`,
  picks: 'line',
  colour: '#5ccaca',
  demand: (it) => t`any three cells in a row along ${it} must leave three different remainders when divided by 3.`,
  looks: plain(0.16),
  constraints: (site) => cycling(site, (digit) => digit % 3),
};

/** Lines of one kind share their triples, of which a large grid has thousands. */
const triplesByKind = new WeakMap<Board, Record<string, number[][]>>();

/** Each cell between the ends of the line, together with both ends. */
function withEnds(site: Site, allows: (low: number, inner: number, high: number) => boolean): Constraint[] {
  const { board, digits, region, on } = site;
  const known = triplesByKind.get(board) ?? {};
  triplesByKind.set(board, known);
  const triples = (known[site.clue.type + site.value] ??= digits
    .flatMap((a) => digits.flatMap((inner) => digits.map((b) => [a, inner, b])))
    .filter(([a, inner, b]) => allows(Math.min(a, b), inner, Math.max(a, b))));
  const inners = withoutRepeats(region.slice(1, -1));
  return inners.map((inner) => tuples({ ...on([region[0], inner, region[region.length - 1]]), tuples: triples }));
}

export function endRings(site: Site): DotLook[] {
  return [site.region[0], site.region[site.region.length - 1]].map((cell) => ring(site, cell));
}

const between: Variant = {
  title: t`between line`,
  picks: 'line',
  colour: '#aaaaaa',
  demand: (it) => t`digits on ${it} must lie strictly between the digits in its two circles.`,
  looks: (site) => [stroke(site, 0.09, 0.43, 0.43), ...endRings(site)],
  constraints: (site) => withEnds(site, (low, inner, high) => low < inner && inner < high),
};

const lockout: Variant = {
  title: t`lockout line`,
  picks: 'line',
  fields: { value: gap },
  usualValue: (digitCount) => digitCount >> 1,
  colour: '#7c9cf0',
  demand: (it, value) =>
    t`the diamonds of ${it} must differ by at least ${value}, and no digit on the line may equal or lie between them.`,
  looks: (site) => [
    stroke(site, 0.09, 0.43, 0.43),
    ...endRings(site).map((end) => ({ ...end, width: 0.62, radius: 0, angle: 45 })),
  ],
  constraints(site) {
    const { region, value } = site;
    if (region.length < 3) return relatedAlong(site, 1, (a, b) => Math.abs(a - b) >= value);
    return withEnds(site, (low, inner, high) => high - low >= value && (inner < low || inner > high));
  },
};

export const LINES = {
  thermometer,
  'slow-thermometer': slowThermometer,
  palindrome,
  renban,
  nabner,
  whisper,
  entropic,
  modular,
  between,
  lockout,
};
