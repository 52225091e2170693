import { invalid } from '../model/errors.js';
import { checkLimit } from '../model/limits.js';

export interface Tile {
  name: string;
  /** How often it is chosen, against the others that fit. The default is 1, and 0 means only where nothing else fits. */
  weight?: number;
  /** In a set that was learnt, the sample's value that the tile stands for. */
  value?: number;
  /** The tiles that are its mirror images. The default is itself. */
  mirror?: { leftRight?: number; topBottom?: number };
}

export interface TileSet {
  tiles: Tile[];
  /** `[a, b]`: b may stand to the right of a. */
  right: [number, number][];
  /** `[a, b]`: b may stand below a. */
  below: [number, number][];
}

const MAX_TILES = 4096;

export const checkTileCount = (count: number): void => checkLimit(count, MAX_TILES, 'tiles');

export function checkWeight({ name, weight = 1 }: Pick<Tile, 'name' | 'weight'>): void {
  if (!Number.isFinite(weight) || weight < 0) throw invalid(`The weight of "${name}" must be a number from 0.`);
}

export function checkTileSet(set: TileSet): void {
  const tiles = set?.tiles;
  if (!Array.isArray(tiles) || tiles.length === 0) throw invalid('A tile set needs `tiles`, a list of at least one.');
  checkTileCount(tiles.length);
  const isTile = (index: unknown): boolean => Number.isInteger(index) && (index as number) in tiles;
  tiles.forEach((tile, index) => {
    if (typeof tile?.name !== 'string') throw invalid(`tiles[${index}] needs a name.`);
    checkWeight(tile);
    const { leftRight = 0, topBottom = 0 } = tile.mirror ?? {};
    if (!isTile(leftRight) || !isTile(topBottom)) throw invalid(`A mirror image of "${tile.name}" is no tile's index.`);
  });
  for (const side of ['right', 'below'] as const) {
    if (!Array.isArray(set[side])) throw invalid(`A tile set needs \`${side}\`, a list of pairs of tiles.`);
    const wrong = set[side].findIndex((pair) => !Array.isArray(pair) || pair.length !== 2 || !pair.every(isTile));
    if (wrong >= 0) throw invalid(`${side}[${wrong}] must be two indexes from 0 to ${tiles.length - 1}.`);
  }
}

/** The pairs `[a, b]` of items in which a's `trailing` side has the key of b's `leading` side. */
export function pairsBy<Item>(
  items: readonly Item[],
  trailing: (item: Item) => string,
  leading: (item: Item) => string,
): [number, number][] {
  const byKey = new Map<string, number[]>();
  items.forEach((item, index) => {
    const key = leading(item);
    byKey.set(key, [...(byKey.get(key) ?? []), index]);
  });
  return items.flatMap((item, a) => (byKey.get(trailing(item)) ?? []).map((b): [number, number] => [a, b]));
}
