import type { Token } from '../../codecs/alphabet.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Drawing, Look } from '../../model/look.js';
import { counted, t } from '../../model/phrase.js';
import { sight } from '../../rules/counting/sight.js';

type Picture = (cell: Position, clue: Token) => Look[];

function lookout(board: Board, cell: Position, amount: number, looks: Look[]): Constraint {
  // One cell more than it may see is enough to tell that it sees too many.
  const arms = DIRECTIONS.map((step) => board.ray(cell, step).slice(0, amount));
  return sight({
    role: 'sight',
    region: arms.flat(),
    about: cell,
    arms,
    total: amount - 1,
    looks,
    dims: true,
    wording() {
      const name = t`the ${amount} at ${board.name(cell)}`;
      const cells = counted(amount, t`cell`, t`cells`);
      return {
        name,
        demand: t`${name} must see exactly ${cells}, itself included.`,
        broken: ({ kind }) => (kind === 'too-many' ? t`${name} sees too many cells.` : t`${name} sees too few cells.`),
        because: {
          'sees-too-many': t`${name} would otherwise see more than ${cells}`,
          'sees-too-few': t`${name} cannot see ${cells} without looking that far`,
        },
      };
    },
  });
}

/** Numbers that count the unshaded cells in sight along their row and column. A `?` is only drawn. */
export function lookouts(
  board: Board,
  tokens: readonly Token[],
  looksOf: Picture,
): { constraints: Constraint[]; drawings: Drawing[] } {
  return {
    constraints: tokens.flatMap((clue, cell) =>
      Number(clue) ? lookout(board, cell, Number(clue), looksOf(cell, clue)) : [],
    ),
    drawings: tokens.flatMap((clue, cell) => (clue === '?' ? { region: [cell], looks: looksOf(cell, clue) } : [])),
  };
}
