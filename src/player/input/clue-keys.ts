import type { LabelLook } from '../../model/look.js';
import { drawingsOf } from '../../scene/scene.js';
import type { Hand } from './hand.js';
import type { Key } from './key.js';

const SIDES = new Map<string, 'left' | 'top'>([
  ['r', 'left'],
  ['c', 'top'],
]);

/** The clues beside the cursor's row or column that can be struck out. */
function labelsBeside({ game: { puzzle, values }, cursor }: Hand, side: 'left' | 'top'): LabelLook[] {
  return drawingsOf(puzzle)
    .filter(({ pinned, region }) => pinned === side && region.includes(cursor))
    .flatMap(({ liveLooks }) => liveLooks?.(values) ?? [])
    .filter((look): look is LabelLook => look.type === 'label' && look.strikeKey !== undefined);
}

/** R and C go to the clues of the cursor's row and column, where arrows move and Space strikes. Any other key leaves. */
export function clueKey(hand: Hand, key: Key): boolean {
  const { clue, game } = hand;
  const { name, arrow } = key;
  if (clue && arrow) {
    clue.index = (clue.index + arrow[0] + arrow[1] + clue.labels.length) % clue.labels.length;
    return true;
  }
  if (clue && (name === ' ' || name === 'Enter')) {
    const { strikeKey = '' } = clue.labels[clue.index];
    game.play([[strikeKey, !game.struck.has(strikeKey)]]);
    return true;
  }
  const pinned = key.command || key.alt ? undefined : SIDES.get(name);
  const labels = pinned && pinned !== clue?.pinned ? labelsBeside(hand, pinned) : [];
  hand.clue = pinned && labels.length > 0 ? { pinned, labels, index: 0 } : undefined;
  return !!hand.clue || (!!clue && (!!pinned || name === 'Escape'));
}
