import { toGrid, type TokenGrid } from '../codecs/alphabet.js';
import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import type { Mechanics, Placement } from '../model/mechanics.js';
import { gridAt } from './sliding/grid.js';
import type { SlidingMechanics } from './sliding/mechanics.js';
import { SokobanMechanics } from './sokoban/mechanics.js';

function sokobanLines(board: Board, { warehouse }: SokobanMechanics, [keeper, ...boxes]: Placement): string[] {
  const hasBox = warehouse.occupied(boxes);
  const signOf = (cell: Position): string => {
    if (board.material(cell) === 'wall') return '#';
    const [empty, box, man] = warehouse.isGoal[cell] ? '.*+' : ' $@';
    if (cell === keeper) return man;
    return hasBox[cell] ? box : empty;
  };
  return toGrid(board.all('cells').map(signOf), board.cols).map((row) => row.join('').trimEnd());
}

function slidingLines(mechanics: SlidingMechanics, placement: Placement): string[] {
  const width = Math.max(1, ...mechanics.pieces.map(({ label }) => label.length));
  const linesOf = (grid: TokenGrid): string[] =>
    grid.map((row) => row.map((label) => (label || '.').padStart(width)).join(' '));
  const homes = mechanics.pieces.map(({ home }) => home);
  const goal = linesOf(gridAt(mechanics, homes));
  return linesOf(gridAt(mechanics, placement)).map(
    (line, row) => `${line}  ${row === 0 ? 'goal:' : '     '}  ${goal[row]}`,
  );
}

/** A position and its goal in characters, for people to look at. */
export function pictureOf(board: Board, mechanics: Mechanics, placement = mechanics.start): string {
  const lines =
    mechanics instanceof SokobanMechanics
      ? sokobanLines(board, mechanics, placement)
      : slidingLines(mechanics as SlidingMechanics, placement);
  return lines.join('\n');
}
