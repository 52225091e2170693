import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { FALSE, not } from '../../model/network.js';
import { postGroupGrowth } from './group-growth.js';
import { postIslandReach } from './island-reach.js';
import { pieceAt } from './pieces.js';
import { territoryOf, type IslandSizes } from './territory.js';

/**
 * The 0s that hang together with the clue at `about` are as many as it says, and hold no other clue.
 * Faults: `two-clues`, `too-large`, `too-small`.
 * Arguments: `finished`, `between`, `too-large`, `only-way-out`, `no-room`, `too-far`, `only-link`.
 */
export const island = defineRule<{ board: Board; sizes: IslandSizes; about: Position }>({
  check({ board, sizes, about }, values) {
    const size = sizes.get(about) as number;
    const land = pieceAt(board, about, (cell) => values[cell] === 0, size ? size + 1 : Infinity);
    const clues = land.filter((cell) => sizes.has(cell));
    if (clues.length > 1) return [{ kind: 'two-clues', at: clues.slice(0, 2).sort((a, b) => a - b) }];
    if (size && land.length > size) return [{ kind: 'too-large', at: land }];
    const space = pieceAt(board, about, (cell) => values[cell] !== 1, size);
    return space.length < size ? [{ kind: 'too-small', at: land }] : [];
  },

  post({ board, sizes, about }, network) {
    const size = sizes.get(about);
    const territory = territoryOf(network, about, sizes);
    for (const [cell, member] of territory) {
      network.argue('same');
      network.atLeastOne([not(member), network.is(cell, 0)]);
      network.argue(size === 1 ? 'finished' : 'between');
      for (const next of board.neighbours(cell)) {
        network.atLeastOne([not(member), not(network.is(next, 0)), territory.get(next) ?? FALSE]);
      }
    }
    const cells = [...territory.keys()];
    const numbers = new Map(cells.map((cell, index) => [cell, index]));
    const layer = {
      members: [...territory.values()],
      neighbours: cells.map((cell) => board.neighbours(cell).flatMap((next) => numbers.get(next) ?? [])),
      marks: cells.map((cell) => network.is(cell, 0)),
      min: size || 1,
      max: size || cells.length,
    };
    postGroupGrowth(network, layer);
    network.argue('too-far');
    postIslandReach(network, layer);
  },
});
