import { flag, integer, list, optional, text } from '../../../codecs/fields.js';
import { DIRECTIONS, type Point, type Position, type Region } from '../../../model/coord.js';
import { invalid } from '../../../model/errors.js';
import type { Look } from '../../../model/look.js';
import { listOf, sentence, t, type Text } from '../../../model/phrase.js';
import { selfCounting } from '../../../rules/digits/self-counting.js';
import { sum } from '../../../rules/sums/sum.js';
import { house } from '../../shared/houses.js';
import { cellList } from '../../../codecs/cells.js';
import type { Hex } from '../../shared/drawings.js';
import type { HouseKind } from '../layout.js';
import { GREY, disc, ring } from './looks.js';
import { equal, related, restricted } from './pairs.js';
import type { Site, Variant } from './variant.js';

export const total = optional(integer(0, 99_999));

export const label = optional(text);

const shaded = ({ colour }: Site): Look[] => [{ type: 'fill', colour }];

const cage: Variant = {
  title: t`cage`,
  picks: 'cells',
  fields: { value: total, label, repeats: optional(flag) },
  demand(it, value, clue) {
    if (clue.value === undefined)
      return clue.repeats ? t`digits may repeat in ${it}.` : t`no digit may repeat in ${it}.`;
    if (clue.cells?.length === 1) return t`${it} has just one cell, which must hold ${value}.`;
    if (clue.repeats) return t`the digits in ${it} must add up to ${value}, and may repeat.`;
    return t`the digits in ${it} must add up to ${value}, with no repeats.`;
  },
  looks: ({ clue }) => [{ type: 'cage', label: clue.label ?? clue.value?.toString() }],
  constraints({ clue: { value, repeats }, region, name, on }) {
    if (value !== undefined) return [sum({ total: value, distinct: !repeats, ...on(region) })];
    return repeats ? [] : [house({ region, name })];
  },
};

const extraRegion: Variant = {
  title: t`extra region`,
  picks: 'cells',
  colour: '#dddddd',
  demand: (it) => t`no digit may repeat in ${it}.`,
  // The outline tells apart regions that touch.
  looks: (site) => [...shaded(site), { type: 'cage', colour: 'muted' }],
  constraints: (site) => [house(site)],
};

const clone: Variant = {
  title: t`clone`,
  picks: 'shape',
  fields: { copy: cellList },
  colour: '#d5dcf5',
  demand: (it) => t`${it} must hold the same digits as its twin.`,
  looks: ({ colour, region, place, clue }) => [{ type: 'fill', colour, cells: [...region, ...place(clue.copy ?? [])] }],
  constraints(site) {
    const copy = site.place(site.clue.copy ?? []);
    if (copy.length !== site.region.length) throw invalid(`${sentence(site.name)} and its copy differ in size.`);
    return site.region.map((cell, place) => related(site, cell, copy[place], equal));
  },
};

/** A digit points to a place in the cell's house, which holds the cell's own place in that house. */
function indexer(title: Text, colour: Hex, kind: HouseKind, noun: Text): Variant {
  return {
    title,
    picks: 'cell',
    colour,
    demand: (it) => t`the digit in ${it} names the place in its ${noun} that must hold the number of its own place.`,
    needsHouses: true,
    looks: shaded,
    constraints(site) {
      const [cell] = site.region;
      const cells = site[kind].find(({ region }) => region.includes(cell))?.region ?? [];
      const own = cells.indexOf(cell) + 1;
      return cells.flatMap((target, place) =>
        target === cell ? [] : related(site, cell, target, (digit, held) => (digit === place + 1) === (held === own)),
      );
    },
  };
}

function parity(title: Text, remainder: number, demand: Variant['demand'], radius?: number): Variant {
  return {
    title,
    picks: 'cell',
    colour: GREY,
    demand,
    looks: (site) => [{ ...disc(site, site.region[0], 0.72, site.colour), radius }],
    constraints: (site) => [restricted(site, site.on(site.region), (digit) => digit % 2 === remainder)],
  };
}

const smaller: Variant['demand'] = (it, _, { readFrom }) =>
  readFrom
    ? t`${it} must be smaller than its unmarked neighbours.`
    : t`${it} must be smaller than the neighbours across its arrows.`;

const greater: Variant['demand'] = (it, _, { readFrom }) =>
  readFrom
    ? t`${it} must be greater than its unmarked neighbours.`
    : t`${it} must be greater than the neighbours across its arrows.`;

/** `outwards` is 1 where the chevrons point out of the cell, and -1 where they point in. */
function extreme(title: Text, outwards: number, demand: Variant['demand']): Variant {
  /** Cells of the same kind do not bind each other. */
  const rivals = ({ board, covered }: Site, cell: Position): Region =>
    board.neighbours(cell).filter((other) => board.isFloor(other) && !covered().has(other));

  function chevrons(site: Site, cell: Position): Look[] {
    const [x, y] = site.board.centre(cell);
    const ways = DIRECTIONS.filter((step) => rivals(site, cell).includes(site.board.step(cell, step) ?? -1));
    return ways.map(([down, right]) => {
      const point = (side: number): Point => {
        const out = 0.4 + (side ? -0.035 : 0.035) * outwards;
        return [x + right * out + down * side, y + down * out + right * side];
      };
      return { type: 'line', points: [-0.1, 0, 0.1].map(point), colour: 'ink', width: 0.025 };
    });
  }

  return {
    title,
    picks: 'cell',
    colour: '#dddddd',
    demand,
    looks: (site) => [...shaded(site), ...chevrons(site, site.region[0])],
    constraints: (site) =>
      rivals(site, site.region[0]).map((other) =>
        related(site, site.region[0], other, (own, rival) => (own - rival) * outwards > 0),
      ),
  };
}

const candidates: Variant = {
  title: t`cell with given pencil marks`,
  picks: 'cell',
  fields: { digits: list(integer(0, 25)) },
  demand: (it, _, clue) => t`${it} must hold ${clue.cells ? listOf(clue.digits ?? [], 'or') : t`one of them`}.`,
  looks({ at: [x, y], clue: { digits = [] } }) {
    const marks = digits.join(digits.some((digit) => digit > 9) ? ' ' : '');
    return [{ type: 'label', text: marks, at: [x, y + 0.38], size: 0.2, maxWidth: 0.9 }];
  },
  constraints: (site) => [restricted(site, site.on(site.region), (digit) => !!site.clue.digits?.includes(digit))],
};

const countingCircles: Variant = {
  title: t`set of counting circles`,
  picks: 'cells',
  colour: '#888888',
  demand: (it) => t`a digit in ${it} must be in just as many of its circles as it says.`,
  looks: (site) => site.region.map((cell) => ring(site, cell)),
  constraints: ({ on, region }) => [selfCounting(on(region))],
};

/** Drawn beneath the lines. */
export const SHADED_AREAS = {
  'extra-region': extraRegion,
  clone,
  'row-indexer': indexer(t`row indexer`, '#c6e6c6', 'columns', t`column`),
  'column-indexer': indexer(t`column indexer`, '#f2cccc', 'rows', t`row`),
  'box-indexer': indexer(t`box indexer`, '#cad4f5', 'boxes', t`box`),
  minimum: extreme(t`minimum cell`, -1, smaller),
  maximum: extreme(t`maximum cell`, 1, greater),
  odd: parity(t`circle`, 1, (it) => t`${it} must hold an odd digit.`),
  even: parity(t`square`, 0, (it) => t`${it} must hold an even digit.`, 0),
};

export const MARKED_AREAS = { cage, candidates, 'counting-circles': countingCircles };
