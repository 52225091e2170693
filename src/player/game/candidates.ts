import { range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { penAt } from '../../model/puzzle.js';
import type { Game } from './game.js';
import type { Sight } from './sight.js';

/** Past this many values nobody lists a cell's candidates. */
export const MOST_CANDIDATES = 25;

/** Every value of a cell that takes pencil marks, and none of any other position. */
export function pencilRange({ puzzle }: Game, at: Position): number[] {
  const [lowest, highest] = [puzzle.board.lowest[at], puzzle.board.highest[at]];
  const pen = penAt(puzzle, at);
  return pen?.type === 'digits' && !pen.along && highest <= MOST_CANDIDATES ? range(highest - lowest + 1, lowest) : [];
}

/** The values of a cell that it does not see. */
export function candidatesOf(game: Game, sight: Sight, cell: Position): number[] {
  return pencilRange(game, cell).filter((digit) => !sight.digitsSeenFrom(cell).has(digit));
}
