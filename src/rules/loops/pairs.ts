import { range, type Board } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { FALSE, TRUE, not, type Literal, type Network } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';

export interface PairTerms {
  board: Board;
  /** The cells that hold each label. */
  pairs: readonly Region[];
}

/** Past this many cells times labels, a cell's label is spelt in binary, which takes less room and deduces less. */
const MOST_FLAGS = 150_000;

export const hasFlagPerLabel = ({ board, pairs }: PairTerms): boolean =>
  board.rows * board.cols * pairs.length <= MOST_FLAGS;

/** For each cell, the flags that spell the label of the line through it. */
export const labelsOf = oncePerKey((network: Network, pairs: readonly Region[]): Literal[][] => {
  const { board } = network;
  const isUnary = hasFlagPerLabel({ board, pairs });
  const places = range(isUnary ? pairs.length : Math.ceil(Math.log2(pairs.length)));
  const spelling = (label: number): Literal[] =>
    places.map((place) => ((isUnary ? place === label : (label >> place) & 1) ? TRUE : FALSE));
  const given = new Map(pairs.flatMap((cells, label) => cells.map((cell) => [cell, spelling(label)] as const)));
  return board.all('cells').map((cell) => {
    const known = given.get(cell);
    if (known) return known;
    const flags = places.map(() => network.newFlag());
    if (isUnary) network.atMostOne(flags);
    return flags;
  });
});

/** No lines across the region's edges lead from one label to another. A fault is at two such cells. Argument: `mismatch`. */
export const pairsApart = defineRule<PairTerms>({
  check({ board, region, pairs }, values) {
    const pieces = new DisjointSets(board.size);
    for (const edge of region) {
      if (values[edge] === 1) pieces.join(...(board.cellsBeside(edge) as [Position, Position]));
    }
    const firstIn = new Map<number, Position>();
    const faults: Fault[] = [];
    for (const pair of pairs) {
      for (const cell of pair) {
        const first = firstIn.get(pieces.find(cell)) ?? cell;
        firstIn.set(pieces.find(cell), first);
        if (!pair.includes(first)) faults.push({ at: [first, cell] });
      }
    }
    return faults;
  },

  post({ board, region, pairs }, network) {
    network.argue('mismatch');
    const labels = labelsOf(network, pairs);
    for (const edge of region) {
      const noLine = network.is(edge, 0);
      const [one, other] = board.cellsBeside(edge).map((cell) => labels[cell]);
      one.forEach((flag, place) => {
        network.atLeastOne([noLine, not(flag), other[place]]);
        network.atLeastOne([noLine, flag, not(other[place])]);
      });
    }
  },
});
