import { range } from '../model/board.js';
import { PuzzleError, invalid } from '../model/errors.js';
import { checkSize } from '../model/limits.js';
import { checkTileCount, pairsBy, type Tile, type TileSet } from './tile-set.js';

type Grid = readonly (readonly number[])[];

export interface LearnOptions {
  /** 1 learns which values stand side by side. More makes a tile of each window of that side, and lets them overlap. */
  window?: number;
  /** How many images of the sample count: 1; 2 with its mirror image; 4 with both mirrors; 8 or `true` with all turns. */
  symmetry?: 1 | 2 | 4 | 8 | boolean;
  /** The sample's opposite sides touch. */
  periodic?: boolean;
}

const MAX_WINDOW = 8;

const leftRight = (grid: Grid): Grid => grid.map((line) => line.toReversed());
const topBottom = (grid: Grid): Grid => grid.toReversed();
const transposed = (grid: Grid): Grid => grid[0].map((_, col) => grid.map((line) => line[col]));
const keyOf = (grid: Grid): string => grid.join('/');

function imagesOf(sample: Grid, symmetry: LearnOptions['symmetry'] = 1): Grid[] {
  const count = symmetry === true ? 8 : symmetry || 1;
  if (![1, 2, 4, 8].includes(count)) throw new PuzzleError('invalid-option', 'symmetry must be 1, 2, 4 or 8.');
  const mirrored = [sample, leftRight(sample), topBottom(sample), topBottom(leftRight(sample))];
  return [...mirrored, ...mirrored.map(transposed)].slice(0, count);
}

function checkSample(sample: Grid, window: number, periodic: boolean): void {
  const cols = Array.isArray(sample) ? sample[0]?.length : 0;
  if (!cols || !sample.every((line) => Array.isArray(line) && line.length === cols && line.every(Number.isFinite)))
    throw invalid('A sample must be rows of numbers, all of one length.');
  checkSize(sample.length, cols);
  const largest = periodic ? MAX_WINDOW : Math.min(MAX_WINDOW, sample.length, cols);
  if (!Number.isInteger(window) || window < 1 || window > largest)
    throw new PuzzleError('invalid-option', `For this sample, window must be a whole number from 1 to ${largest}.`);
}

function* windowsOf(grid: Grid, height: number, width: number, periodic: boolean): Generator<Grid> {
  const [rows, cols] = [grid.length, grid[0].length];
  for (let top = 0; top < (periodic ? rows : rows - height + 1); top++) {
    for (let left = 0; left < (periodic ? cols : cols - width + 1); left++) {
      yield range(height, top).map((row) => range(width, left).map((col) => grid[row % rows][col % cols]));
    }
  }
}

/** A tile set whose tilings look like the sample from close by. A tile's `value` is what stands at its top left. */
export function learnTiles(sample: Grid, { window = 1, symmetry, periodic = false }: LearnOptions = {}): TileSet {
  checkSample(sample, window, periodic);
  const images = imagesOf(sample, symmetry);
  const seen = (height: number, width: number): Map<string, { grid: Grid; count: number }> => {
    const found = new Map<string, { grid: Grid; count: number }>();
    for (const image of images) {
      for (const grid of windowsOf(image, height, width, periodic)) {
        found.set(keyOf(grid), { grid, count: 1 + (found.get(keyOf(grid))?.count ?? 0) });
        if (height === width) checkTileCount(found.size);
      }
    }
    return found;
  };
  const patterns = [...seen(window, window).values()].sort((a, b) => a.grid[0][0] - b.grid[0][0]);
  const grids = patterns.map(({ grid }) => grid);
  const indexes = new Map(grids.map((grid, index) => [keyOf(grid), index]));
  const tiles = patterns.map(({ grid, count }): Tile => {
    const mirror = { leftRight: indexes.get(keyOf(leftRight(grid))), topBottom: indexes.get(keyOf(topBottom(grid))) };
    return { name: keyOf(grid), weight: count, value: grid[0][0], mirror };
  });
  if (window === 1) {
    const neighbours = (height: number, width: number): [number, number][] =>
      [...seen(height, width).values()].map(
        ({ grid }) => grid.flat().map((value) => indexes.get(`${value}`)) as [number, number],
      );
    return { tiles, right: neighbours(1, 2), below: neighbours(2, 1) };
  }
  const overlaps = (all: Grid[]): [number, number][] =>
    pairsBy(
      all,
      (grid) => keyOf(grid.slice(1)),
      (grid) => keyOf(grid.slice(0, -1)),
    );
  return { tiles, right: overlaps(grids.map(transposed)), below: overlaps(grids) };
}
