import type { DotLook, Look } from '../model/look.js';

/** Dots up to this wide tell their rule by being black or white. */
const SMALL_DOT = 0.45;

/** Opaque, and all but black or all but white. */
function toneOf(colour = ''): 'black' | 'white' | undefined {
  return /^#([01].){3}(ff)?$/i.test(colour) ? 'black' : /^#(f[d-f]){3}(ff)?$/i.test(colour) ? 'white' : undefined;
}

function isStone(look: Look): look is DotLook {
  if (look.type !== 'dot' || look.radius !== undefined || Math.max(look.width, look.height ?? 0) > SMALL_DOT)
    return false;
  // White without a rim is a mask.
  return toneOf(look.fill) === 'black' || (toneOf(look.fill) === 'white' && toneOf(look.outline) === 'black');
}

/**
 * Reads a setter's literal black and white. Mostly they mean ink and paper, which swap in the dark. But a Kropki dot
 * that swapped would state the other rule, so small dots, and what is written on them, stay as they are.
 */
export function blackAndWhiteReader(all: readonly Look[]): (look: Look) => Look {
  const stones = new Set(all.filter(isStone).map(({ at }) => String(at)));
  return (look) => {
    if (look.exactColours) return look;
    const onStone = look.type === 'label' ? stones.has(String(look.at)) : isStone(look);
    // Lifted, so that no later circle or mask covers it.
    const read: Record<string, unknown> = onStone && look.plane !== 'under' ? { ...look, plane: 'top' } : { ...look };
    for (const field of ['colour', 'labelColour', 'fill', 'outline', 'halo']) {
      const tone = toneOf(read[field] as string | undefined);
      if (tone) read[field] = onStone && field !== 'outline' ? tone : tone === 'black' ? 'ink' : 'paper';
    }
    return read as unknown as Look;
  };
}
