import { defineRule } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { not, type Facts, type Literal, type Past, type Propagator } from '../../model/network.js';
import { farEnd, type LineGraph } from './line-graph.js';

/** A mark that joins two nodes, which are numbered from 0. */
export interface Link {
  position: Position;
  value: number;
  ends: readonly number[];
}

interface ForestTerms {
  nodeCount: number;
  links: readonly Link[];
}

/** Takes away loose ends until only cycles and the ways between them are left. */
function cyclesIn(drawn: readonly Link[]): Link[] {
  const linksAt = new Map<number, Set<Link>>();
  for (const link of drawn) {
    for (const node of link.ends) linksAt.set(node, (linksAt.get(node) ?? new Set<Link>()).add(link));
  }
  const waiting = [...linksAt.keys()];
  for (const node of waiting) {
    const [only, other] = linksAt.get(node) ?? [];
    if (!only || other) continue;
    for (const end of only.ends) linksAt.get(end)?.delete(only);
    waiting.push(...only.ends);
  }
  return drawn.filter((link) => linksAt.get(link.ends[0])?.has(link));
}

/** The links that are drawn form no cycle. Argument: `cycle`. */
export const forest = defineRule<ForestTerms>({
  check({ nodeCount, links }, values) {
    const drawn = links.filter(({ position, value }) => values[position] === value);
    const trees = new DisjointSets(nodeCount);
    if (drawn.every(({ ends }) => trees.join(ends[0], ends[1]))) return [];
    return [{ at: cyclesIn(drawn).map(({ position }) => position) }];
  },

  post({ nodeCount, links }, network) {
    const lines = links.map(({ position, value }) => network.is(position, value));
    const edgesAt = Array.from({ length: nodeCount }, (): number[] => []);
    links.forEach(({ ends }, edge) => ends.forEach((node) => edgesAt[node].push(edge)));
    network.argue('cycle');
    const watcher = network.add(
      new Trees({ lines, edgesAt, ends: Int32Array.from(links.flatMap(({ ends }) => ends)) }),
    );
    lines.forEach((line, edge) => watcher.onTrue(line, edge));
  },
});

/** When two trees join, it rules out the other edges between them. Only the smaller tree is visited. */
class Trees implements Propagator {
  readonly cost = 1;
  readonly #graph: LineGraph;
  readonly #treeOf: Int32Array;
  readonly #sizes: Int32Array;
  /** The nodes of a tree form a ring. */
  readonly #next: Int32Array;

  constructor(graph: LineGraph) {
    this.#graph = graph;
    this.#treeOf = Int32Array.from(graph.edgesAt.keys());
    this.#next = this.#treeOf.slice();
    this.#sizes = this.#treeOf.map(() => 1);
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    return woken.every((edge) => this.#join(facts, edge));
  }

  /** The shortest way between the ends of the edge. */
  explain(past: Past, _conclusion: Literal, closer: number, reason: Literal[]): void {
    const graph = this.#graph;
    const [start, goal] = graph.ends.subarray(2 * closer);
    const enteredBy = new Map([[start, closer]]);
    for (const node of enteredBy.keys()) {
      if (enteredBy.has(goal)) break;
      for (const edge of graph.edgesAt[node]) {
        const far = farEnd(graph, edge, node);
        if (edge !== closer && !enteredBy.has(far) && past.wasTrue(graph.lines[edge])) enteredBy.set(far, edge);
      }
    }
    for (let node = goal; node !== start;) {
      const edge = enteredBy.get(node) as number;
      reason.push(graph.lines[edge]);
      node = farEnd(graph, edge, node);
    }
  }

  #join(facts: Facts, joiner: number): boolean {
    const graph = this.#graph;
    const [treeOf, sizes, next] = [this.#treeOf, this.#sizes, this.#next];
    const [a, b] = [treeOf[graph.ends[2 * joiner]], treeOf[graph.ends[2 * joiner + 1]]];
    const small = sizes[a] < sizes[b] ? a : b;
    const large = a + b - small;
    for (let node = small, left = sizes[small]; left > 0; left--, node = next[node]) {
      for (const edge of graph.edgesAt[node]) {
        const closes = edge !== joiner && treeOf[farEnd(graph, edge, node)] === large;
        if (closes && !facts.implyLazily(not(graph.lines[edge]), edge)) return false;
      }
    }
    for (let node = small, left = sizes[small]; left > 0; left--, node = next[node]) {
      facts.remember(treeOf, node, large);
    }
    const afterSmall = next[small];
    facts.remember(next, small, next[large]);
    facts.remember(next, large, afterSmall);
    facts.remember(sizes, large, sizes[large] + sizes[small]);
    return true;
  }
}
