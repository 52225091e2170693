import { cellAt, type Cell } from '../../codecs/cells.js';
import { mismatch } from '../../codecs/fields.js';
import { checkSize } from '../../model/limits.js';
import { listIn, objectsIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';

/** The entries of `constraints` that are switched on. */
export const elementsOf = ({ constraints }: Loose): Loose[] =>
  objectsIn(constraints).filter(({ disabled }) => !disabled);

/** Sudoku Maker gives every cell, corner, edge and place outside the grid one number, row by row. */
export class Places {
  readonly rows: number;
  readonly cols: number;

  constructor({ size = 9, width = size, height = width }: Loose) {
    [this.rows, this.cols] = [height, width].map((side) => {
      const count = wholeNumberIn(side);
      if (count === undefined) throw mismatch('The size of this Sudoku Maker puzzle', 'a number', side);
      return count;
    });
    checkSize(this.rows, this.cols);
  }

  contains([row, col]: Cell): boolean {
    return row >= 0 && row < this.rows && col >= 0 && col < this.cols;
  }

  cells(json: unknown): Cell[] {
    return listIn(json).map((cell) => this.#place(cell, 'A cell', this.rows, this.cols));
  }

  /** The cells that touch a corner. */
  corner(json: unknown): Cell[] {
    const [row, col] = this.#place(json, 'A corner', this.rows + 1, this.cols + 1);
    const around = [row - 1, row].flatMap((top) => [col - 1, col].map((left): Cell => [top, left]));
    return around.filter((cell) => this.contains(cell));
  }

  /** The cells beside an edge. Each row has its cells' left edges, and then their bottom edges. */
  edge(json: unknown): Cell[] {
    const [row, place] = this.#place(json, 'An edge', this.rows, 2 * this.cols);
    const col = place % this.cols;
    return place < this.cols
      ? [
          [row, col - 1],
          [row, col],
        ]
      : [
          [row, col],
          [row + 1, col],
        ];
  }

  outerCell(json: unknown): Cell {
    const [row, col] = this.#place(json, 'A place outside the grid', this.rows + 2, this.cols + 2);
    return [row - 1, col - 1];
  }

  #place(json: unknown, what: string, rows: number, cols: number): Cell {
    const index = wholeNumberIn(json) ?? Infinity;
    if (index >= rows * cols) throw mismatch(`${what} of this Sudoku Maker puzzle`, `0 to ${rows * cols - 1}`, json);
    return cellAt(index, cols);
  }
}
