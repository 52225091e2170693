import { flag, integer, list, optional } from '../../../codecs/fields.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Point } from '../../../model/coord.js';
import { invalid } from '../../../model/errors.js';
import type { Look } from '../../../model/look.js';
import { listOf, sentence, t, type Text } from '../../../model/phrase.js';
import { contains } from '../../../rules/digits/contains.js';
import { total } from './areas.js';
import { gap } from './lines.js';
import { related, relatedAlong, type Relation } from './pairs.js';
import type { Site, Variant } from './variant.js';

const differBy =
  (value: number): Relation =>
  (a, b) =>
    Math.abs(a - b) === value;
const inRatio =
  (value: number): Relation =>
  (a, b) =>
    a * value === b || b * value === a;
const addUpTo =
  (value: number): Relation =>
  (a, b) =>
    a + b === value;

function kropki(
  title: Text,
  usual: number,
  fill: 'white' | 'black',
  demand: Variant['demand'],
  relation: typeof differBy,
): Variant {
  return {
    title,
    picks: 'neighbours',
    fields: { value: gap },
    usualValue: () => usual,
    demand,
    looks({ at, value }) {
      const opposite = fill === 'white' ? 'black' : 'white';
      const dot: Look = {
        type: 'dot',
        at,
        width: value === usual ? 0.26 : 0.32,
        fill,
        outline: 'ink',
        outlineWidth: 0.03,
      };
      return value === usual ? [dot] : [dot, { type: 'label', text: `${value}`, at, size: 0.24, colour: opposite }];
    },
    constraints: (site) => relatedAlong(site, 1, relation(site.value)),
  };
}

function writtenOnEdge(at: Point, text: string, size: number): Look[] {
  return [
    { type: 'dot', at, width: 0.3, fill: 'paper' },
    { type: 'label', text, at, size },
  ];
}

const sumDemand: Variant['demand'] = (it, value) => t`the digits on either side of ${it} must add up to ${value}.`;

function numeral(text: string, value: number): Variant {
  return {
    title: text,
    picks: 'neighbours',
    demand: (it, _, clue) => sumDemand(it, value, clue),
    looks: ({ at }) => writtenOnEdge(at, text, 0.34),
    constraints: (site) => relatedAlong(site, 1, addUpTo(value)),
  };
}

const pairSum: Variant = {
  title: t`pair sum`,
  picks: 'neighbours',
  fields: { value: total },
  demand: sumDemand,
  looks: ({ at, clue }) => writtenOnEdge(at, `${clue.value ?? '?'}`, 0.28),
  constraints: (site) => (site.clue.value === undefined ? [] : relatedAlong(site, 1, addUpTo(site.value))),
};

const inequality: Variant = {
  title: t`inequality sign`,
  picks: 'neighbours',
  fields: { smaller: optional(flag) },
  demand: (it) => t`${it} must point at the smaller digit.`,
  looks({ at: [x, y], board, region, clue }) {
    const [toX, toY] = board.centre(region[clue.smaller ? 0 : 1]);
    const [right, down] = [(toX - x) * 0.2, (toY - y) * 0.2];
    const arm = (side: number): Point => [x - right + down * side, y - down + right * side];
    return [{ type: 'line', points: [arm(1.2), [x + right, y + down], arm(-1.2)], colour: 'ink', width: 0.035 }];
  },
  constraints: (site) => relatedAlong(site, 1, (a, b) => (site.clue.smaller ? a < b : a > b)),
};

const quadruple: Variant = {
  title: t`quadruple circle`,
  picks: 'corner',
  fields: { digits: list(integer(0, 25)) },
  demand: (it, _, clue) =>
    t`the cells around ${it} must hold ${clue.cells ? listOf(clue.digits ?? []) : t`the digits in it`}.`,
  looks({ at: [x, y], clue: { digits = [] } }) {
    const rows = digits.length > 2 ? [digits.slice(0, 2), digits.slice(2)] : [digits];
    const size = digits.some((digit) => digit > 9) ? 0.17 : 0.22;
    return [
      { type: 'dot', at: [x, y], width: 0.62, fill: 'paper', outline: 'ink', outlineWidth: 0.02 },
      ...rows.map((row, index): Look => {
        const at = [x, y + (index - (rows.length - 1) / 2) * 0.22] as const;
        return { type: 'label', text: row.join(' '), at, size, bold: true };
      }),
    ];
  },
  constraints({ clue: { digits = [] }, on, region, name }) {
    if (digits.length > 4) throw invalid(`${sentence(name)} has more than four digits.`);
    return digits.length > 0 ? [contains({ ...on(region), wanted: digits })] : [];
  },
};

/** No two neighbours are in the relation for any of the values, unless a clue of a `lifting` type parts them. */
function unmarked(site: Site, lifting: string[], relation: typeof differBy, values: number[]): Constraint[] {
  const relations = [...new Set(values)].map(relation);
  const { board, clues, place, region } = site;
  const marks = clues.filter(({ type }) => lifting.includes(type));
  const marked = new Set(marks.map(({ cells = [] }) => String(place(cells).toSorted((a, b) => a - b))));
  const allows: Relation = (a, b) => !relations.some((holds) => holds(a, b));
  return region.flatMap((cell) =>
    board
      .neighbours(cell)
      .filter((other) => other > cell && board.isFloor(other) && !marked.has(String([cell, other])))
      .map((other) => related(site, cell, other, allows)),
  );
}

const MAX_VALUE = 50;
const DOTS = ['difference', 'ratio'];

const fields = { values: optional(list(integer(0, MAX_VALUE))) };

const nonconsecutive: Variant = {
  title: t`nonconsecutive rule`,
  picks: 'grid',
  fields,
  demand: (_, __, { values }) =>
    values
      ? t`neighbouring digits may not differ by ${listOf(values, 'or')}, unless a dot stands between them.`
      : t`neighbouring digits may not be consecutive, unless a dot stands between them.`,
  constraints: (site) => unmarked(site, DOTS, differBy, site.clue.values ?? [1]),
};

const negativeRatio: Variant = {
  title: t`negative ratio rule`,
  picks: 'grid',
  fields,
  demand: (_, __, { values }) =>
    values
      ? t`no digit may be ${listOf(values, 'or')} times a neighbour, unless a dot stands between them.`
      : t`neighbouring digits may not be in a black dot's ratio, unless a dot stands between them.`,
  constraints(site) {
    const shown = site.clues.filter(({ type }) => type === 'ratio').map(({ value = 2 }) => value);
    return unmarked(site, DOTS, inRatio, site.clue.values ?? (shown.length > 0 ? shown : [2]));
  },
};

const negativeXv: Variant = {
  title: t`negative XV rule`,
  picks: 'grid',
  fields,
  demand: (_, __, { values }) =>
    values
      ? t`neighbouring digits may not add up to ${listOf(values, 'or')}, unless that is marked between them.`
      : t`neighbouring digits may not add up to 10 or 5, unless an X or V stands between them.`,
  constraints: (site) => unmarked(site, ['x', 'v', 'pair-sum'], addUpTo, site.clue.values ?? [10, 5]),
};

export const DOTS_AND_CIRCLES = {
  difference: kropki(
    t`white dot`,
    1,
    'white',
    (it, value) => t`the digits on either side of ${it} must differ by ${value}.`,
    differBy,
  ),
  ratio: kropki(
    t`black dot`,
    2,
    'black',
    (it, value) => t`one digit beside ${it} must be ${value} times the other.`,
    inRatio,
  ),
  x: numeral('X', 10),
  v: numeral('V', 5),
  'pair-sum': pairSum,
  inequality,
  quadruple,
  nonconsecutive,
  'negative-ratio': negativeRatio,
  'negative-xv': negativeXv,
};
