import { not, type Facts, type Literal, type Network, type Propagator } from '../../model/network.js';
import { farEnd, type LineGraph } from './line-graph.js';

/** Rules out the edges that are fenced off from the lines drawn so far. The reason is the fence. */
export function postLoopReach(network: Network, graph: LineGraph): void {
  const watcher = network.add(new LoopReach(graph));
  graph.lines.forEach((line, edge) => watcher.onTrue(not(line), edge));
}

/**
 * Crossing out an edge merges the two faces beside it. The graph is planar, so it falls apart exactly when they were
 * one face already: only then is there anything to flood.
 */
class LoopReach implements Propagator {
  readonly cost = 1;
  readonly #graph: LineGraph;
  readonly #isRemoved: Int32Array;
  /** For each face, the face that it was merged into, or minus the size of its group. */
  readonly #merged: Int32Array;
  readonly #reached: Int32Array;
  #stamp = 0;

  constructor(graph: LineGraph) {
    this.#graph = graph;
    this.#isRemoved = new Int32Array(graph.lines.length);
    this.#merged = new Int32Array(graph.faceCount).fill(-1);
    this.#reached = new Int32Array(graph.edgesAt.length);
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const { lines, edgesAt } = this.#graph;
    for (const edge of woken) {
      facts.remember(this.#isRemoved, edge, 1);
      if (this.#mergeFaces(facts, edge)) continue;
      const pocket = this.#smallerSide(edge);
      // A loop needs four nodes, and the clauses against dead ends see to anything smaller.
      if (pocket.length < 4) continue;
      const edges = new Set(pocket.flatMap((node) => edgesAt[node]));
      const fence = [...edges].filter((other) => this.#leaves(pocket[0], other)).map((other) => not(lines[other]));
      const inside = [...edges].map((other) => lines[other]).filter((line) => !facts.isFalse(line));
      if (inside.length === 0) continue;
      const drawnInside = inside.find((line) => facts.isTrue(line));
      const drawnOutside = lines.find((line, other) => facts.isTrue(line) && !edges.has(other));
      const anchor = drawnOutside ?? drawnInside;
      if (anchor === undefined) continue;
      const outside = (): Literal[] => lines.filter((_, other) => !edges.has(other));
      const cutOff = drawnOutside === undefined ? outside() : drawnInside === undefined ? inside : [drawnInside];
      const reason = [anchor, ...fence];
      if (!cutOff.every((line) => facts.imply(not(line), reason))) return false;
    }
    return true;
  }

  /** Returns false if the faces beside the edge were one already. */
  #mergeFaces(facts: Facts, edge: number): boolean {
    const merged = this.#merged;
    let a = this.#graph.faces[2 * edge];
    let b = this.#graph.faces[2 * edge + 1];
    while (merged[a] >= 0) a = merged[a];
    while (merged[b] >= 0) b = merged[b];
    if (a === b) return false;
    const larger = merged[a] < merged[b] ? a : b;
    facts.remember(merged, larger, merged[a] + merged[b]);
    facts.remember(merged, a + b - larger, larger);
    return true;
  }

  /** Floods from both ends of a removed edge in turn, until one side is full. */
  #smallerSide(removed: number): number[] {
    const graph = this.#graph;
    const reached = this.#reached;
    const sides = [[graph.ends[2 * removed]], [graph.ends[2 * removed + 1]]];
    for (const [start] of sides) reached[start] = ++this.#stamp;
    for (let index = 0; ; index++) {
      for (const side of sides) {
        const node = side[index];
        for (const edge of graph.edgesAt[node]) {
          const next = farEnd(graph, edge, node);
          if (this.#isRemoved[edge] || reached[next] === reached[node]) continue;
          reached[next] = reached[node];
          side.push(next);
        }
        if (side.length === index + 1) return side;
      }
    }
  }

  /** Whether just one end of the edge lies on the side that was flooded from `node`. */
  #leaves(node: number, edge: number): boolean {
    const { ends } = this.#graph;
    const reached = this.#reached;
    return (reached[ends[2 * edge]] === reached[node]) !== (reached[ends[2 * edge + 1]] === reached[node]);
  }
}
