import type { Position, Region } from '../../model/coord.js';
import { FALSE, not, type Literal } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';

/** L, I, T and S, each as the rows and columns of its cells. */
const SHAPES = ['00 10 20 21', '00 10 20 30', '00 10 20 11', '00 10 11 21'];

/** Each shape in each distinct way of turning and flipping it, as steps from its first cell in reading order. */
const TURNED = SHAPES.map((shape) => {
  const ways = new Map<string, [number, number][]>();
  let cells = shape.split(' ').map(([row, col]) => [Number(row), Number(col)]);
  for (let way = 0; way < 8; way++) {
    cells = cells.map(([row, col]) => (way % 2 ? [col, row] : [-row, col])).sort((a, b) => a[0] - b[0] || a[1] - b[1]);
    const steps = cells.map(([row, col]): [number, number] => [row - cells[0][0], col - cells[0][1]]);
    ways.set(steps.join(), steps);
  }
  return [...ways.values()];
});

export interface Placement {
  shape: number;
  cells: Region;
  isTaken: Literal;
}

export interface Placements {
  all: Placement[];
  over: Map<Position, Placement[]>;
  /** For each shape, "a tetromino of this shape covers the cell". */
  shapesAt: Map<Position, Literal[]>;
}

/** The places for a tetromino in a room. */
export const placementsIn = oncePerKey((network, room: Region): Placements => {
  const all: Placement[] = [];
  const over = new Map(room.map((cell): [Position, Placement[]] => [cell, []]));
  TURNED.forEach((ways, shape) => {
    for (const steps of ways) {
      for (const first of room) {
        const cells = steps.map((step) => network.board.step(first, step) ?? -1);
        if (!cells.every((cell) => over.has(cell))) continue;
        const placement = { shape, cells, isTaken: network.newFlag() };
        all.push(placement);
        for (const cell of cells) over.get(cell)?.push(placement);
      }
    }
  });
  const shapesAt = new Map<Position, Literal[]>();
  for (const [cell, covering] of over) {
    const flags = SHAPES.map((_, shape) => {
      const ways = covering.filter((placement) => placement.shape === shape).map(({ isTaken }) => isTaken);
      const flag = ways.length > 0 ? network.newFlag() : FALSE;
      network.atLeastOne([not(flag), ...ways]);
      for (const way of ways) network.atLeastOne([not(way), flag]);
      return flag;
    });
    shapesAt.set(cell, flags);
  }
  return { all, over, shapesAt };
});
