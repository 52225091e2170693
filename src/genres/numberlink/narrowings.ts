import { defineRule, type Constraint } from '../../model/constraint.js';
import type { Values } from '../../model/marks.js';
import type { Narrowing } from '../../model/narrowing.js';
import { not, type Network } from '../../model/network.js';
import { hasFlagPerLabel, labelsOf, type PairTerms } from '../../rules/loops/pairs.js';
import { bendsOn, fills, linesAt, postLikeBend, postNoDetours, postNoUTurn } from './taut.js';

/** A cell has a label just where it has a line. */
function postLabelledIfUsed(network: Network, { pairs }: PairTerms): void {
  labelsOf(network, pairs).forEach((flags, cell) => {
    const lines = linesAt(network, cell);
    const isUsed = network.newFlag();
    network.atLeastOne([not(isUsed), ...flags]);
    network.atLeastOne([not(isUsed), ...lines]);
    for (const sign of [...flags, ...lines]) network.atLeastOne([isUsed, not(sign)]);
  });
}

/** Unless the board is full, like bends can only be asked of those that open downwards: they are pushed down until they stick. */
function postNestedBends(network: Network, { board, pairs }: PairTerms, isFull: boolean): void {
  const ends = new Set(pairs.flat());
  for (const bend of bendsOn(board)) {
    postNoUTurn(network, bend);
    const opensDownwards = bend.inner > bend.cell;
    if (!ends.has(bend.inner) && (isFull || opensDownwards)) postLikeBend(network, bend);
  }
}

/** Only the solver ever sees it. */
const taut = defineRule<PairTerms & { isFull: boolean }>({
  check: () => [],
  post(terms, network) {
    postNoDetours(network, terms);
    postLabelledIfUsed(network, terms);
    postNestedBends(network, terms, terms.isFull);
    if (terms.isFull) for (const cell of terms.board.all('cells')) network.atLeastOne(linesAt(network, cell));
  },
});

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
