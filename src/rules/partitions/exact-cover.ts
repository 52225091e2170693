import type { Board } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Placement } from './packing.js';

const STEPS_PER_SLICE = 4096;

/** A piece that may be used up to `copies` times. */
export interface Supply {
  placements: readonly Placement[];
  copies: number;
}

/** A placement, filed under the first of its cells. Cells are numbered in the order in which they are filled. */
interface Option {
  piece: number;
  cells: Int32Array;
  borders: Region;
  /** The index of the first option that is of another piece. */
  nextPiece: number;
}

/** Across the shorter side, where dead ends show soonest. */
function optionsByCell(board: Board, region: Region, supplies: readonly Supply[]): Option[][] {
  const order = board.cols > board.rows ? region.toSorted((a, b) => (a % board.cols) - (b % board.cols)) : region;
  const rankOf = new Map(order.map((cell, rank) => [cell, rank]));
  const options = order.map((): Option[] => []);
  supplies.forEach(({ placements }, piece) => {
    for (const { cells, borders } of placements) {
      const ranks = Int32Array.from(cells, (cell) => rankOf.get(cell) as number).sort();
      options[ranks[0]].push({ piece, cells: ranks, borders, nextPiece: 0 });
    }
  });
  for (const list of options) {
    for (const option of list) option.nextPiece = list.findLastIndex(({ piece }) => piece === option.piece) + 1;
  }
  return options;
}

/** Always covers the first empty cell, with each piece in turn. It learns nothing, but a step costs next to nothing. */
class Cover {
  readonly laid: Option[] = [];
  isExhausted = false;
  readonly #options: Option[][];
  readonly #left: Int32Array;
  readonly #isCovered: Uint8Array;
  /** For each cell, the option to try next. */
  readonly #next: Int32Array;
  #cell = 0;

  constructor(options: Option[][], supplies: readonly Supply[]) {
    this.#options = [...options, []];
    this.#left = Int32Array.from(supplies, ({ copies }) => copies);
    this.#isCovered = new Uint8Array(options.length + 1);
    this.#next = new Int32Array(options.length + 1);
  }

  get isComplete(): boolean {
    return this.#cell === this.#options.length - 1;
  }

  /** Lays a piece, or else takes the last one back. */
  step(): void {
    const option = this.#nextFit();
    if (option) {
      this.laid.push(option);
      this.#cover(option, 1);
      while (this.#isCovered[this.#cell]) this.#cell++;
      this.#next[this.#cell] = 0;
      return;
    }
    const last = this.laid.pop();
    this.isExhausted = !last;
    if (!last) return;
    this.#cover(last, 0);
    this.#cell = last.cells[0];
  }

  #nextFit(): Option | undefined {
    const options = this.#options[this.#cell];
    for (let index = this.#next[this.#cell]; index < options.length;) {
      const option = options[index];
      if (this.#left[option.piece] === 0) index = option.nextPiece;
      else if (!this.#isFree(option.cells)) index++;
      else {
        this.#next[this.#cell] = index + 1;
        return option;
      }
    }
    return undefined;
  }

  #isFree(cells: Int32Array): boolean {
    for (let index = 1; index < cells.length; index++) if (this.#isCovered[cells[index]]) return false;
    return true;
  }

  #cover({ piece, cells }: Option, mark: 0 | 1): void {
    for (let index = 0; index < cells.length; index++) this.#isCovered[cells[index]] = mark;
    this.#left[piece] += mark ? -1 : 1;
  }
}

/** The borders of every way to cover the region. Undefined is a pause. */
export function* exactCovers(
  board: Board,
  region: Region,
  supplies: readonly Supply[],
): Generator<Values | undefined, void> {
  const cover = new Cover(optionsByCell(board, region, supplies), supplies);
  for (let steps = 1; !cover.isExhausted; steps++, cover.step()) {
    if (steps % STEPS_PER_SLICE === 0) yield undefined;
    if (!cover.isComplete) continue;
    const values = new Int16Array(board.size);
    for (const { borders } of cover.laid) for (const edge of borders) values[edge] = 1;
    yield values;
  }
}
