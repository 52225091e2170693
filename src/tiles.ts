export { PuzzleError } from './model/errors.js';
export { tilesFromEdges, type EdgeLabel, type EdgedTile } from './tiles/from-edges.js';
export { learnTiles, type LearnOptions } from './tiles/learn.js';
export type { Tile, TileSet } from './tiles/tile-set.js';
export { tile, type TileOptions, type TileProgress, type Tiling } from './tiles/tile.js';
export type { Placing, Side, TileRef, Tiles } from './tiles/wishes.js';
