import type { Task } from '../../solver/work.js';
import { NOWHERE } from '../directions.js';

/** A table's index has this many bits for the cell of each of its tiles. */
export const BITS = 4;
export const MAX_TABLE_CELLS = 2 ** BITS;

const CELL_MASK = MAX_TABLE_CELLS - 1;
const UNSEEN = 255;
const STATES_PER_YIELD = 2048;
const MOST_KEPT = 6;

/** Hints ask again and again about one board. */
const kept = new Map<string, Uint8Array>();

/**
 * A pattern database: for every placing of a few tiles, how many of their own moves bring them home, if all other tiles
 * move for nothing. So the numbers of tables that share no tile can be added.
 */
export function* tableFor(steps: Int32Array, cols: number, homes: readonly number[], gap: number): Task<Uint8Array> {
  const name = [steps.length, cols, gap, ...homes].join();
  const table = kept.get(name) ?? (yield* build(steps, cols, homes, gap));
  if (kept.size >= MOST_KEPT && !kept.has(name)) kept.clear();
  kept.set(name, table);
  return table;
}

/** Finds the cells that the gap can reach, with a bit for each cell. */
function spreader(cells: number, cols: number): (gap: number, free: number) => number {
  let firstColumn = 0;
  for (let cell = 0; cell < cells; cell += cols) firstColumn |= 1 << cell;
  return (gap, free) => {
    for (let area = gap, before = 0; ; before = area) {
      area |= (((area << 1) & ~firstColumn) | ((area & ~firstColumn) >> 1) | (area << cols) | (area >> cols)) & free;
      if (area === before) return area;
    }
  };
}

function* build(steps: Int32Array, cols: number, homes: readonly number[], gap: number): Task<Uint8Array> {
  const cells = steps.length / 4;
  const width = BITS * homes.length;
  const spread = spreader(cells, cols);
  const table = new Uint8Array(2 ** width).fill(UNSEEN);
  /** For each placing, the cells at which the gap has been seen. */
  const seen = new Uint16Array(2 ** width);
  const freeIn = (index: number): number => {
    let free = 2 ** cells - 1;
    for (let shift = 0; shift < width; shift += BITS) free &= ~(1 << ((index >> shift) & CELL_MASK));
    return free;
  };

  /** An entry of a layer is an index, followed by the gap's cell. */
  function expand(entry: number, depth: number, next: number[]): void {
    const index = entry >> BITS;
    const free = freeIn(index);
    const area = spread(1 << (entry & CELL_MASK), free);
    if (table[index] === UNSEEN) table[index] = depth;
    for (let shift = 0; shift < width; shift += BITS) {
      const from = (index >> shift) & CELL_MASK;
      for (let way = 4 * from; way < 4 * from + 4; way++) {
        const to = steps[way];
        if (to === NOWHERE || !(area & (1 << to))) continue;
        const moved = index + ((to - from) << shift);
        if (seen[moved] & (1 << from)) continue;
        seen[moved] |= spread(1 << from, free ^ (1 << to) ^ (1 << from));
        next.push((moved << BITS) | from);
      }
    }
  }

  const solved = homes.reduce((index, home, place) => index | (home << (BITS * place)), 0);
  seen[solved] = spread(1 << gap, freeIn(solved));
  for (let layer = [(solved << BITS) | gap], depth = 0; layer.length > 0; depth++) {
    const next: number[] = [];
    for (let done = 0; done < layer.length; done++) {
      expand(layer[done], depth, next);
      if (done % STATES_PER_YIELD === 0) yield;
    }
    layer = next;
  }
  return table;
}
