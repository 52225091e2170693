import { range, type Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE, TRUE, not, type Literal, type Network } from '../../model/network.js';
import { postTally } from '../counting/tally.js';
import { postFences } from '../regions/fences.js';
import { piecesOf } from '../regions/pieces.js';
import { oncePerKey } from '../shared/once.js';
import { shapesIn } from './patch-shapes.js';

/** Up to this size, a room can afford a clause for each two cells that lie too far apart. */
const SMALL_ROOM = 150;

/** For each size from 0, "the room's patch has this many cells". */
const sizesOf = oncePerKey((network, room: Region, known?: number): Literal[] =>
  range(room.length + 1).map((size) => {
    if (known !== undefined) return size === known ? TRUE : FALSE;
    return size > 0 ? network.newFlag() : FALSE;
  }),
);

function postShapes(network: Network, room: Region, shapes: readonly Region[], sizes: readonly Literal[]): void {
  const flags = shapes.map(() => network.newFlag());
  network.exactlyOne(flags);
  /** The literal holds exactly if the shape that is taken passes the test. */
  const tie = (literal: Literal, test: (shape: Region) => boolean): void => {
    const passes = shapes.map(test);
    network.argue('none-covers');
    network.atLeastOne([not(literal), ...flags.filter((_, index) => passes[index])]);
    network.argue('all-cover');
    network.atLeastOne([literal, ...flags.filter((_, index) => !passes[index])]);
    flags.forEach((flag, index) => network.atLeastOne([not(flag), passes[index] ? literal : not(literal)]));
  };
  for (const cell of room) tie(network.is(cell, 1), (shape) => shape.includes(cell));
  sizes.forEach((hasSize, size) => {
    if (hasSize !== TRUE && hasSize !== FALSE) tie(hasSize, (shape) => shape.length === size);
  });
}

/** Works on the rectangle around the room, as a board has many rooms. */
function postOnePiece(network: Network, room: Region): void {
  const { board } = network;
  const spanOf = (axis: 'row' | 'col'): [first: number, length: number] => {
    const lines = room.map((cell) => board.coord(cell)[axis]).sort((a, b) => a - b);
    return [lines[0], lines[lines.length - 1] - lines[0] + 1];
  };
  const [[top, rows], [left, cols]] = [spanOf('row'), spanOf('col')];
  const inRoom = new Set(room);
  const members = board.block(top, left, rows, cols).map((cell) => (inRoom.has(cell) ? network.is(cell, 1) : FALSE));
  postFences(network, (cell) => members[cell], { rows, cols });
}

function postReach(network: Network, room: Region, size: number): void {
  network.argue('too-far');
  for (const cell of room) {
    const far = new Set(room.filter((other) => other !== cell));
    for (let ring = [cell], length = 1; length < size && ring.length > 0; length++) {
      ring = ring.flatMap((near) => network.board.neighbours(near)).filter((next) => far.delete(next));
    }
    for (const other of far) if (other > cell) network.atLeastOne([network.is(cell, 0), network.is(other, 0)]);
  }
}

/**
 * The 1s of the region form one piece, of `size` cells or else of at least one. Faults: `too-many`, `too-few`, `apart`.
 * Arguments: `all-cover`, `none-covers`; where there are too many shapes to list, `count-reached`, `count-needs-all`,
 * `cut-point`, `unreachable`, `too-far`.
 */
export const patch = defineRule<{ board: Board; size?: number }>({
  check({ board, region, size }, values) {
    const held = region.filter((cell) => values[cell] === 1);
    if (held.length > (size ?? Infinity)) return [{ kind: 'too-many', at: held }];
    const open = held.length === size ? held : region.filter((cell) => values[cell] !== 0);
    const homes = piecesOf(board, open).filter((piece) => held.length === 0 || piece.some((at) => values[at] === 1));
    if (held.length > 0 && homes.length > 1) return [{ kind: 'apart', at: held }];
    return homes.some((piece) => piece.length >= (size ?? 1)) ? [] : [{ kind: 'too-few', at: region }];
  },

  post({ board, region, size }, network) {
    const sizes = sizesOf(network, region, size);
    const shapes = shapesIn(board, region, size);
    if (shapes) return postShapes(network, region, shapes, sizes);
    network.exactlyOne(sizes);
    const cells = region.map((cell) => network.is(cell, 1));
    postTally(network, cells, sizes);
    postOnePiece(network, region);
    if (size !== undefined && region.length <= SMALL_ROOM) postReach(network, region, size);
  },
});

/**
 * Two patches differ in size. Each room must be the very region of an earlier `patch` constraint. A fault's `value` is
 * the size. Argument: `same-size`.
 */
export const unlikePatches = defineRule<{ rooms: readonly [Region, Region] }>({
  check({ region, rooms }, values) {
    if (region.some((cell) => values[cell] === UNDECIDED)) return [];
    const [one, other] = rooms.map((room) => room.filter((cell) => values[cell] === 1));
    return one.length > 0 && one.length === other.length ? [{ at: one.concat(other), value: one.length }] : [];
  },

  post({ rooms }, network) {
    const [first, second] = rooms.map((room) => sizesOf(network, room));
    network.argue('same-size');
    first.slice(0, second.length).forEach((hasSize, size) => network.atLeastOne([not(hasSize), not(second[size])]));
  },
});
