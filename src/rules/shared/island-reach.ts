import { FALSE, not, type Facts, type Literal, type Network, type Past, type Propagator } from '../../model/network.js';
import type { Layer } from './group-growth.js';

const FAR = 0x3fffffff;
const TURN = 0;
const SIZE = 1;

/**
 * The layer has one group, which holds cell 0 and has only so many cells left to get anywhere with.
 * Arguments: `too-far`, `only-link`.
 */
export function postIslandReach(network: Network, layer: Layer): void {
  const watcher = network.add(new IslandReach(layer));
  layer.members.forEach((member, cell) => {
    watcher.onTrue(member, cell);
    watcher.onTrue(not(member), ~cell);
  });
}

/** The target is too far: outright if it is the cell itself, or else unless the cell joins. */
interface Conclusion {
  cell: number;
  target: number;
  turn: number;
  reason: Literal[] | undefined;
}

class IslandReach implements Propagator {
  readonly cost = 1;
  readonly #layer: Layer;
  /** For each cell, the turn on which it joined and the turn on which it was ruled out, or FAR. */
  readonly #joined: Int32Array;
  readonly #barred: Int32Array;
  /** The members in the order of joining. */
  readonly #island: Int32Array;
  readonly #tally = Int32Array.of(0, 1);
  readonly #conclusions: Conclusion[];
  readonly #fromClue: Int32Array;
  readonly #fromTarget: Int32Array;

  constructor(layer: Layer) {
    const perCell = (): Int32Array => new Int32Array(layer.members.length);
    this.#layer = layer;
    this.#joined = perCell().fill(FAR, 1);
    this.#barred = perCell().fill(FAR);
    this.#island = perCell();
    this.#conclusions = new Array(2 * layer.members.length);
    this.#fromClue = perCell();
    this.#fromTarget = perCell();
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const { members, max } = this.#layer;
    const tally = this.#tally;
    const barred = this.#barred;
    const turn = tally[TURN] + 1;
    let isNews = turn === 1;
    for (const change of woken) {
      if (change === 0 || (change < 0 && barred[~change] < FAR)) continue;
      isNews = true;
      if (change < 0) facts.remember(barred, ~change, turn);
      else {
        facts.remember(this.#joined, change, turn);
        this.#island[tally[SIZE]] = change;
        facts.remember(tally, SIZE, tally[SIZE] + 1);
      }
    }
    if (!isNews) return true;
    facts.remember(tally, TURN, turn);
    const spare = max - tally[SIZE];
    if (spare < 0) return facts.fail(this.#membersOn(turn));
    const costs = this.#spread(0, spare, turn, this.#fromClue);
    for (let cell = 0; cell < members.length; cell++) {
      if (costs[cell] <= spare || barred[cell] < FAR || facts.isFalse(members[cell])) continue;
      if (!this.#conclude(facts, cell, cell)) return false;
      facts.remember(barred, cell, turn + 1);
    }
    return this.#link(facts, spare, turn);
  }

  explain(_past: Past, _conclusion: Literal, tag: number, reason: Literal[]): void {
    const conclusion = this.#conclusions[tag];
    for (const literal of (conclusion.reason ??= this.#reasonFor(conclusion))) reason.push(literal);
  }

  argument(tag: number): string {
    return tag % 2 ? 'only-link' : 'too-far';
  }

  #conclude(facts: Facts, cell: number, target: number): boolean {
    const { members, marks } = this.#layer;
    const tag = 2 * cell + Number(cell !== target);
    this.#conclusions[tag] = { cell, target, turn: this.#tally[TURN], reason: undefined };
    if (cell === target) return facts.implyLazily(not(members[cell]), tag);
    return facts.implyLazily(marks[cell], tag) && facts.implyLazily(members[cell], tag);
  }

  /** Every way to the farthest member passes each distance from the clue. Some distances leave only one cell for that. */
  #link(facts: Facts, spare: number, turn: number): boolean {
    const { members } = this.#layer;
    const costs = this.#fromClue;
    const farthest = this.#island.subarray(0, this.#tally[SIZE]).reduce((a, b) => (costs[b] > costs[a] ? b : a));
    if (costs[farthest] === 0) return true;
    const onward = this.#spread(farthest, spare, turn, this.#fromTarget);
    const onlyCells = new Int32Array(costs[farthest] + 1);
    for (let cell = 1; cell < members.length; cell++) {
      const cost = costs[cell];
      if (cost > costs[farthest] || cost + onward[cell] - 1 > spare) continue;
      if (this.#joined[cell] === FAR && this.#barred[cell] === FAR) onlyCells[cost] = onlyCells[cost] ? -1 : cell;
    }
    return onlyCells.every((cell) => cell <= 0 || this.#conclude(facts, cell, farthest));
  }

  /** The members, and just those barred cells without which the way to the target would be short enough. */
  #reasonFor({ cell, target, turn }: Conclusion): Literal[] {
    const { members, max } = this.#layer;
    const reason = this.#membersOn(turn);
    const spare = max - reason.length;
    const barredOn = this.#barred[cell];
    if (cell !== target) this.#barred[cell] = 0;
    const onward = this.#spread(target, spare, turn, this.#fromTarget);
    this.#spread(0, spare, turn, this.#fromClue, (block, cost) => {
      const matters = cost + onward[block] - 1 <= spare;
      if (matters) reason.push(not(members[block]));
      return matters;
    });
    this.#barred[cell] = barredOn;
    return reason.filter((literal) => literal > FALSE && literal >> 1 !== members[cell] >> 1);
  }

  #membersOn(turn: number): Literal[] {
    const held: Literal[] = [];
    for (let place = 0; place < this.#tally[SIZE] && this.#joined[this.#island[place]] <= turn; place++) {
      held.push(this.#layer.members[this.#island[place]]);
    }
    return held;
  }

  /** For each cell, the fewest new members on a way to it, itself included, as far as `limit` allows. */
  #spread(
    start: number,
    limit: number,
    turn: number,
    costs: Int32Array,
    blocks?: (cell: number, cost: number) => boolean,
  ): Int32Array {
    const { neighbours } = this.#layer;
    const joined = this.#joined;
    const barred = this.#barred;
    let cost = (costs.fill(FAR)[start] = joined[start] <= turn ? 0 : 1);
    for (let level = [start]; level.length > 0; cost++) {
      const nextLevel: number[] = [];
      for (const cell of level) {
        for (const next of neighbours[cell]) {
          if (costs[next] !== FAR) continue;
          if (joined[next] <= turn) {
            costs[next] = cost;
            level.push(next);
          } else if (cost < limit) {
            costs[next] = cost + 1;
            if (barred[next] > turn || (blocks && !blocks(next, cost + 1))) nextLevel.push(next);
          }
        }
      }
      level = nextLevel;
    }
    return costs;
  }
}
