import { range, type Board } from './board.js';
import { LAYERS, type Coord, type Layer } from './coord.js';
import { PuzzleError } from './errors.js';
import { say } from './phrase.js';

/** One grid for each layer that takes marks. `null` is undecided. */
export type Marks = Partial<Record<Layer, (number | null)[][]>>;

export interface Move {
  type: 'commit' | 'eliminate';
  at: Coord;
  value: number;
}

/** Marks as the engine holds them: one value for each position, 0 where there is no floor. */
export type Values = Int16Array;

export const UNDECIDED = -1;

export function blankValues(board: Board): Values {
  const values = new Int16Array(board.size);
  for (let position = 0; position < board.size; position++) if (board.isFloor(position)) values[position] = UNDECIDED;
  return values;
}

/** The layers with floor. The two edge layers go together, and a board with no floor at all still has its cells. */
function markedLayers(board: Board): Layer[] {
  const hasEdges = board.hasFloor('edgesH') || board.hasFloor('edgesV');
  const layers = LAYERS.filter((layer) => (layer.startsWith('edges') ? hasEdges : board.hasFloor(layer)));
  return layers.length > 0 ? layers : ['cells'];
}

/** `elsewhere` stands at the positions that take no mark. */
export function toMarks(board: Board, values: Values, elsewhere: 0 | null = null): Marks {
  const marks: Marks = {};
  for (const layer of markedLayers(board)) {
    marks[layer] = range(board.heightOf(layer)).map((row) =>
      range(board.widthOf(layer), board.position(layer, row, 0)).map((position) => {
        if (!board.isFloor(position)) return elsewhere;
        return values[position] === UNDECIDED ? null : values[position];
      }),
    );
  }
  return marks;
}

function withoutMargins(board: Board, layer: Layer, grid: (number | null)[][]): (number | null)[][] {
  const { whole, top = 0, left = 0 } = board.cutFrom ?? {};
  const isWhole = (row: unknown): boolean => Array.isArray(row) && row.length === whole?.widthOf(layer);
  if (!Array.isArray(grid) || grid.length !== whole?.heightOf(layer) || !grid.every(isWhole)) return grid;
  return grid.slice(top, top + board.heightOf(layer)).map((row) => row.slice(left, left + board.widthOf(layer)));
}

/**
 * Reads a caller's marks over `start`, which holds the givens. A missing layer, row or value is undecided, and so is a
 * 0 where digits start at 1. A whole number that the position cannot take is kept, for `check` to report.
 */
export function toValues(board: Board, start: Values, marks: Marks): Values {
  const refuse = (problem: string): PuzzleError => new PuzzleError('invalid-marks', problem);
  if (typeof marks !== 'object' || marks === null || Array.isArray(marks)) {
    throw refuse('Marks are an object of grids, such as { cells: [[1, null], …] }.');
  }
  const values = start.slice();
  for (const layer of markedLayers(board)) {
    const grid = withoutMargins(board, layer, marks[layer] ?? []);
    const [height, width] = [board.heightOf(layer), board.widthOf(layer)];
    if (!Array.isArray(grid) || grid.length > height || grid.some((row) => !Array.isArray(row) || row.length > width)) {
      throw refuse(`marks.${layer} must be ${height} rows of ${width} values.`);
    }
    grid.forEach((line, row) =>
      line.forEach((value, col) => {
        const position = board.position(layer, row, col);
        if (value === null || value === undefined || !board.isFloor(position)) return;
        if (!Number.isInteger(value) || value < 0 || value > 0x7fff) {
          throw refuse(`The mark at ${say(board.name(position))} must be null or a whole number from 0 to 32767.`);
        }
        if (value > 0 || board.lowest[position] === 0) values[position] = value;
      }),
    );
  }
  return values;
}
