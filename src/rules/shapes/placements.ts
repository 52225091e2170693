import type { Position, Region } from '../../model/coord.js';
import { FALSE, not, type Literal } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';
import { laidAt, shapeOf, turnsOf } from './shape.js';

/** L, I, T and S, each as the rows and columns of its cells. */
const SHAPES = ['00 10 20 21', '00 10 20 30', '00 10 20 11', '00 10 11 21'];

const TURNED = SHAPES.map((cells) =>
  turnsOf(shapeOf(cells.split(' ').map(([row, col]) => [Number(row), Number(col)]))),
);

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
    for (const way of ways) {
      for (const first of room) {
        const cells = laidAt(network.board, way, first, (cell) => over.has(cell));
        if (!cells) continue;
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
