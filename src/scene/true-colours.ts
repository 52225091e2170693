import type { Colour, Look } from '../model/look.js';
import { channelsOf } from './palette.js';

/** Dots up to this wide tell their rule by being black or white. */
const SMALL_DOT = 0.45;

function toneOf(colour: Colour | undefined): 'black' | 'white' | undefined {
  if (!colour || !/^#[\da-f]{6}(ff)?$/i.test(colour)) return undefined;
  const channels = channelsOf(colour);
  return Math.max(...channels) < 0.1 ? 'black' : Math.min(...channels) > 0.99 ? 'white' : undefined;
}

function isStone(look: Look): boolean {
  if (look.type !== 'dot' || look.radius !== undefined) return false;
  if (Math.max(look.width, look.height ?? 0) > SMALL_DOT) return false;
  // White without a rim is a mask.
  return toneOf(look.fill) === 'black' || (toneOf(look.fill) === 'white' && toneOf(look.outline) === 'black');
}

/**
 * Reads a setter's literal black and white. Mostly they mean ink and paper, which swap in the dark. But a Kropki dot
 * that swapped would state the other rule, so small dots, and what is written on them, stay as they are.
 */
export function blackAndWhiteReader(all: readonly Look[]): (look: Look) => Look {
  const stones = new Set(all.flatMap((look) => (look.type === 'dot' && isStone(look) ? [String(look.at)] : [])));
  return (look) => {
    if (look.exactColours) return look;
    const onStone = look.type === 'label' ? stones.has(String(look.at)) : isStone(look);
    // Lifted, so that no later circle or mask covers it.
    const read: Record<string, unknown> = onStone && look.plane !== 'under' ? { ...look, plane: 'top' } : { ...look };
    for (const field of ['colour', 'labelColour', 'fill', 'outline', 'halo']) {
      const tone = toneOf(read[field] as Colour | undefined);
      if (tone) read[field] = onStone && field !== 'outline' ? tone : tone === 'black' ? 'ink' : 'paper';
    }
    return read as unknown as Look;
  };
}
