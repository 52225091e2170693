import { Board } from '../model/board.js';
import { DIRECTIONS, type Coord, type Offset, type Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import type { LinePen } from '../model/pen.js';
import type { Random } from './random.js';

/** Clockwise from north, so that the even ones share a side with the cell. */
const RING: readonly Offset[] = [
  [-1, 0],
  [-1, 1],
  [0, 1],
  [1, 1],
  [1, 0],
  [1, -1],
  [0, -1],
  [-1, -1],
];

const SWEEPS = 30;

/**
 * Cells in one piece and without holes, whose outline never touches itself. From 0 up, `winding` is how much a long
 * outline is favoured. With `start` and `cells` it reshapes only that part of an earlier area.
 */
function randomArea(
  board: Board,
  random: Random,
  winding: number,
  start?: Uint8Array,
  cells = board.all('cells'),
): Uint8Array {
  const inside = start?.slice() ?? new Uint8Array(board.rows * board.cols);
  if (!start) for (const cell of board.row(board.rows >> 1)) inside[cell] = 1;
  for (let tries = SWEEPS * cells.length; tries > 0; tries--) {
    const cell = random.pick(cells);
    const ring = RING.map((offset) => inside[board.step(cell, offset) ?? -1] ?? 0);
    const changes = ring.filter((value, at) => value !== ring[(at + 1) % RING.length]).length;
    const sidesAlike = ring.filter((value, at) => at % 2 === 0 && value === inside[cell]).length;
    // One unbroken stretch of each kind around the cell, both meeting it at a side, keeps the shape whole.
    if (changes !== 2 || sidesAlike === 0 || sidesAlike === 4) continue;
    if (random.chance(0.5 * Math.exp(winding * (sidesAlike - 2)))) inside[cell] ^= 1;
  }
  return inside;
}

/** The board whose cells are the faces that a loop encloses. */
function facesOf(board: Board, route: LinePen['route']): Board {
  return route === 'along' ? board : new Board(board.rows - 1, board.cols - 1);
}

/** The outline of an area of `facesOf(board, route)`, as lines on the board's edges. */
function outline(board: Board, route: LinePen['route'], inside: Uint8Array): Values {
  const faces = facesOf(board, route);
  const values = new Int16Array(board.size);
  const edgesAround = (face: Position): Position[] => {
    if (route === 'along') return board.edgesAround(face);
    const { row, col } = faces.coord(face);
    const [, right, below] = board.edgesAround(board.cell(row, col));
    const [above, , , left] = board.edgesAround(board.cell(row + 1, col + 1));
    return [right, below, above, left];
  };
  for (const face of faces.all('cells')) if (inside[face]) for (const edge of edgesAround(face)) values[edge] ^= 1;
  return values;
}

/** The area that a loop encloses: the inverse of `outline`. */
function enclosed(board: Board, route: LinePen['route'], lines: Values): Uint8Array {
  const faces = facesOf(board, route);
  const inside = new Uint8Array(faces.rows * faces.cols);
  for (const face of faces.all('cells')) {
    const { row, col } = faces.coord(face);
    const leftSide = route === 'along' ? board.position('edgesV', row, col) : board.position('edgesH', row + 1, col);
    inside[face] = (col > 0 ? inside[face - 1] : 0) ^ lines[leftSide];
  }
  return inside;
}

export function randomLoop(board: Board, route: LinePen['route'], random: Random, winding: number): Values {
  return outline(board, route, randomArea(facesOf(board, route), random, winding));
}

/** The cells to which a line runs from a cell. */
export function joinedTo(board: Board, lines: Values, cell: Position): Position[] {
  const edges = board.edgesAround(cell);
  const ways = DIRECTIONS.filter((_, direction) => lines[edges[direction]]);
  return board.neighbours(cell, ways);
}

/** The cells that are at most `reach` rows and columns away. */
export function cellsNear(board: Board, { row, col }: Coord, reach: number): Position[] {
  return board.all('cells').filter((cell) => {
    const at = board.coord(cell);
    return Math.abs(at.row - row) <= reach && Math.abs(at.col - col) <= reach;
  });
}

/** The same loop, led another way around one cell. */
export function reroute(
  board: Board,
  route: LinePen['route'],
  random: Random,
  winding: number,
  lines: Values,
  near: Position,
  reach = 2,
): Values {
  const faces = facesOf(board, route);
  const nearby = cellsNear(faces, board.coord(near), reach);
  return outline(board, route, randomArea(faces, random, winding, enclosed(board, route, lines), nearby));
}
