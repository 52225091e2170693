import { Heap } from './heap.js';
import type { Problem } from './problem.js';

export interface Strategy<State> {
  /** How much more the estimate counts than the moves made. With 1, the plan is a shortest. */
  greed: number;
  /** Sorts states into kinds that take turns, so that one misleading estimate cannot hold up the search. */
  niche?(state: State): number;
}

const DEAD = -1;
/** Among equal totals, the state that is nearest to the goal goes first. */
const TIE_BREAK = 2 ** -20;

/** A best-first search, advanced one state at a time. Without an estimate it is breadth first. */
export class Frontier<State, Move> {
  /** The state in which the search has reached its goal. */
  goal?: { state: State };
  /** How many states wait for their turn. */
  breadth = 0;
  readonly #problem: Problem<State, Move>;
  readonly #strategy: Strategy<State>;
  /** Only A* can still find a shorter way to a state that it has seen. */
  readonly #isCareful: boolean;
  readonly #nodes = new Map<string | number, number>();
  readonly #states: State[] = [];
  readonly #parents: number[] = [];
  readonly #moves: (Move | undefined)[] = [];
  readonly #depths: number[] = [];
  readonly #niches = new Map<number, Heap>();
  #turns = this.#niches.entries();

  constructor(problem: Problem<State, Move>, strategy: Strategy<State> = { greed: 1 }) {
    this.#problem = problem;
    this.#strategy = strategy;
    this.#isCareful = !!problem.estimate && strategy.greed === 1;
    this.#reach(problem.start, DEAD, undefined, 0);
  }

  /** How many states are held in memory. */
  get size(): number {
    return Math.max(this.#nodes.size, this.#states.length);
  }

  get isOver(): boolean {
    return !!this.goal || this.#niches.size === 0;
  }

  has(state: State): boolean {
    return (this.#nodes.get(this.#problem.key(state)) ?? DEAD) !== DEAD;
  }

  /** The moves from the start to a state that it has. */
  pathTo(state: State): Move[] {
    const moves: Move[] = [];
    for (let node = this.#nodes.get(this.#problem.key(state)) ?? 0; node > 0; node = this.#parents[node]) {
      moves.push(this.#moves[node] as Move);
    }
    return moves.reverse();
  }

  /** Tries every move from the most promising state. The search must not be over. */
  advance(): void {
    const problem = this.#problem;
    const node = this.#takeNext();
    const state = this.#states[node];
    if (this.#isCareful) {
      if (this.#nodes.get(problem.key(state)) !== node) return;
      if (problem.isGoal(state)) return void (this.goal = { state });
    }
    for (const move of problem.moves(state)) {
      this.#reach(problem.apply(state, move), node, move, this.#depths[node] + 1);
      if (this.goal) return;
    }
  }

  #takeNext(): number {
    let turn = this.#turns.next();
    if (turn.done) turn = (this.#turns = this.#niches.entries()).next();
    const [niche, heap] = turn.value as [number, Heap];
    const node = heap.pop();
    this.breadth--;
    if (heap.size === 0) this.#niches.delete(niche);
    return node;
  }

  #reach(state: State, parent: number, move: Move | undefined, depth: number): void {
    const problem = this.#problem;
    const key = problem.key(state);
    const known = this.#nodes.get(key);
    if (known !== undefined && (known === DEAD || !this.#isCareful || this.#depths[known] <= depth)) return;
    const estimate = problem.isDead?.(state) ? Infinity : (problem.estimate?.(state) ?? 0);
    if (estimate === Infinity) return void this.#nodes.set(key, DEAD);

    const node = this.#states.push(state) - 1;
    this.#nodes.set(key, node);
    this.#parents.push(parent);
    this.#moves.push(move);
    this.#depths.push(depth);
    if (!this.#isCareful && problem.isGoal(state)) this.goal = { state };

    const niche = this.#strategy.niche?.(state) ?? 0;
    let heap = this.#niches.get(niche);
    if (!heap) this.#niches.set(niche, (heap = new Heap()));
    this.breadth++;
    heap.push(node, depth + Math.max(0, estimate) * (this.#strategy.greed + TIE_BREAK));
  }
}
