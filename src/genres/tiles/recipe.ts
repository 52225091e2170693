import { cellsOf } from '../../codecs/alphabet.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { range } from '../../model/board.js';
import { tilesFromEdges } from '../../tiles/from-edges.js';
import { tiling } from '../../tiles/tile.js';
import type { Clues, Tile } from './codecs.js';
import { tiles } from './index.js';

const WORDS: Record<string, string[]> = { map: ['grass', 'road', 'river'], colours: ['a', 'b', 'c'] };
/** One for each digit key. */
const KINDS = 9;
const MIDDLES = ['50 0', '100 50', '50 100', '0 50'];
const WAYS = [
  { word: 'river', stroke: '#3b82d6', width: 26 },
  { word: 'road', stroke: '#6b4a2b', width: 12 },
] as const;

/** A way that ends in the tile ends in a pond or a house. */
function mapOf(edges: readonly string[]): Tile['paths'] {
  const layers = WAYS.flatMap(({ word, stroke, width }): NonNullable<Tile['paths']> => {
    const ends = MIDDLES.filter((_, side) => edges[side] === word);
    const spokes = ends.map((end) => `M${end}L50 50`).join('');
    if (ends.length === 0) return [];
    if (ends.length === 2) return [{ path: `M${ends[0]}Q50 50 ${ends[1]}`, stroke, width }];
    const terminus = word === 'road' ? 'M36 64V46L50 32 64 46V64z' : 'M28 50a22 22 0 1 0 44 0a22 22 0 1 0-44 0z';
    return [{ path: spokes, stroke, width }, ...(ends.length === 1 ? [{ path: terminus, fill: stroke }] : [])];
  });
  return [{ path: 'M0 0H100V100H0z', fill: '#bfe3a0' }, ...layers];
}

export const recipe: Recipe<Clues> = {
  genre: tiles,
  size: [5, 5],
  minSide: 2,
  maxSide: 12,
  choices: { art: Object.keys(WORDS) },

  *layOut({ board, random, choices }) {
    const words = WORDS[choices.art];
    const kinds = [
      ...new Set(
        range(KINDS).map(() =>
          range(4)
            .map(() => random.pick(words))
            .join(' '),
        ),
      ),
    ];
    const set = tilesFromEdges(kinds.map((name) => ({ name, edges: name.split(' ') })));
    const [task] = tiling(set, { rows: board.rows, cols: board.cols }, random);
    const laid = cellsOf((yield* task) ?? []);
    const used = range(kinds.length).filter((kind) => laid.includes(kind));
    // A few tiles that repeat like wallpaper make a dull puzzle.
    if (used.length < Math.min(KINDS - 2, (board.rows * board.cols) / 2)) return undefined;
    return {
      grid: gridOf(board, (cell) => String(used.indexOf(laid[cell]) + 1)),
      tiles: used.map((kind) => ({
        edges: kinds[kind],
        count: laid.filter((one) => one === kind).length,
        rotate: false,
        paths: choices.art === 'map' ? mapOf(kinds[kind].split(' ')) : undefined,
      })),
    };
  },

  derive: ({ layout }) => layout,
  spares: (clues) => spareTokens(clues),
};
