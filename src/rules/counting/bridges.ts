import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { not, type Facts } from '../../model/network.js';
import { highestOf, lowestOf } from '../shared/candidates.js';
import { postSumAtMost } from '../sums/sum-bounds.js';

const ARGUMENTS = ['count-reached', 'every-way'];
const [SETTLED, EVERY_WAY] = ARGUMENTS.keys();

const sumOf = (amounts: number[]): number => amounts.reduce((sum, amount) => sum + amount, 0);

/** Finishes an island that has all its bridges, needs all that it can get, or has one way left open. Or else starts it. */
function settle(facts: Facts, ways: Region, total: number): boolean {
  const least = ways.map((way) => lowestOf(facts.candidates(way)));
  const most = ways.map((way) => highestOf(facts.candidates(way)));
  const open = [...ways.keys()].filter((place) => least[place] < most[place]);
  if (open.length === 0) return true;

  function fill(amountAt: (place: number) => number, isRuledOut: (value: number, place: number) => boolean): boolean {
    const reason = ways.flatMap((way, place) =>
      [0, 1, 2].filter((value) => isRuledOut(value, place)).map((value) => not(facts.is(way, value))),
    );
    return open.every((place) => facts.imply(facts.is(ways[place], amountAt(place)), reason, SETTLED));
  }

  const isBelow = (value: number, place: number): boolean => value < least[place];
  const isAbove = (value: number, place: number): boolean => value > most[place];
  const isSettled = (value: number, place: number): boolean => place !== open[0] && value !== least[place];
  if (sumOf(least) === total) return fill((place) => least[place], isBelow);
  if (sumOf(most) === total) return fill((place) => most[place], isAbove);
  if (open.length === 1 && sumOf(least) + 1 === total) return fill(() => 1, isSettled);
  return useEveryWay(facts, ways, total);
}

/** With one way fewer, even double bridges would not be enough. */
function useEveryWay(facts: Facts, ways: Region, total: number): boolean {
  const unused = ways.map((way) => facts.is(way, 0));
  const closed = unused.filter((literal) => facts.isTrue(literal));
  if (2 * (ways.length - closed.length - 1) >= total) return true;
  return unused.every((literal) => closed.includes(literal) || facts.imply(not(literal), closed, EVERY_WAY));
}

/**
 * The region's ways, each with up to two bridges, have `total` between them. Faults: `too-large`, `too-small`.
 * Arguments, in the order in which people learn them: `count-reached`, `every-way`, `sum-bounds`.
 */
export const bridges = defineRule<{ total: number }>({
  check({ region, total }, values) {
    const marked = region.filter((way) => values[way] !== UNDECIDED);
    const value = marked.reduce((sum, way) => sum + values[way], 0);
    if (value > total) return [{ kind: 'too-large', at: region, value }];
    return value < total && marked.length === region.length ? [{ kind: 'too-small', at: region, value }] : [];
  },

  post({ region, total }, network) {
    network.argue('count-reached');
    if (total === 1) for (const way of region) network.atLeastOne([not(network.is(way, 2))]);
    const watcher = network.add({
      cost: 0,
      propagate: (facts) => settle(facts, region, total),
      argument: (tag) => ARGUMENTS[tag],
    });
    for (const way of region) watcher.onChange(way);
    network.argue('sum-bounds');
    for (const sign of [1, -1])
      postSumAtMost(
        network,
        region,
        region.map(() => sign),
        sign * total,
      );
  },
});
