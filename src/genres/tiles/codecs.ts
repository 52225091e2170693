import type { Alphabet } from '../../codecs/alphabet.js';
import { flag, integer, list, mismatch, optional, record, text, tokenGrid } from '../../codecs/fields.js';
import type { Field, ValueOf } from '../../codecs/fields.js';
import type { TextCodec } from '../../codecs/text.js';
import { range } from '../../model/board.js';
import { MAX_SIDE } from '../../model/limits.js';
import { image, paths } from './art.js';

export const GAP = 'x';
/** Where the top of a given tile points, after no turn and after each quarter. */
export const HEADINGS = ['', 'e', 's', 'w'];

export const CELLS: Alphabet = {
  pattern: /^(x|[1-9]\d?[esw]?)$/,
  expected: "x for a gap, or a tile's number, with e, s or w if its top is turned that way",
};

const EDGE = /^[\p{L}\d]{1,20}(\/[\p{L}\d]{1,20}){0,7}$/u;
const WORDS: Alphabet = { pattern: EDGE, expected: 'a word', keepsCase: true };

function words(length: number, expected: string): Field<string> {
  return {
    ...text,
    read(json, path) {
      const written = typeof json === 'string' ? json.trim().split(/\s+/, length + 1) : [];
      if (written.length !== length || !written.every((word) => EDGE.test(word))) throw mismatch(path, expected, json);
      return written.join(' ');
    },
  };
}

export const TILE_SETTINGS = {
  edges: words(4, 'four words for its top, right, bottom and left, such as "road grass road grass"'),
  count: optional(integer(1, MAX_SIDE ** 2), 1),
  rotate: optional(flag, false),
};

export const SETTINGS = { rim: optional(words(1, 'the word of one edge')) };

const tile = record({ ...TILE_SETTINGS, image: optional(image), paths: optional(paths) });

export const data = record({ grid: tokenGrid(CELLS), tiles: list(tile), ...SETTINGS });

export type Tile = ValueOf<typeof tile>;
export type Clues = ValueOf<typeof data>;

/** The first line ends with the number of tiles. After the grid, each has a line of its edges and its count. */
export const tilesText: TextCodec<Clues> = {
  read(reader) {
    const grid = reader.grid(CELLS);
    const tiles = range(Math.min(reader.extras[0] ?? 0, MAX_SIDE)).map((index) => {
      const line = reader.line(WORDS, 5);
      return tile.read({ edges: line.slice(0, 4).join(' '), count: Number(line[4]) }, `Tile ${index + 1}`);
    });
    return { grid, tiles };
  },
  write({ grid, tiles, rim }) {
    if (rim || tiles.some((one) => one.rotate || one.image || one.paths)) return undefined;
    const lines = tiles.map(({ edges, count }) => [...edges.split(' '), count]);
    return [[grid.length, grid[0].length, tiles.length], ...grid, ...lines];
  },
};
