import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { not } from '../../model/network.js';
import { placementsIn } from './placements.js';
import { TETROMINOES, tetrominoShape } from './tetromino-shape.js';

interface UnlikeTerms {
  board: Board;
  /** Each must be the very region of a `tetromino` constraint. */
  rooms: readonly [Region, Region];
  /** The pairs of cells by which the rooms touch, in the order of `rooms`. */
  contacts: readonly Region[];
}

const ARGUMENTS = [...TETROMINOES].map((letter) => `both-${letter}`);

/**
 * If the tetrominoes of two rooms share a side, they differ in shape. A fault's `value` is the shape.
 * Arguments: `both-L`, `both-I`, `both-T`, `both-S`.
 */
export const unlikeTetrominoes = defineRule<UnlikeTerms>({
  check({ board, rooms, contacts }, values) {
    if (!contacts.some(([a, b]) => values[a] === 1 && values[b] === 1)) return [];
    const pieces = rooms.map((room) => room.filter((cell) => values[cell] === 1));
    const [shape, other] = pieces.map((piece) => tetrominoShape(board, piece));
    return shape >= 0 && shape === other ? [{ at: pieces.flat(), value: shape }] : [];
  },

  post({ rooms, contacts }, network) {
    const [first, second] = rooms.map((room) => placementsIn(network, room).shapesAt);
    for (const [a, b] of contacts) {
      const others = second.get(b) ?? [];
      first.get(a)?.forEach((hasShape, shape) => {
        network.argue(ARGUMENTS[shape]);
        network.atLeastOne([not(hasShape), not(others[shape])]);
      });
    }
  },
});
