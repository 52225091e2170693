import { invalid } from '../model/errors.js';
import { checkTileCount, checkWeight, pairsBy, type Tile, type TileSet } from './tile-set.js';

/** What an edge shows: one word, or its parts in clockwise order. */
export type EdgeLabel = string | readonly string[];

export interface EdgedTile {
  name: string;
  /** Top, right, bottom and left. */
  edges: readonly EdgeLabel[];
  /** Of each of its variants. */
  weight?: number;
  /** Adds its quarter turns, named as in "bend 90". */
  rotate?: boolean;
  /** Adds its mirror images, named as in "bend flipped 90". */
  reflect?: boolean;
}

interface Variant {
  source: EdgedTile;
  name: string;
  edges: string[][];
}

const keyOf = (edges: unknown): string => JSON.stringify(edges);
const turned = ([top, right, bottom, left]: string[][]): string[][] => [left, top, right, bottom];
const flipped = ([top, right, bottom, left]: string[][]): string[][] =>
  [top, left, bottom, right].map((edge) => edge.toReversed());

function variantsOf(source: EdgedTile, index: number): Variant[] {
  if (typeof source?.name !== 'string') throw invalid(`tiles[${index}] needs a name.`);
  checkWeight(source);
  const labels = Array.isArray(source.edges) ? source.edges.map((label: EdgeLabel) => [label].flat()) : [];
  if (labels.length !== 4 || !labels.flat().every((part) => typeof part === 'string'))
    throw invalid(`"${source.name}" needs four \`edges\`, each a word or a list of words.`);
  const variants = new Map<string, Variant>();
  for (const isFlipped of source.reflect ? [false, true] : [false]) {
    let edges = isFlipped ? flipped(labels) : labels;
    for (let angle = 0; angle < (source.rotate ? 360 : 90); angle += 90, edges = turned(edges)) {
      const name = [source.name, isFlipped && 'flipped', angle].filter(Boolean).join(' ');
      if (!variants.has(keyOf(edges))) variants.set(keyOf(edges), { source, name, edges });
    }
  }
  return [...variants.values()];
}

/** The set in which tiles may touch where their edges agree. Variants with the same edges count once. */
export function tilesFromEdges(sources: readonly EdgedTile[]): TileSet {
  if (!Array.isArray(sources) || sources.length === 0) throw invalid('A tile set needs a list of at least one tile.');
  checkTileCount(sources.length);
  const variants = sources.flatMap(variantsOf);
  checkTileCount(variants.length);
  const tiles = variants.map(({ source, name, edges }, index): Tile => {
    const indexOf = (image: string[][]): number => {
      const key = keyOf(image);
      const found = variants.findIndex((other) => other.source === source && keyOf(other.edges) === key);
      return found < 0 ? index : found;
    };
    const mirror = { leftRight: indexOf(flipped(edges)), topBottom: indexOf(turned(turned(flipped(edges)))) };
    return { name, weight: source.weight ?? 1, mirror };
  });
  const touching = (side: number): [number, number][] =>
    pairsBy(
      variants,
      ({ edges }) => keyOf(edges[side]),
      ({ edges }) => keyOf(edges[(side + 2) % 4].toReversed()),
    );
  return { tiles, right: touching(1), below: touching(2) };
}
