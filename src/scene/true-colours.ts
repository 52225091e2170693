import type { Board } from '../model/board.js';
import type { Point } from '../model/coord.js';
import type { DotLook, Look } from '../model/look.js';
import { boxOf } from './extent.js';
import type { Box } from './shape.js';

/** Dots up to this wide tell their rule by being black or white. */
const SMALL_DOT = 0.45;
/** A path of more points than this is a rounded picture, and no arrow head. */
const MOST_CORNERS = 12;
const TOKEN_AREA = 0.25;
const CHESS_PIECES = /^[♔-♟]+\ufe0e?$/;
const SWAPPING = { black: 'ink', white: 'paper' };

/** Opaque, and all but black or all but white. */
function toneOf(colour = ''): 'black' | 'white' | undefined {
  if (/^#([01].){3}(ff)?$/i.test(colour)) return 'black';
  return /^#(f[d-f]){3}(ff)?$/i.test(colour) ? 'white' : undefined;
}

function isStone(look: Look): look is DotLook {
  if (look.type !== 'dot' || look.radius !== undefined || Math.max(look.width, look.height ?? 0) > SMALL_DOT)
    return false;
  // White without a rim is a mask.
  return toneOf(look.fill) === 'black' || (toneOf(look.fill) === 'white' && toneOf(look.outline) === 'black');
}

/** The box around a small black or white shape with a rim, such as a football that stands for a dot. */
function tokenBox(board: Board, look: Look): Box[] {
  if (look.type !== 'line' || !look.points || look.points.length <= MOST_CORNERS) return [];
  if (!toneOf(look.fill) || toneOf(look.colour) !== 'black' || look.width === 0) return [];
  const box = boxOf(board, look, []);
  return box && (box[2] - box[0]) * (box[3] - box[1]) <= TOKEN_AREA ? [box] : [];
}

function holds([left, top, right, bottom]: Box, points: readonly Point[]): boolean {
  return points.every(([x, y]) => x >= left && x <= right && y >= top && y <= bottom);
}

/**
 * Reads a setter's literal black and white. Mostly they mean ink and paper, which swap in the dark. But a Kropki dot
 * that swapped would state the other rule, so small shapes, what is drawn on them, and chess pieces stay as they are.
 */
export function blackAndWhiteReader(board: Board, all: readonly Look[]): (look: Look) => Look {
  const stones = new Set(all.filter(isStone).map(({ at }) => String(at)));
  const tokens = all.flatMap((look) => tokenBox(board, look));
  const keepsTone = (look: Look): boolean => {
    if (look.type === 'label') return stones.has(String(look.at));
    const points = look.type === 'line' && look.points;
    return points ? tokens.some((box) => holds(box, points)) : isStone(look);
  };
  return (look) => {
    if (look.exactColours) return look;
    if (look.type === 'label' && CHESS_PIECES.test(look.text) && (!look.colour || toneOf(look.colour) === 'black'))
      return { ...look, colour: 'black', halo: 'white' };
    const isKept = keepsTone(look);
    // Lifted, so that no later circle or mask covers it.
    const read: Record<string, unknown> = isKept && look.plane !== 'under' ? { ...look, plane: 'top' } : { ...look };
    for (const field of ['colour', 'labelColour', 'fill', 'outline', 'halo']) {
      const tone = toneOf(read[field] as string | undefined);
      if (tone) read[field] = isKept && field !== 'outline' ? tone : SWAPPING[tone];
    }
    return read as unknown as Look;
  };
}
