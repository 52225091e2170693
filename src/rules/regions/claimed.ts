import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { not, type Literal } from '../../model/network.js';
import { piecesOf } from './pieces.js';
import { territoryOf, type IslandSizes } from './territory.js';

/**
 * Every 0 of the board hangs together with a clue. Each clue must have its `island` constraint.
 * Arguments: `unreachable`.
 */
export const claimed = defineRule<{ board: Board; sizes: IslandSizes }>({
  check({ board, region, sizes }, values) {
    const open = region.filter((cell) => values[cell] !== 1);
    return piecesOf(board, open)
      .filter((space) => !space.some((cell) => sizes.has(cell)))
      .map((space) => ({ at: space.filter((cell) => values[cell] === 0) }))
      .filter(({ at }) => at.length > 0);
  },

  post({ region, sizes }, network) {
    const owners = region.map((): Literal[] => []);
    for (const clue of sizes.keys()) {
      for (const [cell, member] of territoryOf(network, clue, sizes)) owners[cell].push(member);
    }
    owners.forEach((choices, cell) => {
      network.argue('same');
      network.atMostOne(choices);
      network.argue('unreachable');
      network.atLeastOne([not(network.is(cell, 0)), ...choices]);
    });
  },
});
