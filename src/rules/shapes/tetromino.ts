import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { not } from '../../model/network.js';
import { piecesOf } from '../regions/pieces.js';
import { placementsIn } from './placements.js';
import { tetrominoShape } from './tetromino-shape.js';

/** Up to this size, a room can afford to set each cell against every placement that misses it. */
const SMALL_ROOM = 50;

/**
 * The 1s of the region form one L, I, T or S tetromino.
 * Arguments: `all-cover`, `none-covers`.
 */
export const tetromino = defineRule<{ board: Board }>({
  check({ board, region }, values) {
    const held = region.filter((cell) => values[cell] === 1);
    const open = held.length >= 4 ? held : region.filter((cell) => values[cell] !== 0);
    const fits = piecesOf(board, open).some(
      (piece) => (piece.length > 4 || tetrominoShape(board, piece) >= 0) && held.every((cell) => piece.includes(cell)),
    );
    return fits && held.length <= 4 ? [] : [{ at: held.length > 0 ? held : region }];
  },

  post({ region }, network) {
    const { all, over } = placementsIn(network, region);
    const choices = all.map(({ isTaken }) => isTaken);
    network.exactlyOne(choices);
    for (const [cell, covering] of over) {
      const held = network.is(cell, 1);
      network.argue('none-covers');
      network.atLeastOne([not(held), ...covering.map(({ isTaken }) => isTaken)]);
      network.argue('all-cover');
      for (const { isTaken } of covering) network.atLeastOne([not(isTaken), held]);
      if (region.length > SMALL_ROOM) continue;
      const missing = all.filter(({ cells }) => !cells.includes(cell)).map(({ isTaken }) => isTaken);
      network.atLeastOne([held, ...missing]);
      network.argue('none-covers');
      for (const isTaken of missing) network.atLeastOne([not(isTaken), not(held)]);
    }
  },
});
