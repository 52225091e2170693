import { not, type Literal, type Network } from '../../model/network.js';

/** Ties the literals to `totals`, of which exactly one is true: `totals[n]` says that n of the literals are. */
export function postTally(network: Network, literals: readonly Literal[], totals: readonly Literal[]): void {
  network.argue('count-reached');
  postCeiling(network, literals, totals);
  network.argue('count-needs-all');
  postCeiling(network, literals.map(not), totals.toReversed());
}

/** No more of the literals are true than the total says. */
function postCeiling(network: Network, literals: readonly Literal[], totals: readonly Literal[]): void {
  const watcher = network.add({
    cost: 0,
    propagate(facts) {
      const held = literals.filter((literal) => facts.isTrue(literal));
      for (let total = 0; total < held.length; total++) {
        if (!facts.isFalse(totals[total]) && !facts.imply(not(totals[total]), held.slice(0, total + 1))) return false;
      }
      if (totals.findLastIndex((total) => !facts.isFalse(total)) > held.length) return true;
      const reason = held.concat(totals.slice(held.length + 1).map(not));
      return literals.every((literal) => facts.isTrue(literal) || facts.imply(not(literal), reason));
    },
  });
  for (const literal of [...literals, ...totals.map(not)]) watcher.onTrue(literal);
}
