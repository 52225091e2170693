import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { FALSE, not, type Facts, type Literal, type Network } from '../../model/network.js';
import { watchMembers } from './members.js';

/** A fence that runs from one post beside `gap` round to another, and so would part the board if `gap` were closed. */
interface Cut {
  gap: number;
  from: number;
  to: number;
  isClosed: boolean;
  /** How many posts stood when it was found. */
  postsThen: number;
  /** The nearest member on each side that has one. */
  witnesses: Literal[];
}

/** The places in `tally`: how many posts stand, and how many cuts have been found. */
const POSTS = 0;
const CUTS = 1;

/**
 * Keeps the member cells in one piece. Arguments: `cut-point`, `unreachable`.
 *
 * Cells that are no members are fence posts, as is a frame round the board, and posts that touch even by a corner form
 * a fence. Only a cell that touches one fence in two places can part the board, so all work stays near the last change.
 */
export function postFences(
  network: Network,
  memberAt: (cell: Position) => Literal,
  { rows, cols }: Pick<Board, 'rows' | 'cols'> = network.board,
): void {
  const width = cols + 2;
  const perCell = (): Int32Array => new Int32Array((rows + 2) * width);
  const isFrame = (cell: number): boolean => cell < width || cell >= (rows + 1) * width || (cell + 1) % width < 2;
  let boardCell = 0;
  const members = perCell().map((_, cell) => (isFrame(cell) ? FALSE : memberAt(boardCell++)));
  /** The steps to the eight cells around, clockwise, with those that share a side at even indices. */
  const ring = [-width, 1 - width, 1, width + 1, width, width - 1, -1, -width - 1];
  /** For each post, its number in the order of setting, from 1. */
  const order = perCell();
  /** The fences as disjoint sets, where a root holds its negative size, and as circular lists. */
  const parents = perCell().fill(-1);
  const nextPost = members.map((_, cell) => cell);
  /** For a cell in a dead end without members, the cell that is the way in. */
  const gates = perCell();
  const tally = new Int32Array(2);
  const cuts: Cut[] = [];
  const suspects = new Set<number>();
  const seen = perCell();
  const cameFrom = perCell();
  let stamp = 0;

  function suspectAround(post: number): void {
    for (const step of ring) if (order[post + step] === 0) suspects.add(post + step);
  }

  function fenceOf(post: number): number {
    while (parents[post] >= 0) post = parents[post];
    return post;
  }

  function setPost(facts: Facts, cell: number): void {
    facts.remember(tally, POSTS, tally[POSTS] + 1);
    facts.remember(order, cell, tally[POSTS]);
    suspectAround(cell);
    for (const step of ring) {
      const own = fenceOf(cell);
      const other = order[cell + step] ? fenceOf(cell + step) : own;
      if (own === other) continue;
      const smaller = parents[own] >= parents[other] ? own : other;
      const larger = own + other - smaller;
      let post = smaller;
      do if (post !== cell) suspectAround(post);
      while ((post = nextPost[post]) !== smaller);
      const afterLarger = nextPost[larger];
      facts.remember(nextPost, larger, nextPost[smaller]);
      facts.remember(nextPost, smaller, afterLarger);
      facts.remember(parents, larger, parents[larger] + parents[smaller]);
      facts.remember(parents, smaller, larger);
    }
  }

  /** Until there is a member, any part of the board may be the one. Then the frame is set, and all else is news. */
  function start(facts: Facts): number[] {
    const changes: number[] = [];
    if (!members.some((member) => facts.isTrue(member))) return changes;
    members.forEach((member, cell) => {
      if (isFrame(cell)) setPost(facts, cell);
      else if (facts.isFalse(member)) changes.push(~cell);
    });
    return changes;
  }

  /** Grows `area` up to the nearest member. If there is none, it returns FALSE and the area is whole. */
  function findMember(facts: Facts, gap: number, area: number[]): Literal {
    seen[gap] = ++stamp;
    for (const cell of area) seen[cell] = stamp;
    for (const cell of area) {
      if (facts.isTrue(members[cell])) return members[cell];
      for (let turn = 0; turn < 8; turn += 2) {
        const next = cell + ring[turn];
        if (order[next] || seen[next] === stamp) continue;
        seen[next] = stamp;
        area.push(next);
      }
    }
    return FALSE;
  }

  /** Looks for a member, as a witness, on both sides of a fence. Each of `parts` starts as the cells beside the gap. */
  function weigh(facts: Facts, gap: number, from: number, to: number, parts: number[][]): boolean {
    const nearest = parts.map((part) => findMember(facts, gap, part));
    const witnesses = nearest.filter((member) => member !== FALSE);
    if (witnesses.length === 0) return true;
    const isClosed = facts.isFalse(members[gap]);
    const tag = tally[CUTS];
    cuts[tag] = { gap, from, to, isClosed, postsThen: tally[POSTS], witnesses };
    facts.remember(tally, CUTS, tag + 1);
    if (witnesses.length === 2) return facts.implyLazily(isClosed ? FALSE : members[gap], tag);
    for (const cell of parts[nearest.indexOf(FALSE)]) {
      if (isClosed) facts.implyLazily(not(members[cell]), tag);
      else if (gates[cell] === gates[gap]) facts.remember(gates, cell, gap);
    }
    return true;
  }

  /** Draws what follows if the cell, which is open or about to become a post, parts the board. */
  function examine(facts: Facts, gap: number): boolean {
    if (order[gap] || facts.isTrue(members[gap])) return true;
    let first = 0;
    while (first < 8 && order[gap + ring[first]]) first += 2;
    // Going round, `posts[i]` stands between `sides[i - 1]` and `sides[i]`.
    const posts: number[] = [];
    const sides: number[] = [];
    for (let turn = first + 1; turn <= first + 8; turn++) {
      const cell = gap + ring[turn & 7];
      if (order[cell]) posts[sides.length] = cell;
      else if (posts.length > sides.length && turn % 2 === 0) sides.push(cell);
    }
    for (let i = 0; i < sides.length; i++) {
      for (let j = i + 1; j < sides.length; j++) {
        if (fenceOf(posts[i]) !== fenceOf(posts[j])) continue;
        const parts = [sides.slice(i, j), [...sides.slice(j), ...sides.slice(0, i)]];
        if (!weigh(facts, gap, posts[i], posts[j], parts)) return false;
      }
    }
    return true;
  }

  const watcher = network.add({
    cost: 1,
    propagate(facts, woken) {
      suspects.clear();
      for (const change of tally[POSTS] > 0 ? woken : start(facts)) {
        if (change >= 0) suspects.add(gates[change]);
        else if (!examine(facts, ~change)) return false;
        else if (!order[~change]) setPost(facts, ~change);
      }
      return [...suspects].every((cell) => examine(facts, cell));
    },

    /** The reason is the shortest way along the fence, and the witnesses. */
    explain(_past, _conclusion, tag, reason) {
      const { gap, from, to, isClosed, postsThen, witnesses } = cuts[tag];
      const queue = [from];
      seen[from] = seen[gap] = ++stamp;
      for (let index = 0; seen[to] !== stamp; index++) {
        for (const step of ring) {
          // A step off one side of the frame lands on the other, which is the same fence.
          const next = queue[index] + step;
          if (!order[next] || order[next] > postsThen || seen[next] === stamp) continue;
          seen[next] = stamp;
          cameFrom[next] = queue[index];
          queue.push(next);
        }
      }
      cameFrom[from] = isClosed ? gap : -1;
      cameFrom[gap] = -1;
      for (let post = to; post >= 0; post = cameFrom[post])
        if (members[post] !== FALSE) reason.push(not(members[post]));
      reason.push(...witnesses);
    },

    argument: (tag) => (cuts[tag].isClosed ? 'unreachable' : 'cut-point'),
  });
  watchMembers(watcher, members);
}
