import pzpr from 'pzpr';
import { serialize } from '../../src/formats/serialize.ts';

/**
 * Whether pzpr, reading our link, takes the digits for a solution. It does not see a changed given.
 * `rim` rows and columns of ours lie outside its board.
 */
export function digitJudge(puzzle, rim = 0) {
  const game = new pzpr.Puzzle({ type: 'player' }).open(serialize(puzzle, { format: 'puzzlink' }));
  return (_, { cells }) => {
    game.board.cell.each((cell) => {
      cell.anum = cells[(cell.by >> 1) + rim][(cell.bx >> 1) + rim] || -1;
    });
    return game.check(true).complete;
  };
}
