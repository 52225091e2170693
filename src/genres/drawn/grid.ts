import { cellsOf } from '../../codecs/alphabet.js';
import type { Board } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import { MAX_SIDE, checkLimit } from '../../model/limits.js';
import type { LineLook, Look } from '../../model/look.js';
import type { Decoration } from '../shared/drawings.js';
import type { Clues } from './data.js';
import { positionAt, stepsAlong, straightRuns, type Segment } from './geometry.js';
import { BOLD, disc } from './pieces.js';

const BORDER = { colour: 'ink', ruling: 'border' } as const;

/** The cells of the grid, without its margins and holes. */
export function gridCells({ grid }: Pick<Clues, 'grid'>): Position[] {
  return cellsOf(grid).flatMap((token, cell) => (token ? [] : cell));
}

/** Each edge of these cells, and whether it is on their outline. */
export function edgesOf(board: Board, cells: readonly Position[]): Map<Position, boolean> {
  const edges = new Map<Position, boolean>();
  for (const edge of cells.flatMap((cell) => board.edgesAround(cell))) edges.set(edge, !edges.has(edge));
  return edges;
}

/** Lines are followed step by step, and no real drawing has more than a few along each edge of the largest board. */
export function checkLineLength(drawings: readonly Decoration[]): void {
  let length = 0;
  for (const drawn of drawings) {
    const corners = (drawn.type === 'line' && drawn.points) || [];
    corners.slice(1).forEach(([x, y], index) => (length += Math.hypot(x - corners[index][0], y - corners[index][1])));
  }
  checkLimit(length, 10 * MAX_SIDE ** 2, 'cells of drawn line');
}

/** A bold black line that keeps to the grid. */
export function isBorder(drawn: Decoration): drawn is LineLook {
  if (drawn.type !== 'line' || drawn.colour !== '#000000' || drawn.dashes || drawn.fill) return false;
  const { points = [], width = BOLD } = drawn;
  const keepsToGrid = ([x, y]: Point, index: number): boolean =>
    Number.isInteger(x) &&
    Number.isInteger(y) &&
    (index === 0 || x === points[index - 1][0] || y === points[index - 1][1]);
  return width >= BOLD && points.every(keepsToGrid);
}

/** The edges that the setter's borders run along. */
export function borderEdges(board: Board, drawings: readonly Decoration[]): Set<Position> {
  const middles = drawings.filter(isBorder).flatMap(({ points = [] }) => stepsAlong(points));
  return new Set(middles.flatMap((middle) => positionAt(board, middle) ?? []));
}

/** A border of the usual weight is ruled like the frame. */
export function ruled(drawn: Decoration): Decoration {
  return isBorder(drawn) && drawn.width === BOLD ? { ...drawn, ...BORDER } : drawn;
}

export function gridLooks(board: Board, clues: Clues): Look[] {
  const { gridLines, frame } = clues;
  const erased = new Set(clues.erased.map((middle) => positionAt(board, middle)));
  const edges = [...edgesOf(board, gridCells(clues))].filter(([edge]) => !erased.has(edge));
  const lines = (framing: boolean, style: Partial<LineLook>): Look[] => {
    const chosen = edges.filter(([, isOutline]) => (isOutline && frame) === framing);
    const segments = chosen.map(([edge]) => board.endsOf(edge).map((end) => board.centre(end)) as unknown as Segment);
    return straightRuns(segments).map((points) => ({ type: 'line', points, ...style }));
  };
  const dashes = gridLines === 'dashed' ? [0.1, 0.1] : undefined;
  // The usual grey would vanish between two grey cells.
  const colour = clues.drawings.some(({ type }) => type === 'fill') ? 'muted' : 'grid';
  const inner = gridLines === 'none' ? [] : lines(false, { colour, ruling: 'hairline', dashes });
  return [...inner, ...lines(true, BORDER)];
}

export function cornerDots(board: Board, clues: Clues): Look[] {
  if (!clues.cornerDots) return [];
  const corners = new Set([...edgesOf(board, gridCells(clues)).keys()].flatMap((edge) => board.endsOf(edge)));
  return [...corners].map((corner) => disc(0.06, { fill: 'muted' }, board.centre(corner)));
}
