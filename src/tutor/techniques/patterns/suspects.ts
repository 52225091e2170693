import type { Position } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import type { Context } from '../family.js';
import { positionsAround } from './notation.js';

/** How far apart, in cells, two places may be and still be seen in one look. */
const SIGHT = 5;
const FEW_CANDIDATES = 3;
const LARGEST_SMALL_VALUE = 4;

/**
 * The marks that are worth supposing at a position. What a known solution holds cannot be refuted. Among many candidates
 * people weigh only the small ones and those that stand next door, and ruling out the others seldom leads anywhere.
 */
export function suspectsAt(position: Position, { puzzle, reasoner, solution }: Context): Literal[] {
  const open = reasoner.choicesAt(position).filter((literal) => reasoner.isOpen(literal));
  const isWeighed = (value: number): boolean =>
    open.length <= FEW_CANDIDATES ||
    value <= LARGEST_SMALL_VALUE ||
    puzzle.board.neighbours(position).some((next) => reasoner.isTrue(reasoner.is(next, value)));
  return open.filter((literal) => {
    const value = reasoner.variables.valueOf(literal);
    return value !== solution?.[position] && isWeighed(value);
  });
}

/** The other values of a place that has several, or else the same value at the places nearby. */
export function siblingsOf(supposed: Literal, context: Context): Literal[] {
  const { puzzle, reasoner } = context;
  const { variables } = reasoner;
  const place = variables.positionOf(supposed);
  if (!variables.commits(not(supposed))) return suspectsAt(place, context);
  return positionsAround(puzzle.board, place, SIGHT)
    .flatMap((position) => suspectsAt(position, context))
    .filter((other) => variables.valueOf(other) === variables.valueOf(supposed));
}
