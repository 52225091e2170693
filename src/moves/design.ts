import type { Board } from '../model/board.js';
import type { Drawing } from '../model/look.js';
import type { Mechanics } from '../model/mechanics.js';
import type { Design } from '../model/puzzle.js';

/** Its drawings show the start, so whatever draws a puzzle draws this one too. */
export function designOf(board: Board, mechanics: Mechanics): Design {
  const pieces = mechanics.pieces.map(({ cells, looks }, piece): Drawing => ({
    region: cells,
    looks: looks(mechanics.isHome(mechanics.start, piece)),
  }));
  return { board, constraints: [], pens: [], drawings: [...mechanics.ground, ...pieces], mechanics };
}
