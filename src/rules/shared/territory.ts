import type { Position } from '../../model/coord.js';
import { TRUE, type Literal, type Network } from '../../model/network.js';

/** The size of the island at each clue's cell, which takes no mark. 0 allows any size. */
export type IslandSizes = ReadonlyMap<Position, number>;

/** The cells that an island could get to on an empty board, its clue first, each with "it belongs to the island". */
export type Territory = Map<Position, Literal>;

const known = new WeakMap<Network, Territory[]>();

/** All rules that ask about the same clue share its territory. */
export function territoryOf(network: Network, sizes: IslandSizes, clue: Position): Territory {
  const territories = known.get(network) ?? [];
  known.set(network, territories);
  return (territories[clue] ??= stakeOut(network, sizes, clue));
}

function stakeOut(network: Network, sizes: IslandSizes, clue: Position): Territory {
  const { board } = network;
  const isForeign = (cell: Position): boolean => cell !== clue && sizes.has(cell);
  const territory = new Map([[clue, TRUE]]);
  for (let edge = [clue], size = 1; edge.length > 0 && size !== sizes.get(clue); size++) {
    edge = edge
      .flatMap((cell) => board.neighbours(cell))
      .filter((cell) => {
        const isNew = !territory.has(cell) && !isForeign(cell) && !board.neighbours(cell).some(isForeign);
        if (isNew) territory.set(cell, network.newFlag());
        return isNew;
      });
  }
  return territory;
}
