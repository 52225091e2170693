import { t } from '../../../model/phrase.js';
import { firstOf, type Context, type Finders, type Techniques } from '../family.js';
import { Counts } from './counts.js';

export const COUNT_TECHNIQUES = {
  'count-overlap': { name: t`Overlapping counts`, tier: 'easy', score: 8 },
  'count-cover': { name: t`Nothing to spare`, tier: 'medium', score: 18 },
  'count-band': { name: t`Rooms that fill lines`, tier: 'medium', score: 19 },
} satisfies Techniques;

export function countFinders({ puzzle, reasoner, words }: Context): Finders<typeof COUNT_TECHNIQUES> {
  const counts = new Counts(puzzle.constraints, reasoner, words);
  return {
    'count-overlap': () => firstOf(counts.overlaps()),
    'count-cover': () => firstOf(counts.covers()),
    'count-band': () => firstOf(counts.bands(puzzle.board)),
  };
}
