import { range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { NOWHERE, opposite } from '../directions.js';
import { FAR, type Warehouse } from './warehouse.js';

export const boxesOf = (state: string): Position[] =>
  range(state.length - 1, 1).map((index) => state.charCodeAt(index));

/** How many boxes of a state stand on marked cells. */
export function boxesOn(isMarked: Uint8Array, state: string): number {
  let count = 0;
  for (let index = 1; index < state.length; index++) count += isMarked[state.charCodeAt(index)];
  return count;
}

/**
 * The planner's board, on which one state is laid out at a time. A state is a string with a cell in each character:
 * the first cell that the keeper can walk to, then the boxes in order. A push or pull is `4 * box + direction`.
 */
export class Floor {
  readonly hasBox: Uint8Array;
  readonly #warehouse: Warehouse;
  readonly #steps: Int32Array;
  /** A cell belongs to the latest flood if it holds that flood's stamp. */
  readonly #stamps: Int32Array;
  readonly #queue: Int32Array;
  #stamp = 0;
  #laidOut = '';
  readonly #codes: number[] = [];

  constructor(warehouse: Warehouse) {
    const cells = warehouse.isGoal.length;
    this.#warehouse = warehouse;
    this.#steps = warehouse.steps;
    this.hasBox = new Uint8Array(cells);
    this.#stamps = new Int32Array(cells);
    this.#queue = new Int32Array(cells);
  }

  stateOf(keeper: Position, boxes: readonly Position[]): string {
    const sorted = [...boxes].sort((a, b) => a - b);
    this.#layOut(String.fromCharCode(keeper, ...sorted));
    return String.fromCharCode(this.flood(keeper), ...sorted);
  }

  /** Marks where the keeper can walk from a cell, and returns the first such cell. */
  flood(start: Position): Position {
    const { hasBox } = this;
    const steps = this.#steps;
    const stamps = this.#stamps;
    const queue = this.#queue;
    const stamp = ++this.#stamp;
    let first = start;
    queue[0] = start;
    stamps[start] = stamp;
    for (let head = 0, tail = 1; head < tail; head++) {
      const cell = queue[head];
      if (cell < first) first = cell;
      for (let way = 4 * cell; way < 4 * cell + 4; way++) {
        const next = steps[way];
        if (next === NOWHERE || stamps[next] === stamp || hasBox[next]) continue;
        stamps[next] = stamp;
        queue[tail++] = next;
      }
    }
    return first;
  }

  isReached(cell: Position): boolean {
    return cell !== NOWHERE && this.#stamps[cell] === this.#stamp;
  }

  /** Lays out a state, and marks where its keeper can walk. */
  enter(state: string): void {
    this.#layOut(state);
    this.flood(state.charCodeAt(0));
  }

  /** The pushes from the state that was entered, but for those onto a dead square and those that freeze a box. */
  pushes(): number[] {
    const { hasBox } = this;
    const pushes: number[] = [];
    for (let index = 1; index < this.#laidOut.length; index++) {
      const box = this.#laidOut.charCodeAt(index);
      for (let push = 4 * box; push < 4 * box + 4; push++) {
        const to = this.#steps[push];
        if (to === NOWHERE || hasBox[to] || this.#warehouse.nearest[to] === FAR) continue;
        if (!this.isReached(this.#steps[opposite(push)])) continue;
        this.#shift(box, to);
        if (!this.#warehouse.isFrozenAstray(hasBox, to)) pushes.push(push);
        this.#shift(to, box);
      }
    }
    return pushes;
  }

  /** The pulls from the state that was entered, onto the cells that `distances` can reach. */
  pulls(distances: Uint16Array): number[] {
    const pulls: number[] = [];
    for (let index = 1; index < this.#laidOut.length; index++) {
      const box = this.#laidOut.charCodeAt(index);
      for (let pull = 4 * box; pull < 4 * box + 4; pull++) {
        const to = this.#steps[pull];
        if (this.isReached(to) && distances[to] !== FAR && this.isReached(this.#steps[4 * to + (pull & 3)])) {
          pulls.push(pull);
        }
      }
    }
    return pulls;
  }

  /** The state in which a box and the keeper have moved. */
  after(state: string, box: Position, to: Position, keeper: Position): string {
    this.#layOut(state);
    const codes = this.#codes;
    if (codes.length !== state.length) codes.length = state.length;
    this.#shift(box, to);
    codes[0] = this.flood(keeper);
    this.#shift(to, box);
    let length = 1;
    for (let index = 1; index < state.length; index++) {
      if (state.charCodeAt(index) !== box) codes[length++] = state.charCodeAt(index);
    }
    for (; length > 1 && codes[length - 1] > to; length--) codes[length] = codes[length - 1];
    codes[length] = to;
    return String.fromCharCode(...codes);
  }

  /** Into how many parts the boxes cut the floor. Every part touches a box. */
  partsIn(state: string): number {
    this.#layOut(state);
    const before = this.#stamp;
    for (let index = 1; index < state.length; index++) {
      const box = state.charCodeAt(index);
      for (let way = 4 * box; way < 4 * box + 4; way++) {
        const cell = this.#steps[way];
        if (cell !== NOWHERE && !this.hasBox[cell] && this.#stamps[cell] <= before) this.flood(cell);
      }
    }
    return this.#stamp - before;
  }

  #shift(from: Position, to: Position): void {
    this.hasBox[from] = 0;
    this.hasBox[to] = 1;
  }

  #layOut(state: string): void {
    const old = this.#laidOut;
    if (state === old) return;
    for (let index = 1; index < old.length; index++) this.hasBox[old.charCodeAt(index)] = 0;
    for (let index = 1; index < state.length; index++) this.hasBox[state.charCodeAt(index)] = 1;
    this.#laidOut = state;
  }
}
