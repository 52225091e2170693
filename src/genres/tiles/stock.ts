import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Point } from '../../model/coord.js';
import type { Art, Look } from '../../model/look.js';
import { counted, t } from '../../model/phrase.js';
import { among } from '../../rules/counting/among.js';
import { shelved, tickAt } from '../shared/shelf.js';
import type { Tile } from './codecs.js';
import type { Face } from './faces.js';

const SMALL = 0.56;
const CAPTION = 0.34;

/** A tile with its number, and how many are left. */
function stockLooks(number: number, art: Art, [left, top]: Point, remaining: number): Look[] {
  const at: Point = [left + 0.24 + SMALL / 2, top + SMALL / 2];
  const below: Point = [at[0], top + SMALL + 0.2];
  const text = remaining < 0 ? `−${-remaining}` : `×${remaining}`;
  return [
    { type: 'label', text: String(number), at: [left + 0.18, top + 0.12], size: 0.24, anchor: 'end', colour: 'muted' },
    { type: 'glyph', glyph: { ...art, size: SMALL }, at, exactColours: true },
    remaining === 0 ? tickAt(below) : { type: 'label', text, at: below, size: 0.3, bold: true },
    // An empty box keeps the room for the caption when a tick takes its place.
    { type: 'dot', at: below, width: SMALL, height: CAPTION },
  ];
}

/** `hasSpares`: there are more tiles than cells. */
export function stockOf(
  board: Board,
  tiles: readonly Tile[],
  faces: readonly Face[],
  hasSpares: boolean,
): Constraint[] {
  const region = board.floor('cells');
  const corners = shelved(
    board,
    tiles.map(() => [SMALL + 0.22, SMALL + CAPTION - 0.12]),
  );
  return tiles.map(({ count }, index) => {
    const wanted = faces.flatMap(({ tile }, place) => (tile === index ? place + 1 : []));
    const { art, edges } = faces[wanted[0] - 1];
    return among({
      role: 'stock',
      region,
      wanted,
      min: hasSpares ? 0 : count,
      max: count,
      legend: `Tile ${index + 1} ×${count}, clockwise from the top: ${edges.join(' ')}`,
      liveLooks(values) {
        const used = region.filter((cell) => wanted.includes(values[cell])).length;
        return stockLooks(index + 1, art, corners[index], count - used);
      },
      wording() {
        const name = t`tile ${index + 1}`;
        const times = count === 1 ? t`once` : counted(count, t`time`, t`times`);
        return {
          name,
          demand: hasSpares ? t`${name} is used at most ${times}.` : t`${name} is used exactly ${times}.`,
          broken: ({ kind }) =>
            kind === 'too-many' ? t`${name} is used more than ${times}.` : t`too few cells are left for ${name}.`,
          because: { 'count-reached': t`${name} is used up`, 'count-needs-all': t`${name} fits nowhere else` },
        };
      },
    });
  });
}
