import type { Position } from '../../model/coord.js';
import { NOWHERE, opposite } from '../directions.js';
import { FAR } from './warehouse.js';

/** Enough to cross any usual level, while a huge board still gets through its states. */
const MOST_HAULS = 1000;

/**
 * Finds where one box can be taken while the others stand still. A move is `4 * box + direction`, and a haul is
 * known by its last move.
 */
export class Hauler {
  readonly #steps: Int32Array;
  readonly #pulls: boolean;
  readonly #distances?: Uint16Array;
  /** The move before each move of the latest search. */
  readonly #before: Int32Array;
  /** A move or a cell has been seen if it holds the stamp of the latest search or walk. */
  readonly #moveStamps: Int32Array;
  readonly #cellStamps: Int32Array;
  readonly #queue: Int32Array;
  #searches = 0;
  #walks = 0;

  /** Boxes keep off the cells that `distances` calls `FAR`. */
  constructor(steps: Int32Array, way: 'push' | 'pull', distances?: Uint16Array) {
    this.#steps = steps;
    this.#pulls = way === 'pull';
    this.#distances = distances;
    this.#before = new Int32Array(steps.length);
    this.#moveStamps = new Int32Array(steps.length);
    this.#cellStamps = new Int32Array(steps.length / 4);
    this.#queue = new Int32Array(steps.length / 4);
  }

  keeperAfter(move: number): Position {
    return this.#pulls ? this.#steps[4 * this.#steps[move] + (move & 3)] : move >> 2;
  }

  /** The hauls of a box, the shortest first. */
  haulsOf(hasBox: Uint8Array, box: Position, keeper: Position): number[] {
    const hauls: number[] = [];
    this.#search(hasBox, box, keeper, (haul) => hauls.push(haul) === MOST_HAULS);
    return hauls;
  }

  /** All the moves of the shortest haul that is wanted, if there is one. */
  movesTo(
    hasBox: Uint8Array,
    box: Position,
    keeper: Position,
    isWanted: (haul: number) => boolean,
  ): number[] | undefined {
    const moves: number[] = [];
    for (let move = this.#search(hasBox, box, keeper, isWanted); move !== NOWHERE; move = this.#before[move]) {
      moves.push(move);
    }
    return moves.length > 0 ? moves.reverse() : undefined;
  }

  /** Breadth first. Returns the haul that ends the search, or `NOWHERE`. */
  #search(hasBox: Uint8Array, box: Position, keeper: Position, endsSearch: (haul: number) => boolean): number {
    const steps = this.#steps;
    const stamp = ++this.#searches;
    const hauls: number[] = [];
    const extend = (last: number, at: Position, from: Position): void => {
      hasBox[at] = 1;
      for (let move = 4 * at; move < 4 * at + 4; move++) {
        if (this.#moveStamps[move] === stamp || !this.#isPossible(hasBox, move, from)) continue;
        this.#moveStamps[move] = stamp;
        this.#before[move] = last;
        hauls.push(move);
      }
      hasBox[at] = 0;
    };
    extend(NOWHERE, box, keeper);
    let next = 0;
    for (; next < hauls.length && !endsSearch(hauls[next]); next++) {
      extend(hauls[next], steps[hauls[next]], this.keeperAfter(hauls[next]));
    }
    hasBox[box] = 1;
    return next < hauls.length ? hauls[next] : NOWHERE;
  }

  #isPossible(hasBox: Uint8Array, move: number, keeper: Position): boolean {
    const to = this.#steps[move];
    if (to === NOWHERE || hasBox[to] || this.#distances?.[to] === FAR) return false;
    // Besides the box's new cell, a pull needs room beyond it, and a push behind the box.
    const room = this.#pulls ? this.keeperAfter(move) : this.#steps[opposite(move)];
    return room !== NOWHERE && !hasBox[room] && this.#canWalk(hasBox, keeper, room);
  }

  #canWalk(hasBox: Uint8Array, from: Position, to: Position): boolean {
    const steps = this.#steps;
    const stamps = this.#cellStamps;
    const queue = this.#queue;
    const stamp = ++this.#walks;
    queue[0] = to;
    stamps[to] = stamp;
    for (let head = 0, tail = 1; head < tail && stamps[from] !== stamp; head++) {
      for (let way = 4 * queue[head], end = way + 4; way < end; way++) {
        const next = steps[way];
        if (next === NOWHERE || stamps[next] === stamp || hasBox[next]) continue;
        stamps[next] = stamp;
        queue[tail++] = next;
      }
    }
    return stamps[from] === stamp;
  }
}
