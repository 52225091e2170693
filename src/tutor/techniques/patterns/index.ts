import { t } from '../../../model/phrase.js';
import type { Combination, Picture } from '../../pattern.js';
import type { Context, Finder, Finders, Techniques } from '../family.js';
import { Combinations } from './combinations.js';
import { Pictures } from './pictures.js';

/** One technique for each tier, as a profile must know its techniques without loading a genre. */
export const PATTERN_TECHNIQUES = {
  'basic-pattern': { name: t`Basic pattern`, tier: 'trivial', score: 0.5 },
  pattern: { name: t`Pattern`, tier: 'easy', score: 8 },
  'advanced-pattern': { name: t`Advanced pattern`, tier: 'medium', score: 14 },
} satisfies Techniques;

export function patternFinders(context: Context): Finders<typeof PATTERN_TECHNIQUES> {
  function finderOf(tier: Picture['tier']): Finder {
    const own = context.patterns.filter(
      (pattern): pattern is Picture | Combination => 'tier' in pattern && pattern.tier === tier,
    );
    const pictures = new Pictures(
      own.filter((pattern) => 'picture' in pattern),
      context,
    );
    const combinations = new Combinations(
      own.filter((pattern) => 'breaks' in pattern),
      context,
    );
    return function* (rank) {
      return (yield* pictures.find(rank)) ?? (yield* combinations.find(rank));
    };
  }

  return { 'basic-pattern': finderOf('trivial'), pattern: finderOf('easy'), 'advanced-pattern': finderOf('medium') };
}
