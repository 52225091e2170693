import { mismatch, type Field } from './fields.js';
import type { Board } from '../model/board.js';
import { cellName, type Position } from '../model/coord.js';
import { invalid } from '../model/errors.js';
import { sentence, type Text } from '../model/phrase.js';

/** Counted from 0, so row -1 lies above the grid. */
export type Cell = readonly [row: number, col: number];

export function cellAt(index: number, cols: number): Cell {
  return [Math.floor(index / cols), index % cols];
}

export const inReadingOrder = (a: Cell, b: Cell): number => a[0] - b[0] || a[1] - b[1];

export function nameOfCell([row, col]: Cell): string {
  return cellName(row, col);
}

/** Cells by name: `"r1c1 r1c2"`, or a list of names. */
export const cellList: Field<Cell[]> = {
  shape: {
    kind: 'custom',
    schema: {
      anyOf: [
        { type: 'string', pattern: '^[\\s,]*([rR]\\d{1,3}[cC]\\d{1,3}([\\s,]+|$))*$' },
        { type: 'array', items: { type: 'string', pattern: '^[rR]\\d{1,3}[cC]\\d{1,3}$' } },
      ],
    },
  },
  read(json, path) {
    const names: unknown = typeof json === 'string' ? json.split(/[\s,]+/).filter(Boolean) : json;
    if (!Array.isArray(names)) throw mismatch(path, 'cells such as "r1c1 r1c2"', json);
    return Array.from(names, (name: unknown): Cell => {
      const match = typeof name === 'string' && /^r(\d{1,3})c(\d{1,3})$/i.exec(name);
      if (!match) throw mismatch(`A cell of ${path}`, 'a name such as r1c1', name);
      return [Number(match[1]) - 1, Number(match[2]) - 1];
    });
  },
  write: (cells) => cells.map(nameOfCell).join(' '),
};

/** `owner` starts the error for a cell that is off the board: "The cage". */
export function positionsOf(board: Board, cells: readonly Cell[], owner: Text): Position[] {
  return cells.map((cell) => {
    if (board.contains(...cell)) return board.cell(...cell);
    throw invalid(`${sentence(owner)} has ${nameOfCell(cell)}, which is outside the grid.`);
  });
}
