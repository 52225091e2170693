import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { FALSE, type Literal } from '../../model/network.js';
import { postArc } from './arcs.js';
import { postContacts } from './contacts.js';
import { territoryOf, type IslandSizes, type Territory } from './territory.js';

/** Along the rim, "the cell belongs to the island", with one `FALSE` for each stretch that is out of its reach. */
function shoreOf(territory: Territory, rim: Region): Literal[] {
  const members = rim.map((cell) => territory.get(cell) ?? FALSE);
  return members.filter((member, place) => member !== FALSE || members[place - 1] !== FALSE);
}

/**
 * What follows for the `island`s from the sea between them being `connected`: they form no ring, and none comes to the
 * rim twice. It is an implied constraint for the search alone. The region is the board's rim, in order.
 */
export const wholeSea = defineRule<{ board: Board; sizes: IslandSizes }>({
  check: () => [],

  post({ board, region, sizes }, network) {
    if (!network.isForSearch || board.rows < 2 || board.cols < 2) return;
    const territories = [...sizes.keys()].map((clue) => territoryOf(network, clue, sizes));
    postContacts(network, territories);
    for (const territory of territories) {
      const shore = shoreOf(territory, region);
      if (shore.length > 3) postArc(network, shore);
    }
  },
});
