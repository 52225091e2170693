import type { Region } from '../../model/coord.js';
import { not, type Literal, type Network, type Propagator } from '../../model/network.js';

/** Up to this many literals, clauses are smaller and faster than a propagator. */
const FEW = 5;

/** For each position, "it holds the value". A loop, as `map` would leave a closure behind for each of a board's many clues. */
export function placesOf(network: Network, region: Region, value: number): Literal[] {
  const places = region.slice();
  for (let index = 0; index < region.length; index++) places[index] = network.is(region[index], value);
  return places;
}

/** From `min` to `max` of the literals are true. Arguments: `count-reached`, `count-needs-all`. */
export function postBetween(network: Network, literals: readonly Literal[], min: number, max: number): void {
  if (max < literals.length) {
    network.argue('count-reached');
    postAtMost(network, literals, max);
  }
  if (min > 0) {
    network.argue('count-needs-all');
    if (min === 1) network.atLeastOne(literals);
    else postAtMost(network, literals.map(not), literals.length - min);
  }
}

/** Hints tell its two halves apart by these arguments. A search is faster with both in one. */
export function postExactlyOne(network: Network, literals: readonly Literal[], atMost: string, atLeast: string): void {
  if (network.isForSearch) return network.exactlyOne(literals);
  network.argue(atMost);
  network.atMostOne(literals);
  network.argue(atLeast);
  network.atLeastOne(literals);
}

export function postAtMost(network: Network, literals: readonly Literal[], limit: number): void {
  if (limit >= literals.length) return;
  if (limit < 0) network.atLeastOne([]);
  else if (limit === 1) network.atMostOne(literals);
  else if (limit === 0 || limit === literals.length - 1 || literals.length <= FEW) {
    forbidSubsets(network, literals, limit + 1, 0, []);
  } else {
    const watcher = network.add(noMoreThan(literals, limit));
    for (const literal of literals) watcher.onTrue(literal);
  }
}

function forbidSubsets(
  network: Network,
  literals: readonly Literal[],
  size: number,
  from: number,
  clause: Literal[],
): void {
  if (clause.length === size) return network.atLeastOne(clause);
  for (let index = from; index <= literals.length - size + clause.length; index++) {
    clause.push(not(literals[index]));
    forbidSubsets(network, literals, size, index + 1, clause);
    clause.pop();
  }
}

function noMoreThan(literals: readonly Literal[], limit: number): Propagator {
  return {
    cost: 0,
    propagate(facts) {
      let held = 0;
      for (const literal of literals) {
        if (facts.isTrue(literal) && ++held > limit) return facts.implyLazily(not(literal), 0);
      }
      if (held < limit) return true;
      for (const literal of literals) if (!facts.isTrue(literal)) facts.implyLazily(not(literal), 0);
      return true;
    },
    explain(past, _conclusion, _tag, reason) {
      let needed = limit;
      for (const literal of literals) if (past.wasTrue(literal) && needed-- > 0) reason.push(literal);
    },
  };
}
