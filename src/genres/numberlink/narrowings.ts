import { range, type Board } from '../../model/board.js';
import { defineRule, type Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Narrowing } from '../../model/narrowing.js';
import { not, type Literal, type Network } from '../../model/network.js';
import { hasFlagPerLabel, labelsOf, type PairTerms } from '../../rules/loops/pairs.js';

const linesAt = (network: Network, cell: Position): Literal[] =>
  network.board.edgesAround(cell).map((edge) => network.is(edge, 1));

/** A line never runs beside itself, as it could take the short cut. */
function postNoDetours(network: Network, { board, pairs }: PairTerms): void {
  const labels = labelsOf(network, pairs);
  for (const edge of board.floor()) {
    const [one, other] = board.cellsBeside(edge).map((cell) => labels[cell]);
    one.forEach((flag, label) => network.atLeastOne([network.is(edge, 1), not(flag), not(other[label])]));
  }
  labels.forEach((flags, cell) => {
    const lines = linesAt(network, cell);
    const isUsed = network.newFlag();
    network.atLeastOne([not(isUsed), ...flags]);
    network.atLeastOne([not(isUsed), ...lines]);
    for (const sign of [...flags, ...lines]) network.atLeastOne([isUsed, not(sign)]);
  });
}

/**
 * Inside a line's bend stands a number or a like bend, as the line could otherwise bend through that cell instead.
 * Unless the board is full, that can only be asked of the bends that open downwards: they are pushed down until they stick.
 */
function postNestedBends(network: Network, { board, pairs }: PairTerms, isFull: boolean): void {
  const ends = new Set(pairs.flat());
  for (const cell of board.all('cells')) {
    for (const one of range(4)) {
      const other = (one + 1) % 4;
      const [down, right] = [0, 1].map((axis) => DIRECTIONS[one][axis] + DIRECTIONS[other][axis]);
      const inner = board.step(cell, [down, right]);
      if (inner === undefined) continue;
      const [lines, inside] = [linesAt(network, cell), linesAt(network, inner)];
      const noBend = [not(lines[one]), not(lines[other])];
      for (const back of [one, other]) network.atLeastOne([...noBend, not(inside[(back + 2) % 4])]);
      if (ends.has(inner) || !(isFull || down > 0)) continue;
      for (const onward of [one, other]) network.atLeastOne([...noBend, inside[onward]]);
    }
  }
}

/** Only the solver ever sees it. */
const taut = defineRule<PairTerms & { isFull: boolean }>({
  check: () => [],
  post(terms, network) {
    postNoDetours(network, terms);
    postNestedBends(network, terms, terms.isFull);
    if (terms.isFull) for (const cell of terms.board.all('cells')) network.atLeastOne(linesAt(network, cell));
  },
});

const fills = (board: Board, lines: Values): boolean =>
  board.all('cells').every((cell) => board.edgesAround(cell).some((edge) => lines[edge] === 1));

/**
 * Setters nearly always fill the board with taut lines, so that is tried first. And any solution can be pulled taut,
 * which leaves a cell empty if it changes anything. So if all taut solutions fill the board, there are no others.
 */
export function narrowingsFor(terms: PairTerms): Narrowing[] {
  const pulled = (isFull: boolean) => (): Constraint[] => [
    taut({ ...terms, isFull, region: [], wording: () => ({ name: '', demand: '' }) }),
  ];
  const leavesNoOther = (solutions: readonly Values[]): boolean =>
    solutions.length > 0 && solutions.every((lines) => fills(terms.board, lines));
  return hasFlagPerLabel(terms) ? [{ constraints: pulled(true) }, { constraints: pulled(false), leavesNoOther }] : [];
}
