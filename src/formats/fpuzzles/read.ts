import type { TokenGrid } from '../../codecs/alphabet.js';
import { isObject, mismatch, quote } from '../../codecs/fields.js';
import { NO_ROOM, numberRooms, type RoomGrid } from '../../codecs/rooms.js';
import { cellAt, type Cell } from '../../codecs/cells.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import { MAX_SIZE, MIN_SIZE, boxRooms } from '../../genres/sudoku/layout.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';
import { digitIn, solutionIn, takeMetadata, unsupported, type Import } from '../sudoku-import/imported.js';
import { fillIn, listIn, objectsIn, textIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { TYPES, cellsIn } from './names.js';
import { entriesOf, readConstraints } from './read-constraints.js';
import { DRAWING_KEYS, readDrawings } from './read-drawings.js';

const KNOWN_KEYS = [
  ...TYPES.keys(),
  ...DRAWING_KEYS,
  ...'size grid title author ruleset solution metadata id negative fogofwar foglight'.split(' '),
  ...'highlightConflicts disabledlogic truecandidatesoptions successMessage'.split(' '),
];

export const isKnownKey = (key: string): boolean => KNOWN_KEYS.includes(key);

/** Old links give a cell's colour by its number. */
const PALETTE = 'a8a8a8 000000 ffa0a0 ffdf61 feffaf b0ffb0 61d060 d0d0ff 8180f0 ff08ff ffd0d0'.split(' ');

function squaresOf({ grid, size: stated }: Loose): Loose[][] {
  const rows = listIn(grid).map(objectsIn);
  const size = stated === undefined ? rows.length : (wholeNumberIn(stated) ?? NaN);
  if (size > MAX_SIZE) checkSize(size, size);
  if (!(size >= MIN_SIZE && size <= MAX_SIZE)) throw mismatch('The size', `${MIN_SIZE} to ${MAX_SIZE}`, stated ?? size);
  if (rows.length === size && rows.every((row) => row.length === size)) return rows;
  throw invalid(`The grid of this f-puzzles link is not ${size} rows of ${size} cells.`);
}

/** The cells that are clear at the start, if there is fog. Cages may stand in for lamps. */
function fogOf(json: Loose, lampCages: Loose[], size: number): Cell[] | undefined {
  const cellsOf = (key: string, value: string): Cell[] =>
    [json[key] || [], ...lampCages.filter((cage) => cage.value === value).map((cage) => cage.cells)].flatMap((cells) =>
      cellsIn(cells, key),
    );
  const [lamps, lit] = [cellsOf('fogofwar', 'FOW'), cellsOf('foglight', 'FOGLIGHT')];
  if (lamps.length + lit.length === 0 && !listIn(json.negative).includes('foglight')) return undefined;
  const [lampSet, litSet] = [lamps, lit].map((cells) => new Set(cells.map(String)));
  const isBesideLamp = ([row, col]: Cell): boolean =>
    range(3, row - 1).some((near) => range(3, col - 1).some((beside) => lampSet.has(`${near},${beside}`)));
  return range(size * size)
    .map((index) => cellAt(index, size))
    .filter((cell) => litSet.has(String(cell)) || isBesideLamp(cell));
}

function readSquares(squares: Loose[][]): { grid: TokenGrid; fills: Decoration[]; pencilMarks: Clue[] } {
  const fills: Decoration[] = [];
  const pencilMarks: Clue[] = [];
  const grid = squares.map((line, row) =>
    line.map(({ value, given, c, cArray, givenPencilMarks }, col) => {
      const cells: Cell[] = [[row, col]];
      const shade = c ?? listIn(cArray)[0];
      const colour = fillIn(PALETTE[wholeNumberIn(shade) ?? -1] ?? shade);
      if (colour) fills.push({ type: 'fill', cells, colour });
      const digits = listIn(givenPencilMarks).map((digit) => wholeNumberIn(digit) ?? NaN);
      if (digits.length > 0 && !given) pencilMarks.push({ type: 'candidates', cells, digits });
      if (given && textIn(value) && !digitIn(value)) throw unsupported(`the given ${quote(value)}`);
      return given ? digitIn(value) : '';
    }),
  );
  return { grid, fills, pencilMarks };
}

/** A square names its region only where that is not its box. */
function roomsOf(squares: Loose[][]): RoomGrid {
  const boxes = boxRooms(squares.length);
  return numberRooms(
    squares.map((line, row) =>
      line.map(({ region }, col) => (region === undefined ? boxes[row][col] : (wholeNumberIn(region) ?? NO_ROOM))),
    ),
  );
}

export function transcribe(json: Loose): Import {
  const squares = squaresOf(json);
  const size = squares.length;
  const metadata: Loose = {
    title: json.title,
    author: json.author,
    rules: json.ruleset || undefined,
    ...(isObject(json.metadata) && json.metadata),
  };
  const cages = entriesOf(json, 'cage').filter((cage) => !takeMetadata(cage, metadata));
  const isLamp = ({ value }: Loose): boolean => value === 'FOW' || value === 'FOGLIGHT';
  const constraints = readConstraints(json);
  const drawn = readDrawings({ ...json, cage: cages.filter((cage) => !isLamp(cage)) }, constraints);
  const isInUse = (value: unknown): boolean => (Array.isArray(value) ? value.length > 0 : !!value);
  const unknown = Object.keys(json).filter((key) => !isKnownKey(key) && isInUse(json[key]));
  const undrawn = unknown.find((key) => !drawn.standFor.has(key));
  if (undrawn !== undefined) throw unsupported(`the constraint ${quote(undrawn)}`);

  const { grid, fills, pencilMarks } = readSquares(squares);
  constraints.push(...pencilMarks);
  const hasOtherRules = unknown.length > 0 || constraints.some(({ label }) => label) || metadata.otherRules === 'yes';
  const statedDoubt = metadata.otherRules ? 'maybe' : undefined;
  const entries = squares.flat().map(({ value }) => digitIn(value));
  return {
    grid,
    rooms: roomsOf(squares),
    digitCount: size,
    constraints,
    drawings: [...fills, ...drawn.drawings],
    hasStrayDrawings: drawn.hasStrayDrawings,
    fog: fogOf(json, cages.filter(isLamp), size),
    solution: solutionIn(json.solution, size, size) ?? solutionIn(metadata.solution, size, size),
    otherRules: hasOtherRules ? 'yes' : statedDoubt,
    isOtherRulesFinal: !!metadata.otherRules,
    filledGrid: entries.every(Number) ? entries : undefined,
    metadata,
  };
}
