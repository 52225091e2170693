import { range, type Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Colour, Drawing, Look } from '../../model/look.js';
import type { Values } from '../../model/marks.js';
import { isOutlined, type Placement } from '../../rules/partitions/packing.js';
import { shelved, tickAt } from '../shared/shelf.js';
import { extentOf, writeShape, type Kind } from './pieces.js';

/** The size of a cell in the picture of the stock. */
const SMALL = 0.3;
const LETTER_ROOM = 0.32;
const COLOURS = 'f6b8b0 b5d8f2 bfe3b4 f8dc9a d5c2ee f7c6a0 a9e0d8 f3bfdc dbe59e b9c3f2 dcc7ae cfd4da'.split(' ');

const colourOf = (index: number): Colour => `#${COLOURS[index % COLOURS.length]}`;

function smallPiece({ letter, shapes: [shape] }: Kind, colour: Colour, [left, top]: Point, dim: boolean): Look[] {
  const centres = shape.map(([row, col]): Point => [
    left + LETTER_ROOM + (col + 0.5) * SMALL,
    top + (row + 0.5) * SMALL,
  ]);
  const square = {
    type: 'dot',
    width: SMALL,
    radius: 0,
    fill: colour,
    outline: 'ink',
    outlineWidth: 0.015,
    dim,
  } as const;
  const named: Point = [left + 0.12, top + SMALL / 2];
  return [
    ...centres.map((at): Look => ({ ...square, at })),
    { type: 'label', text: letter, at: named, size: 0.32, bold: true, dim },
    ...(dim ? [tickAt(centres[centres.length >> 1])] : []),
  ];
}

/** Colours each piece that is outlined, and ticks it off in the stock below the board. */
export function stockDrawings(board: Board, kinds: readonly Kind[], placements: readonly Placement[][]): Drawing[] {
  const sizes = kinds.flatMap(({ copies, shapes }) => {
    const [height, width] = extentOf(shapes[0]);
    return range(copies).map((): Point => [LETTER_ROOM + width * SMALL, height * SMALL]);
  });
  const corners = shelved(board, sizes);
  const region = board.floor();
  return kinds.map((kind, index) => {
    const [own, colour] = [corners.splice(0, kind.copies), colourOf(index)];
    function liveLooks(values: Values): Look[] {
      const outlined = placements[index].filter((placement) => isOutlined(placement, values));
      return [
        { type: 'fill', colour, cells: outlined.flatMap(({ cells }) => cells) },
        ...own.flatMap((corner, copy) => smallPiece(kind, colour, corner, copy < outlined.length)),
      ];
    }
    return { region, liveLooks, legend: `Piece ×${kind.copies}: ${writeShape(kind.shapes[0], kind.letter)}` };
  });
}
