import { isObject, quote } from '../../codecs/fields.js';
import { NO_ROOM, numberRooms, type RoomGrid } from '../../codecs/rooms.js';
import type { Cell } from '../../codecs/cells.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import { HOLE, MAX_SIZE } from '../../genres/sudoku/layout.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';
import { digitIn, linesIn, solutionIn, takeMetadata, unsupported, type Import } from '../sudoku-import/imported.js';
import { colourIn, listIn, objectsIn, textIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { readDrawing } from './drawing.js';

const GLOBALS = new Map(
  Object.entries({
    antiknight: 'anti-knight',
    antiking: 'anti-king',
    disjoint: 'disjoint-groups',
    nonconsecutive: 'nonconsecutive',
  }),
);

/** These change what the solver sees during play. Mending takes them out, and reads them itself. */
const UNPLAYABLE = ['triggereffect', 'foglink'];

/** A cage as a constraint, if the link says which. `isSum` allows a plain number to be taken for its total. */
function cageClue(cage: Loose, cells: Cell[], isSum: boolean): Clue | undefined {
  const { style, unique, hidden } = cage;
  const indexer = /^fp(Row|Column|Box)Indexer$/.exec(textIn(style))?.[1];
  if (indexer) return { type: `${indexer.toLowerCase()}-indexer`, cells };
  if (style === 'extraregion') return { type: 'extra-region', cells };
  const text = textIn(cage.value).trim();
  const value = (wholeNumberIn(cage.sum) ?? (isSum ? wholeNumberIn(text) : undefined)) || undefined;
  if (!unique && (value === undefined || cage.sum === undefined)) return undefined;
  const label = text === `${value ?? ''}` ? undefined : text;
  return {
    type: 'cage',
    cells,
    value,
    label,
    repeats: !unique || undefined,
    hidden: !!hidden || style === null || undefined,
  };
}

function drawnCage(cage: Loose, cells: Cell[]): Decoration {
  const colour = colourIn(cage.outlineC ?? cage.borderColor);
  return {
    type: 'cage',
    cells,
    label: textIn(cage.value) || undefined,
    colour,
    labelColour: colourIn(cage.fontC ?? cage.textColor),
  };
}

/** A given that is no digit or stands outside the puzzle, and the pencil marks that a setter has put in. */
function writingIn(square: Loose, [row, col]: Cell, isGiven: boolean): Decoration[] {
  const marksIn = (json: unknown): string => listIn(json).map(textIn).join('');
  const texts = [
    [isGiven ? '' : textIn(square.value), 0.5, 0.65],
    [marksIn(square.pencilMarks), 0.16, 0.2],
    [marksIn(square.centremarks), 0.86, 0.2],
  ] as const;
  return texts.flatMap(([text, down, size]) =>
    text ? [{ type: 'label', text, at: [col + 0.5, row + down], size }] : [],
  );
}

/** A region that overlaps an earlier one is no room, but its rule holds. */
function roomsOf(regions: Cell[][], rows: number, cols: number): { rooms: RoomGrid; constraints: Clue[] } {
  const constraints: Clue[] = [];
  const rooms = range(rows).map(() => range(cols).fill(NO_ROOM));
  regions.forEach((cells, room) => {
    const overlaps = cells.some(([row, col]) => rooms[row][col] !== NO_ROOM);
    if (overlaps) constraints.push({ type: 'extra-region', cells, hidden: true });
    else for (const [row, col] of cells) rooms[row][col] = room;
  });
  return { rooms, constraints };
}

/** A cage in a colour of its own is shown by its drawing, and its clue is hidden. */
function readCage(cage: Loose, cells: Cell[], clue: Clue | undefined): { clue?: Clue; drawn?: Decoration } {
  const hasOwnColour = !!(cage.outlineC ?? cage.borderColor) && clue?.type === 'cage';
  const isDrawn = (!clue || hasOwnColour) && !cage.hidden && cage.style !== null;
  return { clue: hasOwnColour ? { ...clue, hidden: true } : clue, drawn: isDrawn ? drawnCage(cage, cells) : undefined };
}

export function transcribe(json: Loose): Import {
  const squares = listIn(json.cells).map(listIn);
  const [rows, cols] = [squares.length, squares.reduce((most, line) => Math.max(most, line.length), 0)];
  if (cols === 0) throw invalid('This SudokuPad link has no cells.');
  checkSize(rows, cols);
  const unplayable = UNPLAYABLE.find((key) => listIn(json[key]).length > 0);
  if (unplayable) throw unsupported(`fog that is lifted by ${quote(unplayable)}`);
  const cellsIn = (list: unknown): Cell[] =>
    listIn(list).flatMap((cell): Cell[] => {
      const [row = rows, col = cols] = listIn(cell).map(wholeNumberIn);
      return row < rows && col < cols ? [[row, col]] : [];
    });

  const metadata: Loose = {
    title: json.title,
    ...(isObject(json.metaData) && json.metaData),
    ...(isObject(json.metadata) && json.metadata),
  };
  const isLamp = ({ value }: Loose): boolean => /^foglight$/i.test(textIn(value));
  const lamps = objectsIn(json.cages).filter(isLamp);
  const cages = objectsIn(json.cages).filter((cage) => !isLamp(cage) && !takeMetadata(cage, metadata));
  if (metadata.foglight) throw unsupported('fog that is set in its metadata');
  const rules = linesIn(metadata.rules);
  const solution = solutionIn(metadata.solution ?? json.solution, rows, cols);

  const regions = listIn(json.regions)
    .map(cellsIn)
    .filter((cells) => cells.length > 0 && cells.length < rows * cols);
  const { rooms, constraints } = roomsOf(regions, rows, cols);

  // Where the regions are too small for the board, the cells in none of them are margin, for clues outside the grid.
  const regionSize = regions.reduce((most, cells) => Math.max(most, cells.length), 0);
  const hasMargin = regions.length >= regionSize && regionSize > 3 && regionSize < Math.max(rows, cols);
  const drawings = readDrawing(json);
  const grid = rooms.map((line, row) =>
    line.map((room, col) => {
      const square = squares[row][col];
      const isHole = hasMargin && room === NO_ROOM && !solution?.[row * cols + col];
      const digit = isHole || !isObject(square) ? '' : digitIn(square.value);
      if (isObject(square)) drawings.push(...writingIn(square, [row, col], !!digit));
      return isHole ? HOLE : digit;
    }),
  );

  const globals = new Set([
    ...listIn(json.global),
    ...['antiknight', 'antiking'].filter((key) => metadata[key] && metadata[key] !== 'false'),
  ]);
  const isSum = !!solution || /killer|\b(sum|add|total)/i.test(rules);
  for (const cage of cages) {
    const cells = cellsIn(cage.cells);
    if (cells.length === 0 || (cage.type === 'disjoint' && globals.has('disjoint'))) continue;
    const isOnFloor = cells.every(([row, col]) => grid[row][col] !== HOLE);
    const { clue, drawn } = readCage(cage, cells, isOnFloor ? cageClue(cage, cells, isSum) : undefined);
    if (clue) constraints.push(clue);
    if (drawn) drawings.push(drawn);
  }
  let hasOtherRules = drawings.length > 0 || constraints.some(({ label }) => label);
  for (const name of globals) {
    const type = GLOBALS.get(textIn(name));
    // Dots lift the nonconsecutive rule, and here they are only drawn.
    if (type && !(type === 'nonconsecutive' && drawings.length > 0)) constraints.push({ type });
    else hasOtherRules = true;
  }

  const isLatin = !metadata.norowcol && (regions.length > 0 || /sudoku|latin|\brow/i.test(rules));
  const wholeSide = rows === cols ? rows : 9;
  const side = hasMargin ? regionSize : wholeSide;
  return {
    grid,
    rooms: numberRooms(rooms),
    digitCount: side > MAX_SIZE || (solution && regionSize !== side) ? Math.min(side, 9) : side,
    constraints,
    drawings,
    fog:
      json.foglight || lamps.length > 0
        ? [json.foglight, ...lamps.map(({ cells }) => cells)].flatMap(cellsIn)
        : undefined,
    solution,
    drawnOnly: isLatin ? [] : ['rows', 'columns'],
    otherRules: hasOtherRules ? 'yes' : undefined,
    metadata,
  };
}
