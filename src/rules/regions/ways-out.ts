import type { Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { FALSE, not, type Literal, type Network } from '../../model/network.js';
import { watchMembers } from './members.js';

/**
 * Keeps the nodes of any graph in one piece: every group needs a way out. The reason is the group's other ways out.
 * Arguments: `cut-point`, `unreachable`.
 */
export function postWaysOut(network: Network, nodes: Region, ends: readonly Region[], links: Literal[]): void {
  const watcher = network.add({
    cost: 2,
    propagate(facts) {
      const groups = new DisjointSets(network.board.size);
      ends.forEach(([a, b], index) => facts.isTrue(links[index]) && groups.join(a, b));
      const waysOut = new Map(nodes.map((node): [number, Literal[]] => [groups.find(node), []]));
      ends.forEach(([a, b], index) => {
        if (groups.find(a) !== groups.find(b))
          for (const end of [a, b]) waysOut.get(groups.find(end))?.push(links[index]);
      });
      return (
        waysOut.size < 2 ||
        [...waysOut.values()].every((ways) => {
          const [open = FALSE, other] = ways.filter((way) => !facts.isFalse(way));
          return other !== undefined || facts.imply(open, ways.filter((way) => way !== open).map(not), open);
        })
      );
    },
    argument: (tag) => (tag === FALSE ? 'unreachable' : 'cut-point'),
  });
  watchMembers(watcher, links);
}
