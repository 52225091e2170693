import { range } from '../../model/board.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { Art } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { wedges } from './art.js';
import type { Tile } from './codecs.js';

const MOST_FACES = 100;

/** One way for a tile to lie. The first has the value 1. */
export interface Face {
  /** The tile's index. */
  tile: number;
  turns: number;
  /** Top, right, bottom and left, as it lies. */
  edges: string[];
  name: Text;
  art: Art;
}

export const reversed = (edge: string): string => edge.split('/').reverse().join('/');

/** Clockwise. */
export const edgesAfter = ({ edges }: Tile, turns: number): string[] =>
  range(4).map((side) => edges.split(' ')[(side + 4 - turns) % 4]);

function nameOf(tile: number, turns: number): Text {
  const name = t`tile ${tile + 1}`;
  return [name, t`${name} turned right`, t`${name} upside down`, t`${name} turned left`][turns];
}

/** Turns that show the same edges count once. */
export function facesOf(tiles: readonly Tile[]): Face[] {
  if (tiles.length === 0) throw invalid('A puzzle of tiles needs at least one tile.');
  checkLimit(tiles.length, MOST_FACES, 'tiles');
  const words = [...new Set(tiles.flatMap((tile) => edgesAfter(tile, 0)))];
  const faces = tiles.flatMap((tile, index) => {
    const { image, paths = [], rotate } = tile;
    const own = [...(image ? [{ image }] : []), ...paths];
    const layers = own.length > 0 ? own : wedges(edgesAfter(tile, 0).map((edge) => words.indexOf(edge)));
    const ways = new Set(range(rotate ? 4 : 1).map((turns) => String(edgesAfter(tile, turns))));
    return range(ways.size).map((turns): Face => {
      const art = { layers, angle: 90 * turns };
      return { tile: index, turns, edges: edgesAfter(tile, turns), name: nameOf(index, turns), art };
    });
  });
  checkLimit(faces.length, MOST_FACES, 'tiles, counting each way in which one may be turned');
  return faces;
}
