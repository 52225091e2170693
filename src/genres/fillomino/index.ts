import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { borderList, borderTest, type Border } from '../../codecs/borders.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink, type LinkCodec } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { readLinkBorders, writeLinkBorders } from '../../codecs/room-packing.js';
import { gridText } from '../../codecs/text.js';
import { Board, range } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import type { Point } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { count } from '../../rules/counting/count.js';
import { pair } from '../../rules/digits/pair.js';
import { groupSize } from '../../rules/regions/group-size.js';
import { oneGroup } from '../../rules/regions/one-group.js';
import { piecesOf } from '../../rules/regions/pieces.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { drawnBorder } from '../shared/borders.js';
import { SIZES } from '../shared/clues.js';
import { givenDigits, unknownDigits } from '../shared/houses.js';
import { regionReason } from './reasons.js';

const data = record({ grid: tokenGrid(SIZES), borders: borderList });

type Clues = ValueOf<typeof data>;

const numberLink = gridLink(numbers);

const link: LinkCodec<Clues> = {
  read: (reader) => ({ ...numberLink.read(reader), borders: reader.isAtEnd ? undefined : readLinkBorders(reader) }),
  write({ grid, borders }) {
    const written = numberLink.write({ grid });
    if (!written || !borders?.length) return written;
    const { rows, cols, body } = written;
    return { rows, cols, body: body + writeLinkBorders(rows, cols, borderTest(cols, borders)) };
  },
};

/** The solver first tells regions apart up to this size, and those that have a given. */
const USUAL_SIZE = 15;
const LARGEST_VALUE = 0x7fff;

/**
 * Equal givens too far apart to share a region need one each. Where these regions leave few cells over, there is no
 * further one of a larger size.
 */
function areaLimits(board: Board, grid: TokenGrid, highest: number): Constraint[] {
  const region = board.all('cells');
  const apart: Point[][] = [];
  let spare = region.length;
  const tokens = cellsOf(grid);
  tokens.forEach((token, cell) => {
    const value = Number(token) || 0;
    const [x, y] = board.centre(cell);
    const others = (apart[value] ??= []);
    if (!value || others.some(([otherX, otherY]) => Math.abs(x - otherX) + Math.abs(y - otherY) < value)) return;
    others.push([x, y]);
    spare -= value;
  });
  return range(highest, 1).flatMap((value): Constraint | [] => {
    if (value <= spare) return [];
    const regions = apart[value]?.length ?? 0;
    const demand = t`the givens need so many cells that only ${regions * value} can hold the number ${value}.`;
    const wording = (): Wording => ({ name: t`the ${value}s`, demand });
    if (regions === 1)
      return oneGroup({ role: 'area', board, region, value, about: tokens.indexOf(String(value)), wording });
    return count({ role: 'area', region, value, max: regions * value, wording });
  });
}

/** Two regions that are both too large to be told apart yet may meet at a border. */
function givenBorder(board: Board, border: Border, standIn?: number): Constraint {
  const drawing = drawnBorder(board, border);
  const name = t`the border between ${board.name(drawing.region[0])} and ${board.name(drawing.region[1])}`;
  return pair({
    ...drawing,
    allows: (one, other) => one !== other || one === standIn,
    wording: () => ({ name, demand: t`the numbers on the two sides of ${name} must differ.` }),
  });
}

/** The least size that a sketch leaves out: first a usual one, then one past every given, then ever twice as large. */
function standInFor(breadth: number, givens: readonly number[], largestGiven: number): number {
  let first = USUAL_SIZE + 1;
  while (givens.includes(first)) first++;
  if (breadth === 0) return first;
  const doublings = first < largestGiven ? breadth - 1 : breadth;
  return (Math.max(USUAL_SIZE, largestGiven) << doublings) + 1;
}

function numbered({ grid, borders = [] }: Clues, highest: number, standIn?: number): Design {
  const board = new Board(grid.length, grid[0].length);
  const region = board.all('cells');
  board.setFloor(region, 1, highest);
  const regions = groupSize({
    role: 'region',
    board,
    region,
    standIn,
    listed: new Set(cellsOf(grid).map(Number)),
    wording: () => ({
      name: t`the regions`,
      demand: t`every region has as many cells as its number.`,
      broken: ({ kind, at, value = 0 }) =>
        kind === 'too-large'
          ? t`the region of ${value}s at ${board.name(at[0])} is too large.`
          : t`the region of ${value}s at ${board.name(at[0])} has no room for ${value} cells.`,
      because: {
        finished: t`a complete region cannot grow`,
        'too-large': t`it would join cells into a region that is too large`,
        'only-way-out': t`a region cannot reach its size without it`,
        'no-room': t`there is no room for a region of that size`,
      },
      explain: (use) => regionReason(board, use),
    }),
  });
  return {
    board,
    constraints: [
      ...givenDigits(board, grid),
      regions,
      ...borders.map((border) => givenBorder(board, border, standIn)),
    ],
    implied: () => areaLimits(board, grid, highest),
    drawings: unknownDigits(grid),
    pens: [{ type: 'digits', bordersBetweenNumbers: true, spreads: true }],
    grid: 'dashes',
  };
}

export const fillomino: Genre<Clues> = {
  ...CATALOGUE.fillomino,
  rules:
    'Put a number in every cell. Equal numbers that share a side form a region, which must have as many cells ' +
    'as its number. A region may hold any count of givens, even none.',
  data,
  texts: { fillomino: gridText(SIZES) },
  link,

  design(clues) {
    const { grid } = clues;
    const board = new Board(grid.length, grid[0].length);
    const givens = cellsOf(grid).map((token) => Number(token) || 0);
    const largestGiven = givens.reduce((most, value) => Math.max(most, value));
    // A region without a given lies within one stretch of empty cells.
    const empty = board.all('cells').filter((cell) => !givens[cell]);
    const largest = piecesOf(board, empty).reduce((most, piece) => Math.max(most, piece.length), largestGiven);
    const highest = Math.min(largest, LARGEST_VALUE);
    return {
      ...numbered(clues, highest),
      sketch(breadth) {
        const standIn = standInFor(breadth, givens, largestGiven);
        if (standIn >= highest) return numbered(clues, highest);
        return { ...numbered(clues, Math.max(standIn, largestGiven), standIn), standIn };
      },
    };
  },
};
