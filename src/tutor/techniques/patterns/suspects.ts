import type { Position } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import type { Context } from '../family.js';
import { positionsAround } from './notation.js';

/** How far apart, in cells, two places may be and still be seen in one look. */
const SIGHT = 5;
const FEW_CANDIDATES = 3;
const LARGEST_SMALL_VALUE = 4;

/** The open marks at a position. What a known solution holds cannot be refuted, and is left out. */
function doubtfulAt(position: Position, { reasoner, solution }: Context): Literal[] {
  const isDoubtful = (literal: Literal): boolean =>
    reasoner.isOpen(literal) && reasoner.variables.valueOf(literal) !== solution?.[position];
  return reasoner.choicesAt(position).filter(isDoubtful);
}

/**
 * The marks that are worth supposing at a position. Among many candidates people weigh only the small ones, those that
 * stand next door, and one that stands for all the large ones.
 */
export function suspectsAt(position: Position, context: Context): Literal[] {
  const { puzzle, reasoner } = context;
  const doubtful = doubtfulAt(position, context);
  if (doubtful.length <= FEW_CANDIDATES) return doubtful;
  const isWeighed = (value: number): boolean =>
    value <= LARGEST_SMALL_VALUE ||
    puzzle.board.neighbours(position).some((next) => reasoner.isTrue(reasoner.is(next, value)));
  return doubtful.filter((literal) => literal === doubtful.at(-1) || isWeighed(reasoner.variables.valueOf(literal)));
}

/** The other values of a place that has several, or else the same value at the places nearby. */
export function siblingsOf(supposed: Literal, context: Context): Literal[] {
  const { puzzle, reasoner } = context;
  const { variables } = reasoner;
  const place = variables.positionOf(supposed);
  if (!variables.commits(not(supposed))) return doubtfulAt(place, context);
  return positionsAround(puzzle.board, place, SIGHT)
    .flatMap((position) => suspectsAt(position, context))
    .filter((other) => variables.valueOf(other) === variables.valueOf(supposed));
}
