import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';

const MOST_SHAPES = 400;
/** Shapes of one size are reached by way of all smaller ones. */
const MOST_STEPS = 6000;

/** Every connected part of a room, of any size or of just one. Undefined if there are too many to list. */
export function shapesIn(board: Board, room: Region, size?: number): Region[] | undefined {
  if (room.length > MOST_SHAPES) return undefined;
  const shapes: Region[] = [];
  const shape: Position[] = [];
  /** A cell is offered only once on the way to a shape, so no shape is found twice. */
  const unoffered = new Set(room);
  let steps = 0;

  function grow(offers: Position[]): boolean {
    for (let cell = offers.pop(); cell !== undefined; cell = offers.pop()) {
      shape.push(cell);
      if (shape.length === (size ?? shape.length)) shapes.push([...shape]);
      if (++steps > MOST_STEPS || shapes.length > MOST_SHAPES) return false;
      if (shape.length !== size) {
        const fresh = board.neighbours(cell).filter((next) => unoffered.delete(next));
        if (!grow([...offers, ...fresh])) return false;
        for (const next of fresh) unoffered.add(next);
      }
      shape.pop();
    }
    return true;
  }

  return room.every((first) => unoffered.delete(first) && grow([first])) ? shapes : undefined;
}
