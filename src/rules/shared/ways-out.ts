import { DisjointSets } from '../../model/disjoint-sets.js';
import { not, type Literal, type Network } from '../../model/network.js';

/**
 * Keeps the nodes of any graph, numbered from 0, in one piece: every group needs a way out. The reason is the group's
 * other ways out. Arguments: `cut-point`, `unreachable`.
 */
export function postWaysOut(
  network: Network,
  nodeCount: number,
  ends: readonly (readonly number[])[],
  links: readonly Literal[],
): void {
  const watcher = network.add({
    cost: 2,
    propagate(facts) {
      const groups = new DisjointSets(nodeCount);
      links.forEach((link, index) => facts.isTrue(link) && groups.join(ends[index][0], ends[index][1]));
      if (groups.count < 2) return true;
      const waysOut = Array.from({ length: nodeCount }, (): Literal[] => []);
      links.forEach((link, index) => {
        const a = groups.find(ends[index][0]);
        const b = groups.find(ends[index][1]);
        if (a === b) return;
        waysOut[a].push(link);
        waysOut[b].push(link);
      });
      return waysOut.every((ways, node) => {
        if (groups.find(node) !== node) return true;
        const open = ways.filter((way) => !facts.isFalse(way));
        if (open.length > 1) return true;
        const closed = ways.filter((way) => way !== open[0]).map(not);
        return open.length > 0 ? facts.imply(open[0], closed, 1) : facts.fail(closed);
      });
    },
    argument: (tag) => (tag ? 'cut-point' : 'unreachable'),
  });
  for (const link of links) {
    watcher.onTrue(link);
    watcher.onTrue(not(link));
  }
}
