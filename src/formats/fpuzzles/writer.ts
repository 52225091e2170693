import { cellsOf } from '../../codecs/alphabet.js';
import { NO_ROOM } from '../../codecs/rooms.js';
import { nameOfCell, type Cell } from '../../codecs/cells.js';
import { data, type SudokuClues } from '../../genres/sudoku/data.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import { HOLE, boxRooms } from '../../genres/sudoku/layout.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import { DIAGONALS, type Clue } from '../../genres/sudoku/variants/variant.js';
import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { say } from '../../model/phrase.js';
import type { Meta, Puzzle } from '../../model/puzzle.js';
import { pinFor, puzzleId } from '../id.js';
import { compressToBase64 } from '../lz.js';
import { prove } from '../prover.js';
import type { Loose } from '../sudoku-import/loose.js';
import { openLink } from '../sudoku-import/open.js';
import { recognise } from '../sudoku-import/recognition/recognise.js';
import { mend } from './mend.js';
import { ADDED_LATER, DIRECTIONS, LACKING, PER_CELL, keyOf, namesOf } from './names.js';
import { transcribe } from './read.js';

type Add = (key: string, entry: unknown) => void;

function cannotHold(what: string): PuzzleError {
  return new PuzzleError('cannot-write', `An f-puzzles link cannot hold ${what}. Use JSON or a compact string.`);
}

/** As the SudokuSolver script for f-puzzles has it, which takes such drawings out again: "Renban", "X Sum". */
function scriptName(type: string): string {
  const words = keyOf(type).endsWith('line') ? `${type}-line` : type.replace('whisper', 'whispers');
  return words.replace(/(^|-)(\w)/g, (_, gap: string, letter: string) => (gap && ' ') + letter.toUpperCase());
}

/** f-puzzles and SudokuPad show the constraints that they lack only if the link draws them too. */
function drawForOthers({ type, cells = [], value, label, colour }: Clue, add: Add): void {
  const fromConstraint = scriptName(type);
  const { picks, colour: usualColour } = VARIANTS[type];
  const outlineC = colour ?? usualColour;
  const common = { cells: namesOf(cells), outlineC, fontC: '#000000', fromConstraint };
  if (picks === 'line') add('line', { lines: [namesOf(cells)], outlineC, width: 0.35, fromConstraint });
  if (!ADDED_LATER.test(type)) return;
  if (picks === 'outside') add('text', { ...common, value: `${label ?? value ?? ''}`, size: 0.9 });
  if (picks === 'cell') add('cage', common);
  const [first, last] = [cells.slice(0, 1), cells.slice(-1)].map(namesOf);
  const round = { width: 0.8, height: 0.8 };
  if (type === 'slow-thermometer') add('circle', { ...common, cells: first, baseC: outlineC, ...round });
  for (const end of [first, last]) {
    const hollow = { ...common, cells: end, baseC: '#FFFFFF' };
    if (type === 'lockout') add('rectangle', { ...hollow, width: 0.6, height: 0.6, angle: 45 });
    if (type === 'double-arrow') add('circle', { ...hollow, ...round });
  }
}

/** The field of an entry that names its cells. */
function fieldOf(type: Clue['type']): 'lines' | 'cell' | 'cells' {
  const { picks } = VARIANTS[type];
  if (picks === 'line') return 'lines';
  return (picks === 'cell' || picks === 'outside') && !type.endsWith('indexer') ? 'cell' : 'cells';
}

function writeClue(clue: Clue, size: number, add: Add): void {
  const { type, cells = [], pill, copy, digits, direction, colour } = clue;
  const names = namesOf(cells);
  const key = keyOf(type);
  const field = fieldOf(type);
  const entry: Loose = { value: key === 'xv' ? type.toUpperCase() : (clue.label ?? clue.value?.toString()) };
  if (type === 'arrow') entry.cells = namesOf(pill ?? [cells[0]]);
  if (copy) entry.cloneCells = namesOf(copy);
  if (digits) entry.values = digits;
  if (direction) {
    const [[row, col], [down, right]] = [cells[0], DIAGONALS[direction]];
    const diagonal = range(size, 1).map((steps): Cell => [row + down * steps, col + right * steps]);
    entry.cells = namesOf(diagonal.filter((cell) => cell.every((place) => place >= 0 && place < size)));
    entry.direction = Object.entries(DIRECTIONS).find(([, name]) => name === direction)?.[0];
  }
  if (field === 'cell') for (const cell of names) add(key, { cell, ...entry });
  else add(key, { [field]: field === 'lines' ? [names] : names, ...entry });
  if (ADDED_LATER.test(type) || (colour && colour !== VARIANTS[type].colour)) drawForOthers(clue, add);
}

/** f-puzzles puts a drawing in the middle of one, two or four cells. */
function cellsAround([x, y]: Point): string[] {
  const near = (place: number): number[] => {
    if (place < -0.5 || !Number.isInteger(2 * place))
      throw cannotHold('a drawing that is off the centres, edges and corners of cells');
    return [...new Set([Math.floor(place - 0.5), Math.ceil(place - 0.5)])];
  };
  return namesOf(near(y).flatMap((row) => near(x).map((col): Cell => [row, col])));
}

/** A reader makes fills see-through again. */
const solid = (colour?: string): string | undefined => colour?.replace(/^(#.{6})80$/, '$1');

function writeDrawing(drawn: Decoration, squares: Loose[][], add: Add): void {
  if (drawn.type === 'fill') for (const [row, col] of drawn.cells) squares[row][col].c = solid(drawn.colour);
  else if (drawn.type === 'cage') {
    add('cage', { cells: namesOf(drawn.cells), value: drawn.label, outlineC: drawn.colour, fontC: drawn.labelColour });
  } else if (drawn.type === 'label') {
    const { at, text, colour, size = 0.5, angle } = drawn;
    add('text', { cells: cellsAround(at), value: text, fontC: colour, size: size * PER_CELL, angle });
  } else if (drawn.type === 'dot') {
    const { at, width, height = width, radius, fill, outline, angle } = drawn;
    const shape = { cells: cellsAround(at), baseC: solid(fill), outlineC: outline, width, height, angle };
    add(radius === undefined ? 'circle' : 'rectangle', shape);
  } else {
    const { points = [], colour, width = 0.1, arrowHead, fill, closed, dashes } = drawn;
    const line = points.flatMap(cellsAround);
    if (line.length > points.length || arrowHead || fill || closed || dashes)
      throw cannotHold('a drawn line that is not a plain one through the centres of cells');
    add('line', { lines: [line], outlineC: colour, width: width * PER_CELL });
  }
}

const written = (clues: SudokuClues, field: string): string => JSON.stringify((data.write(clues) as Loose)[field]);

const readClues = ({ constraints = [] }: SudokuClues): Clue[] => constraints.filter(({ readFrom }) => readFrom);

/** Clues that were read from drawings are not listed, so they must be read from them again. */
function checkReadsBack(clues: SudokuClues, back: SudokuClues): void {
  if (written(clues, 'drawings') !== written(back, 'drawings')) {
    throw cannotHold('drawings in the style or the order that these have');
  }
  const [ours, theirs] = [clues, back].map((one) => written({ ...one, constraints: readClues(one) }, 'constraints'));
  if (ours && ours !== theirs) throw cannotHold('a constraint that only a drawing shows');
}

function checkFits({ genre, genreTitle, clues, rows, cols }: Puzzle): void {
  if (genre !== 'sudoku') throw cannotHold(genreTitle);
  const { grid, grids, digits, letters, lacksImage, drawnOnly } = clues as SudokuClues;
  if (cellsOf(grid).includes('?')) throw cannotHold('"?" cells');
  if (letters) throw cannotHold('letters');
  if (lacksImage) throw cannotHold('a background image');
  if (grids || rows !== cols || cellsOf(grid).includes(HOLE)) throw cannotHold('holes or overlapping grids');
  if (digits) throw cannotHold(`digits from ${digits.join(' to ')} on this grid`);
  if (drawnOnly) throw cannotHold(`${drawnOnly[0]} without the usual rule`);
}

function checkClueFits({ type, hidden, readFrom, values, wholeBoxes, repeats }: Clue): void {
  if (hidden) throw cannotHold('a hidden constraint');
  if (readFrom) return;
  if (LACKING.test(type) || values || wholeBoxes) throw cannotHold(`this puzzle's ${say(VARIANTS[type].title)}`);
  if (repeats) throw cannotHold('a cage in which digits may repeat');
}

function squaresOf({ grid, rooms, box }: SudokuClues): Loose[][] {
  const regions = rooms ?? (box && boxRooms(grid.length, box));
  return grid.map((line, row) =>
    line.map((token, col) => {
      const region = regions?.[row][col];
      return { ...(token && { value: Number(token), given: true }), region: region === NO_ROOM ? null : region };
    }),
  );
}

function toFPuzzles(clues: SudokuClues, { title, author, rules, message }: Meta): Loose {
  const { constraints = [], drawings = [], fog, fogTriggers = [], solution, otherRules } = clues;
  const squares = squaresOf(clues);
  const size = squares.length;
  const json: Loose = { size, title, author, ruleset: rules, grid: squares };
  const add: Add = (key, entry) => ((json[key] ??= []) as unknown[]).push(entry);
  constraints.forEach(checkClueFits);
  for (const clue of constraints.filter(({ readFrom }) => !readFrom)) {
    const { type, cells = [] } = clue;
    if (type.startsWith('negative-')) add('negative', type.replace('negative-', ''));
    else if (VARIANTS[type].picks === 'grid') json[keyOf(type)] = true;
    else if (type === 'candidates') for (const [row, col] of cells) squares[row][col].givenPencilMarks = clue.digits;
    else writeClue(clue, size, add);
  }
  for (const drawn of drawings) writeDrawing(drawn, squares, add);
  if (fog) json.foglight = namesOf(fog);
  if (fog?.length === 0) add('negative', 'foglight');
  if (solution) json.solution = cellsOf(solution).map((token) => (token ? Number(token) : '.'));
  for (const { cells, clears } of fogTriggers) {
    const [cell, lit] = [cells, clears].map((some) => some.map(nameOfCell).join(''));
    add('triggereffect', { trigger: { type: 'cellvalue', cell }, effect: { type: 'foglight', cells: lit } });
  }
  if (otherRules || message) json.metadata = { otherRules, msgcorrect: message };
  return json;
}

/** Reads the export back, and adds a pin where it would otherwise get another id. */
function withSameId(json: Loose, puzzle: Puzzle): Loose {
  const back = openLink(json, { transcribe, mend }, { recogniser: () => recognise, prover: () => prove });
  checkReadsBack(puzzle.clues as SudokuClues, back.clues as SudokuClues);
  if (puzzleId(back) === puzzleId(puzzle)) return json;
  const unpinned = { ...back, clues: { ...(back.clues as SudokuClues), pinnedId: undefined } };
  const pinnedId = pinFor(puzzleId(puzzle), puzzleId(unpinned));
  return { ...json, metadata: { ...(json.metadata as Loose), pinnedId } };
}

export function write(puzzle: Puzzle): string {
  checkFits(puzzle);
  const clues = puzzle.clues as SudokuClues;
  const json = toFPuzzles(clues, puzzle.meta);
  const mayReadOtherwise = clues.pinnedId || clues.drawings?.length || readClues(clues).length > 0;
  const packed = compressToBase64(JSON.stringify(mayReadOtherwise ? withSameId(json, puzzle) : json));
  return `https://www.f-puzzles.com/?load=${packed}`;
}
