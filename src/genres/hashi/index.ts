import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import type { Look } from '../../model/look.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { connected } from '../../rules/regions/connected.js';
import { bridges } from '../../rules/counting/bridges.js';
import { count } from '../../rules/counting/count.js';
import { same } from '../../rules/values/same.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';

const ISLANDS: Alphabet = { pattern: /^[1-8?]$/, expected: '1 to 8, or ?' };

const data = record({ grid: tokenGrid(ISLANDS) });

const [EAST, SOUTH] = [1, 2];

/** The way from an island to the next. Its edges all hold the same, so the first stands for them all. */
interface Span {
  ends: Region;
  edges: Region;
  water: Region;
  name: Text;
}

function spansFrom(board: Board, tokens: readonly Token[], island: Position): Span[] {
  return [EAST, SOUTH].flatMap((direction) => {
    const ray = board.ray(island, DIRECTIONS[direction]);
    const length = ray.findIndex((cell) => tokens[cell]);
    if (length < 0) return [];
    const water = ray.slice(0, length);
    const edges = [island, ...water].map((cell) => board.edgesAround(cell)[direction]);
    const name = t`the way from ${board.name(island)} to ${board.name(ray[length])}`;
    return { ends: [island, ray[length]], edges, water, name };
  });
}

function unbroken({ edges, name }: Span): Constraint {
  return same({
    region: edges,
    wording: () => ({ name, demand: t`a bridge must run all of ${name}.` }),
  });
}

function noCrossing(board: Board, cell: Position, spans: readonly Span[]): Constraint {
  return count({
    role: 'crossing',
    region: spans.map(({ edges }) => edges[0]),
    value: 0,
    min: 1,
    wording: () => ({
      name: t`the crossing at ${board.name(cell)}`,
      demand: t`bridges may not cross at ${board.name(cell)}.`,
      because: { 'count-needs-all': t`bridges may not cross` },
    }),
  });
}

function islandLooks(board: Board, cell: Position, text: Token): Look[] {
  const at = board.centre(cell);
  return [
    { type: 'dot', at, width: 0.88, fill: 'paper', outline: 'ink', outlineWidth: 0.05, plane: 'top' },
    { type: 'label', text, at, size: 0.56, bold: true, plane: 'top' },
  ];
}

function island(board: Board, cell: Position, clue: Token, ways: Region): Constraint {
  const total = Number(clue);
  const tally = (values: Values, each: (value: number) => number): number =>
    ways.reduce((found, way) => found + each(values[way]), 0);
  return bridges({
    role: 'island',
    region: ways,
    total,
    about: cell,
    looks: islandLooks(board, cell, clue),
    dims: true,
    isPending: (values) =>
      tally(values, (value) => (value === UNDECIDED ? 0 : value)) < total &&
      tally(values, (value) => (value === 0 ? 0 : 2)) >= total,
    wording() {
      const name = t`the ${total} at ${board.name(cell)}`;
      return {
        name,
        demand: t`${name} needs exactly ${counted(total, t`bridge`, t`bridges`)}.`,
        broken: ({ kind }) =>
          kind === 'too-large' ? t`${name} has too many bridges.` : t`${name} has too few bridges.`,
        because: {
          'every-way': t`${name} needs a bridge on every way that it has left`,
          'sum-bounds': t`${name} could not get enough bridges otherwise`,
        },
        explain: ({ argument, value }) =>
          argument === 'sum-bounds' && value === 2 ? t`${name} has only one bridge left to give` : undefined,
      };
    },
  });
}

function allJoined(board: Board, islands: Region, spans: readonly Span[]): Constraint {
  return connected({
    role: 'connected',
    region: spans.map(({ edges }) => edges[0]),
    nodes: islands,
    ends: spans.map(({ ends }) => ends),
    wording: () => ({
      name: t`the network of bridges`,
      demand: t`the bridges must join all islands into one group.`,
      broken: ({ at }) => t`the island at ${board.name(at[0])} is cut off from some of the others.`,
      because: { 'cut-point': t`a group of islands has no other way to join the rest` },
    }),
  });
}

/** For each position, the spans that have it in a part. */
function spansBy(spans: readonly Span[], partOf: (span: Span) => Region): Span[][] {
  const found: Span[][] = [];
  for (const span of spans) for (const position of partOf(span)) (found[position] ??= []).push(span);
  return found;
}

export const hashi: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.hashi,
  rules:
    'Join all the islands into one group with bridges that run straight across or straight down. ' +
    'Two islands share at most two bridges, and a bridge crosses no island and no other bridge. ' +
    'A number tells how many bridges end at its island.',
  data,
  texts: { hashi: gridText(ISLANDS) },
  link: gridLink(numbers),

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const tokens = cellsOf(grid);
    const islands = board.all('cells').filter((cell) => tokens[cell]);
    const spans = islands.flatMap((cell) => spansFrom(board, tokens, cell));
    for (const { edges } of spans) board.setFloor(edges, 0, 2);
    const [spansAt, spanAlong] = [spansBy(spans, ({ ends }) => ends), spansBy(spans, ({ edges }) => edges)];
    const waysAt = (cell: Position): Region => spansAt[cell]?.map(({ edges }) => edges[0]) ?? [];
    const unknown = islands.filter((cell) => tokens[cell] === '?');
    return {
      board,
      constraints: [
        ...islands.flatMap((cell) => (tokens[cell] === '?' ? [] : island(board, cell, tokens[cell], waysAt(cell)))),
        ...spans.filter(({ edges }) => edges.length > 1).map(unbroken),
        ...spansBy(spans, ({ water }) => water).flatMap((over, cell) =>
          over.length > 1 ? noCrossing(board, cell, over) : [],
        ),
        allJoined(board, islands, spans),
      ],
      drawings: unknown.map((cell) => ({ region: [cell], looks: islandLooks(board, cell, '?') })),
      pens: [
        {
          type: 'lines',
          route: 'across',
          names: [t`without a bridge`, t`a single bridge`, t`a double bridge`],
          spans: spans.map(({ edges }) => edges),
        },
      ],
      grid: 'none',
      blanksAreZero: true,
      nameOf: (position) => spanAlong[position]?.[0].name ?? board.name(position),
    };
  },
};
