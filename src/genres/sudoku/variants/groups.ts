import { mismatch, optional, type Field } from '../../../codecs/fields.js';
import { range } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Region } from '../../../model/coord.js';
import { listOf, t, type Text } from '../../../model/phrase.js';
import { oneOf } from '../../../rules/digits/one-of.js';
import { line } from './lines.js';
import { relatedAlong } from './pairs.js';
import type { Site, Variant } from './variant.js';

type Groups = number[][];

const GROUPS = /^\d\d?( \d\d?){0,25}(, ?\d\d?( \d\d?){0,25}){0,25}$/;

const groupList: Field<Groups> = {
  shape: { kind: 'custom', schema: { type: 'string', pattern: GROUPS.source } },
  read(json, path) {
    if (typeof json !== 'string' || !GROUPS.test(json)) throw mismatch(path, 'digits such as "1 2, 3 4"', json);
    return json.split(/, ?/).map((group) => group.split(' ').map(Number));
  },
  write: (groups) => groups.map((group) => group.join(' ')).join(', '),
};

const fields = { groups: optional(groupList) };

/** The low and the high group are the same size, and the middle one takes up the difference. */
function byEntropy(digits: number[]): Groups {
  const third = Math.round(digits.length / 3);
  return [digits.slice(0, third), digits.slice(third, -third), digits.slice(-third)];
}

function byRemainder(digits: number[], divisor: number): Groups {
  return range(divisor).map((remainder) => digits.filter((digit) => digit % divisor === remainder));
}

const oneOfEach = (groups: Groups): Text => t`a digit from each of ${listOf(groups.map((group) => `(${group})`))}`;

function holdsEach({ on, digits }: Site, region: Region, groups: Groups): Constraint[] {
  return groups.map((group) => oneOf({ ...on(region), wanted: digits.filter((digit) => group.includes(digit)) }));
}

/** With N groups, any N cells in a row along the line hold a digit of each. */
function cycling(site: Site, groups: Groups): Constraint[] {
  const { region, digits } = site;
  const count = groups.length;
  if (digits.some((digit) => groups.filter((group) => group.includes(digit)).length !== 1)) {
    return range(region.length - count + 1).flatMap((from) =>
      holdsEach(site, region.slice(from, from + count), groups),
    );
  }
  // Each digit is in just one group, so the groups recur in a cycle.
  const groupOf = (digit: number): number => groups.findIndex((group) => group.includes(digit));
  return range(count, 1).flatMap((distance) =>
    relatedAlong(site, distance, (a, b) => (groupOf(a) === groupOf(b)) === (distance === count)),
  );
}

const groupSquares: Variant = {
  title: t`2×2 groups rule`,
  picks: 'grid',
  fields,
  demand: (_, __, { groups }) =>
    t`every 2×2 square must hold ${groups ? oneOfEach(groups) : t`a low, a middle and a high digit`}.`,
  constraints(site) {
    const { board, clue, region, digits } = site;
    const groups = clue.groups ?? byEntropy(digits);
    return region.flatMap((cell) => {
      const { row, col } = board.coord(cell);
      const square = board.contains(row + 1, col + 1) ? board.block(row, col, 2, 2) : [];
      return square.filter((member) => board.isFloor(member)).length === 4 ? holdsEach(site, square, groups) : [];
    });
  },
};

export const CYCLING_LINES = {
  entropic: line(
    t`entropic line`,
    '#ffc299',
    0.2,
    (it) => t`any three digits in a row on ${it} must be one low, one middle and one high.`,
    (site) => cycling(site, byEntropy(site.digits)),
  ),
  modular: line(
    t`modular line`,
    '#5ccaca',
    0.16,
    (it) => t`any three digits in a row on ${it} must leave different remainders when divided by 3.`,
    (site) => cycling(site, byRemainder(site.digits, 3)),
  ),
};

export const GROUP_RULES = {
  parity: line(
    t`parity line`,
    '#f79a9a',
    0.2,
    (it) => t`odd and even digits must alternate along ${it}.`,
    (site) => cycling(site, byRemainder(site.digits, 2)),
  ),
  'group-line': {
    ...line(
      t`group line`,
      '#d9b38c',
      0.2,
      (it, _, { groups }) =>
        groups
          ? t`any ${groups.length} cells in a row on ${it} must hold ${oneOfEach(groups)}.`
          : t`${it} needs its groups of digits.`,
      (site) => (site.clue.groups ? cycling(site, site.clue.groups) : []),
    ),
    fields,
  },
  'group-squares': groupSquares,
};
