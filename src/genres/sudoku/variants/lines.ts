import { integer, optional } from '../../../codecs/fields.js';
import type { Board } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { DotLook, Look } from '../../../model/look.js';
import { t, type Text } from '../../../model/phrase.js';
import { consecutive } from '../../../rules/digits/consecutive.js';
import { distinct } from '../../../rules/digits/distinct.js';
import { increasing } from '../../../rules/digits/increasing.js';
import { tuples } from '../../../rules/digits/tuples.js';
import type { Hex } from '../../shared/drawings.js';
import { GREY, disc, ring, stroke } from './looks.js';
import { endsOf, equal, folded, related, relatedAlong, withoutRepeats } from './pairs.js';
import type { Site, Variant } from './variant.js';

export const gap = optional(integer(0, 25));

/** `ends` draws what a line has at its ends. A thin line stops short of them. */
export function line(
  title: Text,
  colour: Hex,
  width: number,
  demand: Variant['demand'],
  constraints: Variant['constraints'],
  ends?: (site: Site) => Look[],
): Variant {
  const inset = width < 0.1 ? 0.43 : 0;
  const looks = (site: Site): Look[] => [stroke(site, width, inset, inset), ...(ends?.(site) ?? [])];
  return { title, picks: 'line', colour, demand, constraints, looks };
}

const bulb = (site: Site): Look[] => [disc(site, site.region[0], 0.8, site.colour)];

export const rings = (site: Site): DotLook[] => endsOf(site.region).map((cell) => ring(site, cell));

const diamonds = (site: Site): Look[] => rings(site).map((end) => ({ ...end, width: 0.62, radius: 0, angle: 45 }));

const apart = (site: Site): Constraint[] => relatedAlong(site, 1, (a, b) => Math.abs(a - b) >= site.value);

function nabner(site: Site): Constraint[] {
  const region = withoutRepeats(site.region);
  // On a line longer than this, digits repeat whatever else they do.
  const cells = region.slice(0, site.digits.length);
  const pairs = cells.flatMap((cell, place) =>
    cells.slice(0, place).map((other) => related(site, other, cell, (a, b) => Math.abs(a - b) !== 1)),
  );
  return [distinct(site.on(region)), ...pairs];
}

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
  return inners.map((inner) => tuples({ ...on(endsOf(region).toSpliced(1, 0, inner)), tuples: triples }));
}

function lockout(site: Site): Constraint[] {
  if (site.region.length < 3) return apart(site);
  return withEnds(site, (low, inner, high) => high - low >= site.value && (inner < low || inner > high));
}

export const LINES: Record<string, Variant> = {
  thermometer: line(
    t`thermometer`,
    GREY,
    0.3,
    (it) => t`digits must increase along ${it}, starting from the bulb.`,
    ({ on, region }) => [increasing({ ...on(region), strict: true })],
    bulb,
  ),
  'slow-thermometer': line(
    t`slow thermometer`,
    '#9dbcf3',
    0.22,
    (it) => t`digits may not decrease along ${it}, starting from the bulb.`,
    ({ on, region }) => [increasing(on(region))],
    bulb,
  ),
  palindrome: line(
    t`palindrome line`,
    GREY,
    0.25,
    (it) => t`${it} must read the same from both ends.`,
    (site) =>
      folded(site.region).flatMap(([one, other]) => (other === undefined ? [] : related(site, one, other, equal))),
  ),
  renban: line(
    t`renban line`,
    '#e39ff0',
    0.3,
    (it) => t`${it} must hold consecutive digits in any order, with no repeats.`,
    ({ on, region }) => [consecutive({ ...on(withoutRepeats(region)), distinct: true })],
  ),
  nabner: line(t`nabner line`, '#e3d271', 0.25, (it) => t`no two digits on ${it} may be equal or consecutive.`, nabner),
  whisper: {
    ...line(
      t`whisper line`,
      '#74d874',
      0.2,
      (it, value) => t`neighbouring digits on ${it} must differ by at least ${value}.`,
      apart,
    ),
    fields: { value: gap },
    usualValue: (digitCount) => Math.ceil(digitCount / 2),
  },
};

export const LINES_WITH_ENDS: Record<string, Variant> = {
  between: line(
    t`between line`,
    '#aaaaaa',
    0.09,
    (it) => t`digits on ${it} must lie strictly between those in its circles.`,
    (site) => withEnds(site, (low, inner, high) => low < inner && inner < high),
    rings,
  ),
  lockout: {
    ...line(
      t`lockout line`,
      '#7c9cf0',
      0.09,
      (it, value) =>
        t`the diamonds of ${it} must differ by at least ${value}, and its other digits lie strictly outside them.`,
      lockout,
      diamonds,
    ),
    fields: { value: gap },
    usualValue: (digitCount) => digitCount >> 1,
  },
};
