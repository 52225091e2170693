import { cellsOf, toGrid, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { integer, list, quote, record, tokenGrid, tokenLine, type Field, type ValueOf } from '../../codecs/fields.js';
import { renamed, type LinkCodec, type LinkReader } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import type { TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';

const LONGEST_SHIP = 12;
const MOST_ALIKE = 99;

const PIECES: Alphabet = {
  pattern: /^[xomnsew?]$/,
  expected: 'x for water, o for a ship of one, m for a middle, n, s, e or w for an end, or ? for any piece',
};
const COUNTS: Alphabet = { pattern: /^(0|[1-9]\d{0,2}|\?)$/, expected: 'a number of ship pieces' };

const amounts = list(integer(0, MOST_ALIKE));

/** How many ships there are of length 1, 2 and so on. Zeros at the end are dropped, so that equal fleets are written alike. */
const fleetField: Field<number[]> = {
  ...amounts,
  read(json, path) {
    const read = amounts.read(json, path);
    const ships = read.slice(0, read.findLastIndex(Boolean) + 1);
    checkLimit(ships.length, LONGEST_SHIP, 'cells in a ship');
    return ships;
  },
};

export const data = record({
  fleet: fleetField,
  top: tokenLine(COUNTS),
  left: tokenLine(COUNTS),
  grid: tokenGrid(PIECES),
});

export type Clues = ValueOf<typeof data>;

/** One ship of the longest length, two of the next, and so on. */
export const usualFleet = (longest: number): number[] => range(longest, 1).reverse();

/** The length of each ship, the longest first. */
export const shipLengths = (fleet: readonly number[]): number[] =>
  fleet.flatMap((amount, index) => range(amount).fill(index + 1)).reverse();

export const text: TextCodec<Clues> = {
  hasManyExtras: true,
  read(reader) {
    if (reader.extras.length === 0) {
      throw invalid('The first line must go on with the number of ships of length 1, 2 and so on: "10 10 4 3 2 1".');
    }
    return {
      fleet: fleetField.read(reader.extras, 'The fleet'),
      top: reader.line(COUNTS, reader.cols),
      left: reader.line(COUNTS, reader.rows),
      grid: reader.grid(PIECES),
    };
  },
  write: ({ fleet, top, left, grid }) => [
    [left.length, top.length, ...(fleet.length > 0 ? fleet : [0])],
    top,
    left,
    ...grid,
  ],
};

const pieces = renamed(numbers, { 0: 'x', 1: 'n', 2: 's', 3: 'w', 4: 'e', 5: 'm', 6: 'o' });

/** The fleets that a link names by a letter. */
const NAMED_FLEETS = new Map(Object.entries({ z: [], c: usualFleet(3), d: usualFleet(4), e: usualFleet(5) }));

/** A shape is its width, its height and its cells as bits, five to a character. */
function shapeOf(width: number, height: number): string {
  const fives = '1'.repeat(width * height).match(/.{1,5}/g) ?? [];
  return [width, height, ...fives.map((bits) => parseInt(bits.padEnd(5, '0'), 2))]
    .map((code) => code.toString(36))
    .join('');
}

const unknownShape = (found: string): PuzzleError =>
  new PuzzleError('unsupported', `This link's fleet has ${quote(found)}, but only straight ships are supported.`);

/** What follows the next slash. */
function nextPart(reader: LinkReader): string {
  const slash = reader.take();
  if (slash !== '/') throw reader.unexpected(slash);
  return reader.take(reader.rest.search(/[^a-z\d]|$/));
}

function readFleet(reader: LinkReader): number[] {
  const amount = nextPart(reader);
  if (amount === '') {
    const letter = nextPart(reader);
    const named = NAMED_FLEETS.get(letter);
    if (named) return named;
    throw unknownShape(letter);
  }
  if (!/^\d+$/.test(amount)) throw reader.unexpected(amount);
  const fleet = new Array<number>(LONGEST_SHIP).fill(0);
  for (let left = Number(amount); left > 0; left--) {
    const shape = nextPart(reader);
    const index = fleet.findIndex((_, at) => [shapeOf(at + 1, 1), shapeOf(1, at + 1)].includes(shape));
    if (index < 0) throw unknownShape(shape);
    fleet[index]++;
  }
  return fleet;
}

function writeFleet(fleet: readonly number[]): string {
  const [letter] = [...NAMED_FLEETS].find(([, named]) => String(named) === String(fleet)) ?? [];
  const shapes = fleet.flatMap((amount, index) => new Array<string>(amount).fill(shapeOf(index + 1, 1)));
  return letter ? `//${letter}` : `/${[shapes.length, ...shapes].join('/')}`;
}

export const link: LinkCodec<Clues> = {
  read(reader) {
    const { rows, cols, isBlank } = reader;
    const hasClues = !reader.rest.startsWith('/');
    const blanks = (length: number): Token[] => new Array<Token>(length).fill('');
    const counts = hasClues ? numbers.read(reader, cols + rows) : blanks(cols + rows);
    const grid = toGrid(hasClues ? pieces.read(reader, rows * cols) : blanks(rows * cols), cols);
    return {
      fleet: isBlank ? usualFleet(4) : readFleet(reader),
      top: counts.slice(0, cols),
      left: counts.slice(cols),
      grid,
    };
  },
  write: ({ fleet, top, left, grid }) => ({
    rows: left.length,
    cols: top.length,
    body: `${numbers.write([...top, ...left])}${pieces.write(cellsOf(grid))}${writeFleet(fleet)}`,
  }),
};
