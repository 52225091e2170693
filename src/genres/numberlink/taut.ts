// What holds of lines that are pulled taut. The solver tries such lines first, and a puzzle with one solution has no others.
import { range, type Board } from '../../model/board.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { not, type Literal, type Network } from '../../model/network.js';
import { labelsOf, type PairTerms } from '../../rules/loops/pairs.js';

/** Two sides of a cell, by their places in `DIRECTIONS`, and the cell that lies inside a line which bends through them. */
export interface Bend {
  cell: Position;
  sides: readonly number[];
  inner: Position;
}

export const linesAt = (network: Network, cell: Position): Literal[] =>
  network.board.edgesAround(cell).map((edge) => network.is(edge, 1));

export const fills = (board: Board, lines: Values): boolean =>
  board.all('cells').every((cell) => board.edgesAround(cell).some((edge) => lines[edge] === 1));

export function bendsOn(board: Board): Bend[] {
  return board.all('cells').flatMap((cell) =>
    range(4).flatMap((first) => {
      const sides = [first, (first + 1) % 4];
      const [down, right] = [0, 1].map((axis) => DIRECTIONS[sides[0]][axis] + DIRECTIONS[sides[1]][axis]);
      const inner = board.step(cell, [down, right]);
      return inner === undefined ? [] : { cell, sides, inner };
    }),
  );
}

function postAfterBend(network: Network, { cell, sides }: Bend, consequences: readonly Literal[]): void {
  const lines = linesAt(network, cell);
  for (const consequence of consequences) network.atLeastOne([...sides.map((side) => not(lines[side])), consequence]);
}

/** A line does not go on from a bend into the cell inside it, as it could take the short cut. */
export function postNoUTurn(network: Network, bend: Bend): void {
  const inside = linesAt(network, bend.inner);
  postAfterBend(
    network,
    bend,
    bend.sides.map((side) => not(inside[(side + 2) % 4])),
  );
}

/** Inside a bend, a cell without a number holds a like bend, as the line could otherwise bend through that cell instead. */
export function postLikeBend(network: Network, bend: Bend): void {
  const inside = linesAt(network, bend.inner);
  postAfterBend(
    network,
    bend,
    bend.sides.map((side) => inside[side]),
  );
}

/** A line never runs beside itself, as it could take the short cut. */
export function postNoDetours(network: Network, { board, pairs }: PairTerms): void {
  const labels = labelsOf(network, pairs);
  for (const edge of board.floor()) {
    const [one, other] = board.cellsBeside(edge).map((cell) => labels[cell]);
    one.forEach((flag, label) => network.atLeastOne([network.is(edge, 1), not(flag), not(other[label])]));
  }
}
