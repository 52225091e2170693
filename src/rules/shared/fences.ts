import type { Position } from '../../model/coord.js';
import { FALSE, not } from '../../model/network.js';
import type { Facts, Literal, Network, Past, Propagator } from '../../model/network.js';

/**
 * Keeps the member cells in one piece. `memberAt` gives a cell's "is a member".
 * Arguments: `cut-point`, `unreachable`.
 */
export function postFences(network: Network, memberAt: (cell: Position) => Literal): void {
  const { rows, cols } = network.board;
  const width = cols + 2;
  const members = new Int32Array((rows + 2) * width).fill(FALSE);
  for (const cell of network.board.all('cells')) {
    members[cell + width + 1 + 2 * Math.floor(cell / cols)] = memberAt(cell);
  }
  const watcher = network.add(new Fences(members, width));
  members.forEach((member, cell) => {
    if (member <= FALSE) return;
    watcher.onTrue(member, cell);
    watcher.onTrue(not(member), ~cell);
  });
}

/** A fence that runs from one post beside `gap` round to another, and so would part the board if `gap` were closed. */
interface Cut {
  gap: number;
  from: number;
  to: number;
  /** How many posts stood at the time. */
  posts: number;
  /** A member on each side, or on one side only if the other is being emptied. */
  witnesses: Literal[];
  isClosed: boolean;
}

const POSTS = 0;
const CUTS = 1;

/**
 * Cells that are no members are fence posts, as is a frame round the board, and posts that touch even by a corner form
 * a fence. Only a cell that touches one fence in two places can part the board, so all work stays near the last change.
 */
class Fences implements Propagator {
  readonly cost = 1;
  readonly #members: Int32Array;
  readonly #width: number;
  /** The steps to the eight cells around, clockwise, with those that share a side at even indices. */
  readonly #ring: number[];
  /** For each post, its number in the order of setting, from 1. */
  readonly #order: Int32Array;
  /** The fences as disjoint sets, where a root holds its negative size, and as circular lists. */
  readonly #parents: Int32Array;
  readonly #nextPost: Int32Array;
  /** For a cell in a dead end without members, the cell that is the way in. */
  readonly #gates: Int32Array;
  readonly #tally = new Int32Array(2);
  readonly #cuts: Cut[] = [];
  readonly #suspects: number[] = [];
  readonly #isSuspect: Uint8Array;
  readonly #seen: Int32Array;
  readonly #cameFrom: Int32Array;
  #stamp = 0;

  constructor(members: Int32Array, width: number) {
    const perCell = (): Int32Array => new Int32Array(members.length);
    this.#members = members;
    this.#width = width;
    this.#ring = [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1];
    this.#order = perCell();
    this.#parents = perCell().fill(-1);
    this.#nextPost = members.map((_, cell) => cell);
    this.#gates = perCell();
    this.#isSuspect = new Uint8Array(members.length);
    this.#seen = perCell();
    this.#cameFrom = perCell();
  }

  propagate(facts: Facts, woken: readonly number[]): boolean {
    const changes = this.#tally[POSTS] > 0 ? woken : this.#start(facts);
    let holds = true;
    for (const change of changes) {
      if (change >= 0) this.#suspect(this.#gates[change]);
      else if (!this.#order[~change] && (holds &&= this.#examine(facts, ~change))) this.#setPost(facts, ~change);
    }
    for (const cell of this.#suspects) {
      this.#isSuspect[cell] = 0;
      if (holds && !this.#order[cell] && !facts.isTrue(this.#members[cell])) holds = this.#examine(facts, cell);
    }
    this.#suspects.length = 0;
    return holds;
  }

  /** The reason is the shortest way along the fence, and the witnesses. */
  explain(_past: Past, _conclusion: Literal, tag: number, reason: Literal[]): void {
    const { gap, from, to, posts, witnesses, isClosed } = this.#cuts[tag];
    const seen = this.#seen;
    const order = this.#order;
    const stamp = (seen[from] = seen[gap] = ++this.#stamp);
    const queue = [from];
    for (let index = 0; seen[to] !== stamp; index++) {
      for (const step of this.#ring) {
        const next = queue[index] + step;
        // A step off one side of the frame lands on the other, which is the same fence.
        if (!order[next] || order[next] > posts || seen[next] === stamp) continue;
        seen[next] = stamp;
        this.#cameFrom[next] = queue[index];
        queue.push(next);
      }
    }
    this.#cameFrom[from] = isClosed ? gap : -1;
    this.#cameFrom[gap] = -1;
    for (let post = to; post >= 0; post = this.#cameFrom[post]) {
      if (this.#members[post] !== FALSE) reason.push(not(this.#members[post]));
    }
    reason.push(...witnesses);
  }

  argument(tag: number): string {
    return this.#cuts[tag].isClosed ? 'unreachable' : 'cut-point';
  }

  /** Until there is a member, any part of the board may be the one. Then the frame is set, and all else is news. */
  #start(facts: Facts): number[] {
    const members = this.#members;
    const width = this.#width;
    const changes: number[] = [];
    if (!members.some((member) => facts.isTrue(member))) return changes;
    members.forEach((member, cell) => {
      if (cell < width || cell >= members.length - width || (cell + 1) % width < 2) this.#setPost(facts, cell);
      else if (facts.isFalse(member)) changes.push(~cell);
    });
    return changes;
  }

  #suspect(cell: number): void {
    if (this.#isSuspect[cell] !== 0 || this.#order[cell]) return;
    this.#isSuspect[cell] = 1;
    this.#suspects.push(cell);
  }

  #fenceOf(post: number): number {
    while (this.#parents[post] >= 0) post = this.#parents[post];
    return post;
  }

  #setPost(facts: Facts, cell: number): void {
    const parents = this.#parents;
    const nextPost = this.#nextPost;
    facts.remember(this.#tally, POSTS, this.#tally[POSTS] + 1);
    facts.remember(this.#order, cell, this.#tally[POSTS]);
    for (const step of this.#ring) this.#suspect(cell + step);
    for (const step of this.#ring) {
      if (!this.#order[cell + step]) continue;
      const own = this.#fenceOf(cell);
      const other = this.#fenceOf(cell + step);
      if (own === other) continue;
      const smaller = parents[own] >= parents[other] ? own : other;
      const larger = own + other - smaller;
      let post = smaller;
      do if (post !== cell) for (const around of this.#ring) this.#suspect(post + around);
      while ((post = nextPost[post]) !== smaller);
      const afterLarger = nextPost[larger];
      facts.remember(nextPost, larger, nextPost[smaller]);
      facts.remember(nextPost, smaller, afterLarger);
      facts.remember(parents, larger, parents[larger] + parents[smaller]);
      facts.remember(parents, smaller, larger);
    }
  }

  /** Draws what follows if the cell, which is open or about to become a post, parts the board. */
  #examine(facts: Facts, gap: number): boolean {
    const ring = this.#ring;
    const order = this.#order;
    let first = 0;
    while (first < 8 && order[gap + ring[first]]) first += 2;
    // Going round, `posts[i]` stands between `sides[i - 1]` and `sides[i]`.
    const posts: number[] = [];
    const sides: number[] = [];
    for (let turn = first + 1, post = -1; turn <= first + 8; turn++) {
      const cell = gap + ring[turn & 7];
      if (order[cell]) post = cell;
      else if (post >= 0 && turn % 2 === 0) {
        posts.push(post);
        sides.push(cell);
        post = -1;
      }
    }
    for (let i = 0; i < posts.length; i++) {
      for (let j = i + 1; j < posts.length; j++) {
        if (this.#fenceOf(posts[i]) !== this.#fenceOf(posts[j])) continue;
        const parts = [sides.slice(i, j), [...sides.slice(j), ...sides.slice(0, i)]];
        if (!this.#weigh(facts, gap, posts[i], posts[j], parts)) return false;
      }
    }
    return true;
  }

  /** Looks for a member on both sides of a fence. Each of `parts` starts as the cells beside the gap. */
  #weigh(facts: Facts, gap: number, from: number, to: number, parts: number[][]): boolean {
    const members = this.#members;
    const nearest = parts.map((part) => this.#findMember(facts, gap, part));
    const witnesses = nearest.filter((member) => member !== FALSE);
    if (witnesses.length === 0) return true;
    const isClosed = facts.isFalse(members[gap]);
    const tag = this.#tally[CUTS];
    this.#cuts[tag] = { gap, from, to, posts: this.#tally[POSTS], witnesses, isClosed };
    facts.remember(this.#tally, CUTS, tag + 1);
    if (witnesses.length === 2) return facts.implyLazily(isClosed ? FALSE : members[gap], tag);
    for (const cell of parts[nearest.indexOf(FALSE)]) {
      if (isClosed) facts.implyLazily(not(members[cell]), tag);
      else if (this.#gates[cell] === this.#gates[gap]) facts.remember(this.#gates, cell, gap);
    }
    return true;
  }

  /** Grows `area` up to the nearest member. If there is none, it returns FALSE and the area is whole. */
  #findMember(facts: Facts, gap: number, area: number[]): Literal {
    const seen = this.#seen;
    const stamp = (seen[gap] = ++this.#stamp);
    for (const cell of area) seen[cell] = stamp;
    for (const cell of area) {
      if (facts.isTrue(this.#members[cell])) return this.#members[cell];
      for (let turn = 0; turn < 8; turn += 2) {
        const next = cell + this.#ring[turn];
        if (this.#order[next] || seen[next] === stamp) continue;
        seen[next] = stamp;
        area.push(next);
      }
    }
    return FALSE;
  }
}
