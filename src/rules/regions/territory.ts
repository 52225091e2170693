import type { Position } from '../../model/coord.js';
import { TRUE, type Literal } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';

/** The size of the island at each clue's cell, which takes no mark. 0 allows any size. */
export type IslandSizes = ReadonlyMap<Position, number>;

/** The cells that an island could get to on an empty board, its clue first, each with "it belongs to the island". */
export type Territory = Map<Position, Literal>;

export const territoryOf = oncePerKey((network, clue: Position, sizes: IslandSizes): Territory => {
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
});
