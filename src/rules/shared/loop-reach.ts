import { not, type Facts, type Literal, type Network } from '../../model/network.js';
import { farEnd, type LineGraph } from './line-graph.js';

/** Rules out the edges that are fenced off from the lines drawn so far. The reason is the fence. */
export function postLoopReach(network: Network, graph: LineGraph): void {
  const { lines, ends, edgesAt } = graph;
  const reached = new Int32Array(edgesAt.length);
  let stamp = 0;

  function flood(facts: Facts, start: number): number[] {
    const area = [start];
    reached[start] = ++stamp;
    for (const node of area) {
      for (const edge of edgesAt[node]) {
        const next = farEnd(graph, edge, node);
        if (reached[next] === stamp || facts.isFalse(lines[edge])) continue;
        reached[next] = stamp;
        area.push(next);
      }
    }
    return area;
  }

  /** The crossed-out edges around the area that was flooded last. */
  function fenceOf(area: number[]): Literal[] {
    const leaving = (node: number): number[] => edgesAt[node].filter((e) => reached[farEnd(graph, e, node)] !== stamp);
    return area.flatMap(leaving).map((edge) => not(lines[edge]));
  }

  const watcher = network.add({
    cost: 2,
    propagate(facts) {
      const anchor = lines.findIndex((line) => facts.isTrue(line));
      if (anchor < 0) return true;
      const home = flood(facts, ends[2 * anchor]);
      const stray = lines.findIndex((line, edge) => reached[ends[2 * edge]] !== stamp && !facts.isFalse(line));
      if (stray < 0) return true;
      const homeFence = fenceOf(home);
      const away = flood(facts, ends[2 * stray]);
      const awayFence = fenceOf(away);
      const reason = [lines[anchor], ...(awayFence.length < homeFence.length ? awayFence : homeFence)];
      const open = away.flatMap((node) => edgesAt[node]).filter((edge) => !facts.isFalse(lines[edge]));
      const drawn = open.find((edge) => facts.isTrue(lines[edge]));
      return (drawn === undefined ? open : [drawn]).every((edge) => facts.imply(not(lines[edge]), reason));
    },
  });
  for (const line of lines) watcher.onTrue(not(line));
}
