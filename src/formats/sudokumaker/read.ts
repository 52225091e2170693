import { toGrid, type Token } from '../../codecs/alphabet.js';
import { cellAt, type Cell } from '../../codecs/cells.js';
import { isObject, quote } from '../../codecs/fields.js';
import { NO_ROOM, numberRooms, roomRegions, type RoomGrid } from '../../codecs/rooms.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { digitIn, unsupported, type Import } from '../sudoku-import/imported.js';
import { listIn, objectsIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { CONSTRAINTS } from './constraints.js';
import { DRAWINGS } from './drawings.js';
import { FOG, FOG_TRIGGERS } from './fog.js';
import { Places, elementsOf } from './places.js';

const GIVENS = 0;
const REGIONS = 1;
const SCRIPT = 1000;
const ROWS_AND_COLUMNS = 2003;
const READ_HERE = [GIVENS, REGIONS, SCRIPT, ROWS_AND_COLUMNS, FOG, FOG_TRIGGERS];

const MAX_ELEMENTS = 500;
const MAX_AREAS = 25;

const unseenRegion = (cells: Cell[]): Clue => ({ type: 'extra-region', cells, hidden: true });

/** Before Sudoku Maker had fog, setters drew the cage that SudokuPad takes for a light. */
const isLamp = (part: Decoration): part is Decoration & { cells: Cell[] } =>
  part.type === 'cage' && /^foglight$/i.test(part.label?.trim() ?? '');

function roomsOf(element: Loose | undefined, { rows, cols }: Places): RoomGrid {
  const labels = listIn(element?.regions);
  return numberRooms(
    toGrid(
      range(rows * cols).map((cell) => wholeNumberIn(labels[cell]) ?? NO_ROOM),
      cols,
    ),
  );
}

/** The rows and columns of the rectangles to which their rule is confined. */
function linesOfAreas(areas: Loose[], places: Places): Clue[] {
  checkLimit(areas.length, MAX_AREAS, 'areas');
  return areas.flatMap(({ x, y, width, height }) => {
    const [left = 0, top = 0, cols = 0, rows = 0] = [x, y, width, height].map(wholeNumberIn);
    if (!places.contains([top + rows - 1, left + cols - 1]))
      throw invalid('An area of this puzzle is not on its board.');
    const across = range(rows, top).map((row) => range(cols, left).map((col): Cell => [row, col]));
    const down = range(cols, left).map((col) => range(rows, top).map((row): Cell => [row, col]));
    return [...across, ...down].map(unseenRegion);
  });
}

/** Setters leave their answer in the grid. With gaps in it, it is work in progress unless they say otherwise. */
function answerIn(puzzle: Loose, values: Token[], givens: Token[]): Token[] | undefined {
  const { sudokuPad } = isObject(puzzle.export) ? puzzle.export : { sudokuPad: undefined };
  const mayHaveGaps = isObject(sudokuPad) && sudokuPad.useIncompleteGridAsSolution;
  const isAnswer = mayHaveGaps ? values.some((value, cell) => value !== givens[cell]) : values.every(Boolean);
  return isAnswer ? values : undefined;
}

export function transcribe(puzzle: Loose): Import {
  const places = new Places(puzzle);
  const { rows, cols } = places;
  const elements = elementsOf(puzzle);
  checkLimit(elements.length, MAX_ELEMENTS, 'kinds of constraint');
  const ofType = (wanted: number): Loose[] => elements.filter(({ type }) => type === wanted);
  if (!Array.isArray(puzzle.cells)) throw invalid('This Sudoku Maker puzzle has no cells.');

  const [constraints, drawn, ignored]: [Clue[], Decoration[], string[]] = [[], [], []];
  for (const element of elements) {
    const type = Number(typeof element.type === 'number' ? element.type : NaN);
    if (!CONSTRAINTS[type] && !DRAWINGS[type] && !READ_HERE.includes(type)) {
      throw unsupported(`Sudoku Maker's constraint ${quote(element.name || element.type)}`);
    }
    const clues = CONSTRAINTS[type]?.(element, places) ?? [];
    for (const clue of clues) constraints.push(clue);
    for (const part of DRAWINGS[type]?.(element, places) ?? []) drawn.push(part);
    if (element.solverIgnored) ignored.push(...new Set(clues.map((clue) => clue.type)));
  }

  const [regions, ...moreRegions] = ofType(REGIONS);
  for (const region of moreRegions.flatMap((element) => roomRegions(roomsOf(element, places)))) {
    constraints.push(unseenRegion(region.map((cell) => cellAt(cell, cols))));
  }
  const areas = ofType(ROWS_AND_COLUMNS).flatMap((element) => objectsIn(element.areas));
  const isCustom = puzzle.type === 'custom';
  const isLatin = !isCustom || (ofType(ROWS_AND_COLUMNS).length > 0 && areas.length === 0);

  const written: unknown[] = puzzle.cells;
  const squares = range(rows * cols).map((cell): Loose => (isObject(written[cell]) ? written[cell] : {}));
  const values = squares.map(({ value }) => digitIn(value));
  const hidesGivens = objectsIn(puzzle.constraints).some(({ type, disabled }) => type === GIVENS && disabled);
  const givens = values.map((value, cell) => (squares[cell].given && !hidesGivens ? value : ''));
  const lowest = wholeNumberIn(puzzle.minDigit) ?? 1;
  const highest = wholeNumberIn(puzzle.maxDigit) ?? (isCustom ? 9 : lowest + cols - 1);
  const hasScript = ofType(SCRIPT).length > 0;
  const lights = [
    ...[...ofType(FOG), ...ofType(FOG_TRIGGERS)].map(({ cells, lightCells }) => places.cells(cells ?? lightCells)),
    ...drawn.filter(isLamp).map(({ cells }) => cells),
  ];
  const drawings = drawn.filter((part) => !isLamp(part));
  return {
    grid: toGrid(givens, cols),
    rooms: roomsOf(regions, places),
    digits: [lowest, highest],
    digitCount: highest - lowest + 1,
    constraints: [...constraints, ...linesOfAreas(areas, places)],
    drawings,
    fog: lights.length > 0 ? lights.flat() : undefined,
    solution: answerIn(puzzle, values, givens),
    drawnOnly: [...ignored, ...(isLatin ? [] : ['rows', 'columns'])],
    otherRules: hasScript || drawings.length > 0 ? 'yes' : undefined,
    isOtherRulesFinal: hasScript,
    metadata: {
      title: puzzle.name,
      author: puzzle.author,
      rules: puzzle.comment,
      msgcorrect: isObject(puzzle.messages) ? puzzle.messages.completion : undefined,
    },
  };
}
