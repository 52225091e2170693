import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { FALSE, type Literal, type Network } from '../../model/network.js';
import { postCountByHalves } from '../counting/halves.js';
import { postArc } from './arcs.js';
import { postContacts } from './contacts.js';
import { territoryOf, type IslandSizes, type Territory } from './territory.js';

/** A smaller island has few enough shapes for the search to try them. */
const LARGE_ISLAND = 12;
/** A count takes clauses by its cells times its total, which is too many on a larger board. */
const MOST_CELLS_TO_COUNT = 225;

/** Counts the cells of the large islands, and those of the sea, which has all that the clues leave over. */
function postCounts(network: Network, sizes: IslandSizes): void {
  const { board } = network;
  const cells = board.all('cells');
  const sea = [...sizes.values()].reduce((left, size) => left - size, cells.length);
  if (sea < 0) return network.atLeastOne([]);
  const large = [...sizes].filter(([, size]) => size >= LARGE_ISLAND);
  if (large.length === 0 || cells.length > MOST_CELLS_TO_COUNT) return;
  for (const [clue, size] of large) postCountByHalves(network, territoryOf(network, clue, sizes), size);
  const hasUnknownSize = [...sizes.values()].includes(0);
  if (hasUnknownSize) return;
  postCountByHalves(network, new Map(cells.map((cell) => [cell, network.is(cell, 1)])), sea);
}

/** Along the rim, "the cell belongs to the island", with one `FALSE` for each stretch that is out of its reach. */
function shoreOf(territory: Territory, rim: Region): Literal[] {
  const members = rim.map((cell) => territory.get(cell) ?? FALSE);
  return members.filter((member, place) => member !== FALSE || members[place - 1] !== FALSE);
}

/**
 * What follows for the `island`s from the sea between them being `connected`: they form no ring, none comes to the
 * rim twice, and the sea has the cells that they leave. It is an implied constraint for the search alone. The region is
 * the board's rim, in order.
 */
export const wholeSea = defineRule<{ board: Board; sizes: IslandSizes }>({
  check: () => [],

  post({ board, region, sizes }, network) {
    if (!network.isForSearch || board.rows < 2 || board.cols < 2) return;
    const territories = [...sizes.keys()].map((clue) => territoryOf(network, clue, sizes));
    postContacts(network, territories);
    postCounts(network, sizes);
    for (const territory of territories) {
      const shore = shoreOf(territory, region);
      if (shore.length > 3) postArc(network, shore);
    }
  },
});
