import { range } from '../../model/board.js';
import type { Task } from '../../solver/work.js';
import { NOWHERE, opposite } from '../directions.js';
import { BITS, tableFor } from './tile-tables.js';

/** A full board of single tiles with one gap. A tile is known by its home, and so is the gap. */
export interface Tiles {
  rows: number;
  cols: number;
  steps: Int32Array;
  /** The tile on each cell. */
  tiles: readonly number[];
  gapHome: number;
}

const MOVES_PER_YIELD = 10_000;
const MAX_DEPTH = 2 ** 14;

/** A sum of tables that is kept up as tiles move. */
class Estimate {
  total = 0;
  readonly #tables: readonly Uint8Array[];
  readonly #view: Int32Array;
  readonly #tableOf: Int32Array;
  readonly #shiftOf: Int32Array;
  readonly #indexes: Int32Array;

  /** `view` maps the cells to those of a board that is just as hard, such as its mirror image. */
  constructor({ tiles, gapHome }: Tiles, groups: readonly number[][], tables: readonly Uint8Array[], view: number[]) {
    this.#tables = tables;
    this.#view = Int32Array.from(view);
    this.#tableOf = Int32Array.from(view, (seen) => groups.findIndex((group) => group.includes(seen)));
    this.#shiftOf = Int32Array.from(view, (seen, tile) => BITS * (groups[this.#tableOf[tile]]?.indexOf(seen) ?? 0));
    this.#indexes = new Int32Array(groups.length);
    tiles.forEach((tile, cell) => {
      if (tile !== gapHome) this.#indexes[this.#tableOf[tile]] += view[cell] << this.#shiftOf[tile];
    });
    tables.forEach((table, group) => (this.total += table[this.#indexes[group]]));
  }

  move(tile: number, from: number, to: number): number {
    const group = this.#tableOf[tile];
    const table = this.#tables[group];
    const before = this.#indexes[group];
    const after = before + ((this.#view[to] - this.#view[from]) << this.#shiftOf[tile]);
    this.#indexes[group] = after;
    return (this.total += table[after] - table[before]);
  }
}

export function distance(cols: number, one: number, other: number): number {
  return Math.abs((one % cols) - (other % cols)) + Math.abs(Math.floor(one / cols) - Math.floor(other / cols));
}

/** Compact groups say the most: the line that is furthest from the gap's home, and then the rest from side to side. */
function groupsOf({ rows, cols, gapHome }: Tiles, size: number): number[][] {
  const across = (cell: number): number => Math.abs((cell % cols) - (gapHome % cols));
  const down = (cell: number): number => Math.abs(Math.floor(cell / cols) - Math.floor(gapHome / cols));
  const homes = range(rows * cols).filter((cell) => cell !== gapHome);
  const farFirst = homes.sort((a, b) => down(b) - down(a) || across(a) - across(b));
  const ordered = [...farFirst.splice(0, size), ...farFirst.sort((a, b) => across(b) - across(a))];
  return range(Math.ceil(ordered.length / size)).map((group) => ordered.slice(group * size, (group + 1) * size));
}

/** IDA* on one board that is changed in place, which is many times as fast as the general search can be. */
class Descent {
  /** The gap's directions, once they solve the board. */
  path?: number[];
  readonly #steps: Int32Array;
  readonly #tiles: Int32Array;
  readonly #plain: Estimate;
  readonly #mirrored: Estimate;
  readonly #tried = new Int8Array(MAX_DEPTH).fill(-1);
  #gap: number;
  #depth = 0;
  #bound: number;

  constructor({ steps, tiles, gapHome }: Tiles, plain: Estimate, mirrored: Estimate) {
    this.#steps = steps;
    this.#tiles = Int32Array.from(tiles);
    this.#plain = plain;
    this.#mirrored = mirrored;
    this.#gap = tiles.indexOf(gapHome);
    this.#bound = Math.max(plain.total, mirrored.total);
    if (this.#bound === 0) this.path = [];
  }

  advance(moves: number): void {
    const steps = this.#steps;
    const tried = this.#tried;
    for (let left = moves; left > 0 && !this.path; left--) {
      const depth = this.#depth;
      const direction = ++tried[depth];
      if (direction === 4) {
        tried[depth] = -1;
        // Every plan has the parity of the estimate.
        if (depth === 0) this.#bound += 2;
        else this.#slide(steps[4 * this.#gap + opposite(tried[--this.#depth])]);
        continue;
      }
      const gap = this.#gap;
      const from = steps[4 * gap + direction];
      if (from === NOWHERE || (depth > 0 && direction === opposite(tried[depth - 1]))) continue;
      const estimate = this.#slide(from);
      if (depth + 1 + estimate > this.#bound) this.#slide(gap);
      else if (estimate === 0) this.path = [...tried.subarray(0, depth + 1)];
      else this.#depth++;
    }
  }

  #slide(from: number): number {
    const to = this.#gap;
    const tile = (this.#tiles[to] = this.#tiles[from]);
    this.#gap = from;
    return Math.max(this.#plain.move(tile, from, to), this.#mirrored.move(tile, from, to));
  }
}

/** The gap's directions in a shortest plan for a board that has one, by tables of `size` tiles. Undefined after `effort` tries. */
export function* shortestTilePath(board: Tiles, size: number, effort: number): Task<number[] | undefined> {
  const { rows, cols, steps, gapHome } = board;
  const cells = range(rows * cols);
  const groups = groupsOf(board, size);
  const tables: Uint8Array[] = [];
  for (const homes of groups) {
    if (size > 1) tables.push(yield* tableFor(steps, cols, homes, gapHome));
    else tables.push(Uint8Array.from(cells, (cell) => distance(cols, cell, homes[0])));
  }
  const transposed = cells.map((cell) => (cell % cols) * cols + Math.floor(cell / cols));
  const mirror = rows === cols && transposed[gapHome] === gapHome ? transposed : cells;
  const [plain, mirrored] = [cells, mirror].map((view) => new Estimate(board, groups, tables, view));
  const descent = new Descent(board, plain, mirrored);
  for (let left = effort; left > 0 && !descent.path; left -= MOVES_PER_YIELD) {
    descent.advance(MOVES_PER_YIELD);
    yield;
  }
  return descent.path;
}
