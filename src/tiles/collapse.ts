import type { Random } from '../generator/random.js';
import type { Task } from '../solver/work.js';
import { has, type Bits } from './bits.js';
import { islandsOf } from './islands.js';
import type { Problem } from './problem.js';
import { Wave } from './wave.js';

const NONE = -1;
const CELLS_PER_SLICE = 128;
/** A place is tried so often before the patch around it grows. */
const TRIES_PER_RADIUS = 3;
/** Stands for a weight of 0, so that such a tile is still taken where nothing else fits. */
const SLIGHT = 1e-12;
const MOST_PRESSURE = 20;

/**
 * Wave function collapse in reading order. At a dead end it backtracks to just before a patch around it, chooses anew
 * within the patch, and repeats its other choices. It is fast, but cannot prove that there is no tiling.
 */
export class Collapse {
  /** The next cell to be decided. */
  cell = 0;
  backtracks = 0;
  /** How often a patch has grown to the whole grid. */
  restarts = 0;
  readonly #problem: Problem;
  readonly #random: Random;
  readonly #wave: Wave;
  readonly #chosen: Int32Array;
  /** The wave's time before each cell was decided. */
  readonly #times: Int32Array;
  /** How often each cell has been in a patch. */
  readonly #heat: Int32Array;
  readonly #tiles: number[] = [];
  readonly #single: Bits;

  constructor(problem: Problem, random: Random) {
    const cells = problem.rows * problem.cols;
    this.#problem = problem;
    this.#random = random;
    this.#wave = new Wave(problem);
    this.#chosen = new Int32Array(cells).fill(NONE);
    this.#times = new Int32Array(cells + 1);
    this.#heat = new Int32Array(cells);
    this.#single = new Int32Array(problem.words);
  }

  /** Each cell's tile, or undefined if the wishes contradict each other from the start. */
  *run(): Task<Int32Array | undefined> {
    const wave = this.#wave;
    if (!this.#problem.limits.every(([cell, tiles]) => wave.narrow(cell, tiles))) return undefined;
    let holds: boolean | undefined;
    while ((holds = wave.spread(CELLS_PER_SLICE)) === undefined) yield;
    if (!holds) return undefined;
    for (let steps = 1; this.cell < this.#chosen.length; steps++) {
      this.#times[this.cell] = wave.time;
      const deadEnd = this.#decide() ? this.#cutOffCell() : this.cell;
      if (deadEnd === undefined) this.cell++;
      else this.#clearPatch(deadEnd);
      if (deadEnd !== undefined || steps % CELLS_PER_SLICE === 0) yield;
    }
    return this.#chosen;
  }

  /** Tries the cell's tiles until one does not fail at once. */
  #decide(): boolean {
    const { cell } = this;
    const wave = this.#wave;
    const tiles = wave.list(cell, this.#tiles);
    while (tiles.length > 0) {
      const kept = tiles.indexOf(this.#chosen[cell]);
      const [tile] = tiles.splice(kept < 0 ? this.#pick(tiles) : kept, 1);
      this.#chosen[cell] = tile;
      this.#single[tile >> 5] = 1 << (tile & 31);
      wave.narrow(cell, this.#single);
      this.#single[tile >> 5] = 0;
      if (wave.spread()) return true;
      wave.undo(this.#times[cell]);
    }
    return false;
  }

  /** A place in `tiles`, by their weights. */
  #pick(tiles: readonly number[]): number {
    if (tiles.length === 1) return 0;
    let total = 0;
    for (const tile of tiles) total += this.#weightOf(tile);
    let left = total * this.#random.fraction();
    let place = 0;
    while (place < tiles.length - 1 && (left -= this.#weightOf(tiles[place])) >= 0) place++;
    return place;
  }

  /** Leans towards a count that falls behind and away from one that runs ahead, to spread its tiles over the grid. */
  #weightOf(tile: number): number {
    const { weights, counts } = this.#problem;
    let weight = weights[tile] || SLIGHT;
    for (let index = 0; index < counts.length; index++) {
      const { tiles, min, max } = counts[index];
      if (!has(tiles, 0, tile)) continue;
      const [share, placed] = [(this.cell + 1) / this.#chosen.length, this.#wave.sure[index]];
      const pressure = Math.max(0, min * share - placed) + Math.min(0, max * share - placed);
      weight *= 2 ** Math.round(Math.max(-MOST_PRESSURE, Math.min(MOST_PRESSURE, pressure)));
    }
    return weight;
  }

  /** At the end of a row, a cell of a piece of the path that has been cut off. */
  #cutOffCell(): number | undefined {
    const { arcs, path, cols } = this.#problem;
    if (!path || (this.cell + 1) % cols > 0) return undefined;
    const [smallest, other] = islandsOf(arcs, {
      isOn: (cell) => this.#wave.mustHold(cell, path.tiles),
      mayLeave: (cell, side) => this.#wave.mayHold(cell, path.exits[side]),
    });
    return other && this.#random.pick(smallest);
  }

  #clearPatch(middle: number): void {
    const { arcs, rows, cols } = this.#problem;
    const radius = 1 + Math.floor(this.#heat[middle] / TRIES_PER_RADIUS);
    const distances = new Map([[middle, 0]]);
    for (const [cell, distance] of distances) {
      this.#chosen[cell] = NONE;
      this.#heat[cell]++;
      this.cell = Math.min(this.cell, cell);
      for (const { others } of distance < radius ? arcs : []) {
        if (others[cell] >= 0 && !distances.has(others[cell])) distances.set(others[cell], distance + 1);
      }
    }
    this.backtracks++;
    if (radius >= Math.max(rows, cols) / 2) {
      this.restarts++;
      this.cell = 0;
      this.#heat.fill(0);
      this.#chosen.fill(NONE);
    }
    this.#wave.undo(this.#times[this.cell]);
  }
}
