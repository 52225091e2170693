// Turns a tile set and a caller's wishes into a problem.
import { range } from '../model/board.js';
import { DIRECTIONS } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import { checkSize } from '../model/limits.js';
import { bitsOf, complementOf, wordsFor, type Bits } from './bits.js';
import type { Arc, Count, Path, Problem } from './problem.js';
import { checkTileSet, type TileSet } from './tile-set.js';

/** A tile's index or its name. */
export type TileRef = number | string;

/** One tile, or any of several. */
export type Tiles = TileRef | readonly TileRef[];

export interface Placing {
  row: number;
  col: number;
  tile: Tiles;
}

const SIDES = ['top', 'right', 'bottom', 'left'] as const;

export type Side = (typeof SIDES)[number];

export interface Wishes {
  rows: number;
  cols: number;
  /** The same seed gives the same tiling. The default is a random one. */
  seed?: number;
  /** A list, or rows with `null` for a free cell. */
  fixed?: readonly Placing[] | readonly (readonly (TileRef | null)[])[];
  /** In one cell, or everywhere. */
  forbidden?: readonly (Placing | TileRef)[];
  /** What is taken to lie beyond the rim, all round or on some sides. */
  border?: Tiles | Partial<Record<Side, Tiles>>;
  /** Opposite sides touch. */
  periodic?: boolean | 'left-right' | 'top-bottom';
  mirror?: 'left-right' | 'top-bottom' | 'both';
  counts?: readonly { tile: Tiles; min?: number; max?: number }[];
  /** The cells with these tiles hang together, through their `exits` if they have them and else through all sides. */
  path?: readonly (TileRef | { tile: Tiles; exits: readonly Side[] })[];
}

const refuse = (problem: string): PuzzleError => new PuzzleError('invalid-option', problem);

function listIn<Item>(option: string, value: readonly Item[] = []): readonly Item[] {
  if (!Array.isArray(value)) throw refuse(`${option} must be a list.`);
  return value;
}

function axesOf(option: string, value: unknown, both: unknown): [leftRight: boolean, topBottom: boolean] {
  if (value && ![both, 'left-right', 'top-bottom'].includes(value))
    throw refuse(`${option} must be ${JSON.stringify(both)}, "left-right" or "top-bottom".`);
  return [value === both || value === 'left-right', value === both || value === 'top-bottom'];
}

class Reader {
  readonly words: number;
  readonly #set: TileSet;
  readonly #wishes: Wishes;

  constructor(set: TileSet, wishes: Wishes) {
    this.#set = set;
    this.#wishes = wishes;
    this.words = wordsFor(set.tiles.length);
  }

  arcs(): Arc[] {
    const { tiles, right, below } = this.#set;
    const { rows, cols, periodic, mirror } = this.#wishes;
    const wraps = axesOf('periodic', periodic, true);
    const sides = DIRECTIONS.map(([down, across]) => {
      const pairs = (down ? below : right).map((pair) => (down + across > 0 ? pair : pair.toReversed()));
      return this.#arc(pairs, (row, col) => {
        const [y, x] = [row + down, col + across];
        const isInside = y >= 0 && x >= 0 && y < rows && x < cols;
        return isInside || wraps[down ? 1 : 0] ? ((y + rows) % rows) * cols + ((x + cols) % cols) : -1;
      });
    });
    const imagesBy = (axis: 'leftRight' | 'topBottom'): number[][] =>
      tiles.map((tile, index) => [index, tile.mirror?.[axis] ?? index]);
    const [leftRight, topBottom] = axesOf('mirror', mirror, 'both');
    if (leftRight) sides.push(this.#arc(imagesBy('leftRight'), (row, col) => row * cols + cols - 1 - col));
    if (topBottom) sides.push(this.#arc(imagesBy('topBottom'), (row, col) => (rows - 1 - row) * cols + col));
    return sides;
  }

  fixed(): Problem['limits'] {
    const placingsIn = (item: unknown, row: number): Placing[] => {
      if (!Array.isArray(item)) return [item as Placing];
      return item.flatMap((tile: TileRef | null, col) => (tile === null || tile === -1 ? [] : { row, col, tile }));
    };
    const placings = listIn<unknown>('fixed', this.#wishes.fixed).flatMap(placingsIn);
    return placings.map((placing) => [this.#cellOf('fixed', placing), this.#bitsOf('fixed', placing.tile)]);
  }

  forbidden(): Problem['limits'] {
    const { rows, cols, forbidden } = this.#wishes;
    const items = listIn('forbidden', forbidden);
    const everywhere = items.filter((item) => typeof item !== 'object') as TileRef[];
    const rest = complementOf(this.#bitsOf('forbidden', everywhere));
    const limits = range(everywhere.length > 0 ? rows * cols : 0).map((cell): [number, Bits] => [cell, rest]);
    for (const item of items) {
      if (typeof item === 'object')
        limits.push([this.#cellOf('forbidden', item), complementOf(this.#bitsOf('forbidden', item.tile))]);
    }
    return limits;
  }

  border(arcs: readonly Arc[]): Problem['limits'] {
    const { border } = this.#wishes;
    const bySide = typeof border === 'object' && !Array.isArray(border) ? (border as Record<Side, Tiles>) : undefined;
    if (Object.keys(bySide ?? {}).some((key) => !SIDES.includes(key as Side)))
      throw refuse(`border has the sides ${SIDES.join(', ')}.`);
    return SIDES.flatMap((side, way) => {
      const beyond = bySide ? bySide[side] : (border as Tiles | undefined);
      if (beyond === undefined) return [];
      const { allows } = arcs[(way + 2) % 4];
      const tiles = this.#indexesOf('border', beyond);
      const inside = new Int32Array(this.words).map((_, word) =>
        tiles.reduce((bits, tile) => bits | allows[tile * this.words + word], 0),
      );
      return [...arcs[way].others].flatMap((other, cell): Problem['limits'] => (other < 0 ? [[cell, inside]] : []));
    });
  }

  counts(): Count[] {
    const { rows, cols, counts } = this.#wishes;
    return listIn('counts', counts).map((count) => {
      const { tile, min = 0, max = rows * cols } = count ?? {};
      if (![min, max].every((bound) => Number.isInteger(bound) && bound >= 0))
        throw refuse('The min and max of a count must be whole numbers from 0.');
      return { tiles: this.#bitsOf('counts', tile), min, max };
    });
  }

  path(): Path | undefined {
    const pieces = listIn('path', this.#wishes.path).map((item) => {
      const { tile, exits } = item && typeof item === 'object' ? item : { tile: item, exits: SIDES };
      if (!Array.isArray(exits) || !exits.every((side) => SIDES.includes(side)))
        throw refuse(`The exits of a path's tile are a list out of ${SIDES.join(', ')}.`);
      return { tiles: this.#indexesOf('path', tile), exits };
    });
    const bitsFor = (side?: Side): Bits =>
      bitsOf(
        this.words,
        pieces.flatMap(({ tiles, exits }) => (!side || exits.includes(side) ? tiles : [])),
      );
    return pieces.length > 0 ? { tiles: bitsFor(), exits: SIDES.map(bitsFor) } : undefined;
  }

  #arc(pairs: readonly number[][], otherOf: (row: number, col: number) => number): Arc {
    const { rows, cols } = this.#wishes;
    const allows = new Int32Array(this.#set.tiles.length * this.words);
    for (const [tile, other] of pairs) allows[tile * this.words + (other >> 5)] |= 1 << (other & 31);
    const others = new Int32Array(rows * cols).map((_, cell) => otherOf(Math.floor(cell / cols), cell % cols));
    return { others, allows };
  }

  #cellOf(option: string, placing: Placing): number {
    const { rows, cols } = this.#wishes;
    const { row, col } = placing ?? {};
    if (typeof row !== 'number' || typeof col !== 'number') {
      throw refuse(
        `${option} has ${JSON.stringify(placing)} where it needs { row, col, tile }, with numbers for row and col.`,
      );
    }
    if (Number.isInteger(row) && Number.isInteger(col) && row >= 0 && col >= 0 && row < rows && col < cols)
      return row * cols + col;
    throw refuse(`${option} has row ${row} and col ${col}, which is not on a ${rows}×${cols} grid counted from 0.`);
  }

  #indexesOf(option: string, refs: Tiles): number[] {
    const { tiles } = this.#set;
    if (refs === undefined) throw refuse(`An entry of ${option} lacks its \`tile\`.`);
    return [refs].flat().map((ref) => {
      const index = typeof ref === 'number' ? ref : tiles.findIndex(({ name }) => name === ref);
      if (!tiles[index]) throw refuse(`${option} names ${JSON.stringify(ref)}, which is no tile of the set.`);
      return index;
    });
  }

  #bitsOf(option: string, refs: Tiles): Bits {
    return bitsOf(this.words, this.#indexesOf(option, refs));
  }
}

export function problemOf(set: TileSet, wishes: Wishes): Problem {
  checkTileSet(set);
  const { rows, cols } = wishes;
  checkSize(rows, cols);
  const reader = new Reader(set, wishes);
  const arcs = reader.arcs();
  return {
    rows,
    cols,
    weights: set.tiles.map(({ weight = 1 }) => weight),
    words: reader.words,
    arcs,
    limits: [...reader.fixed(), ...reader.forbidden(), ...reader.border(arcs)],
    counts: reader.counts(),
    path: reader.path(),
  };
}
