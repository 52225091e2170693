import { not, type Facts, type Literal, type Network, type Past, type Propagator } from '../../model/network.js';
import { farEnd, type LineGraph } from './line-graph.js';

/** Keeps a path from closing while other lines lie outside it. It counts on clauses that keep lines from branching. */
export function postNoEarlyLoop(network: Network, graph: LineGraph): void {
  const watcher = network.add(new LoopPaths(graph));
  graph.lines.forEach((line, edge) => watcher.onTrue(line, edge));
}

/** The places in `#tally`: how many lines are drawn, and an end of the path that grew last. */
const DRAWN = 0;
const LATEST_END = 1;

/** A tag is the edge that closes a cycle: itself if the edge is ruled out, its complement if the cycle rules out others. */
class LoopPaths implements Propagator {
  readonly cost = 0;
  readonly #graph: LineGraph;
  /** For the end of a path, its other end. A node without lines is its own, and a node inside a path has -1. */
  readonly #otherEnd: Int32Array;
  readonly #length: Int32Array;
  /** The edges in the order in which they were drawn. */
  readonly #drawn: Int32Array;
  readonly #tally = new Int32Array(2);
  readonly #onCycle: Int32Array;
  #stamp = 0;

  constructor(graph: LineGraph) {
    this.#graph = graph;
    this.#otherEnd = Int32Array.from(graph.edgesAt.keys());
    this.#length = new Int32Array(graph.edgesAt.length);
    this.#drawn = new Int32Array(graph.lines.length);
    this.#onCycle = new Int32Array(graph.lines.length);
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    if (woken.length === 0) return true;
    const { ends } = this.#graph;
    const otherEnd = this.#otherEnd;
    const tally = this.#tally;
    this.#drawn.set(woken, tally[DRAWN]);
    facts.remember(tally, DRAWN, tally[DRAWN] + woken.length);
    // The path that was alone until now was free to close.
    const touched = [tally[LATEST_END]];
    for (const edge of woken) {
      const [a, b] = [ends[2 * edge], ends[2 * edge + 1]];
      const [farA, farB] = [otherEnd[a], otherEnd[b]];
      if (farA === b) return this.#finish(facts, edge);
      const length = this.#length[a] + this.#length[b] + 1;
      if (farA !== a) facts.remember(otherEnd, a, -1);
      if (farB !== b) facts.remember(otherEnd, b, -1);
      facts.remember(otherEnd, farA, farB);
      facts.remember(otherEnd, farB, farA);
      facts.remember(this.#length, farA, length);
      facts.remember(this.#length, farB, length);
      touched.push(farA);
    }
    facts.remember(tally, LATEST_END, touched[touched.length - 1]);
    for (const end of touched) this.#keepOpen(facts, end);
    return true;
  }

  explain(past: Past, _conclusion: Literal, tag: number, reason: Literal[]): void {
    const { lines } = this.#graph;
    this.#walk(tag < 0 ? ~tag : tag, (line) => past.wasTrue(line), reason);
    if (tag < 0) reason.push(lines[~tag]);
    else reason.push(lines[this.#drawn.find((edge) => this.#onCycle[edge] !== this.#stamp) as number]);
  }

  #keepOpen(facts: Facts, end: number): void {
    const graph = this.#graph;
    if (this.#length[end] < 2 || this.#length[end] === this.#tally[DRAWN]) return;
    for (const edge of graph.edgesAt[end]) {
      if (farEnd(graph, edge, end) === this.#otherEnd[end]) facts.implyLazily(not(graph.lines[edge]), edge);
    }
  }

  /** The loop is closed, so nothing else may be drawn. */
  #finish(facts: Facts, closer: number): boolean {
    const { lines } = this.#graph;
    this.#walk(closer, (line) => facts.isTrue(line), []);
    const ruleOut = (edge: number): boolean =>
      this.#onCycle[edge] === this.#stamp || facts.implyLazily(not(lines[edge]), ~closer);
    return this.#drawn.subarray(0, this.#tally[DRAWN]).every(ruleOut) && lines.every((_, edge) => ruleOut(edge));
  }

  /** Stamps the cycle that `closer` closes, and lists its other lines. */
  #walk(closer: number, isDrawn: (line: Literal) => boolean, path: Literal[]): void {
    const graph = this.#graph;
    const stamp = ++this.#stamp;
    this.#onCycle[closer] = stamp;
    for (let node = graph.ends[2 * closer]; node !== graph.ends[2 * closer + 1];) {
      const edge = graph.edgesAt[node].find((next) => this.#onCycle[next] !== stamp && isDrawn(graph.lines[next]));
      this.#onCycle[edge as number] = stamp;
      path.push(graph.lines[edge as number]);
      node = farEnd(graph, edge as number, node);
    }
  }
}
