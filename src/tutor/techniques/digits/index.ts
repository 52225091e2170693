import { t } from '../../../model/phrase.js';
import { firstOf, type Context, type Finders, type Techniques } from '../family.js';
import { Houses } from './houses.js';

export const DIGIT_TECHNIQUES = {
  'locked-candidates': { name: t`Locked candidates`, tier: 'medium', score: 10 },
  'naked-pair': { name: t`Naked pair`, tier: 'medium', score: 12 },
  'hidden-pair': { name: t`Hidden pair`, tier: 'medium', score: 15 },
  'naked-triple': { name: t`Naked triple`, tier: 'hard', score: 25 },
  'hidden-triple': { name: t`Hidden triple`, tier: 'hard', score: 30 },
  'x-wing': { name: t`X-Wing`, tier: 'hard', score: 30 },
  'xy-wing': { name: t`XY-Wing`, tier: 'hard', score: 35 },
  'naked-quad': { name: t`Naked quad`, tier: 'hard', score: 40 },
  swordfish: { name: t`Swordfish`, tier: 'hard', score: 45 },
  'hidden-quad': { name: t`Hidden quad`, tier: 'hard', score: 45 },
} satisfies Techniques;

export function digitFinders({ puzzle, reasoner, words }: Context): Finders<typeof DIGIT_TECHNIQUES> {
  const houses = new Houses(puzzle, reasoner, words);
  return {
    'locked-candidates': () => firstOf(houses.lockedCandidates()),
    'naked-pair': () => firstOf(houses.nakedSets(2)),
    'naked-triple': () => firstOf(houses.nakedSets(3)),
    'naked-quad': () => firstOf(houses.nakedSets(4)),
    'hidden-pair': () => firstOf(houses.hiddenSets(2)),
    'hidden-triple': () => firstOf(houses.hiddenSets(3)),
    'hidden-quad': () => firstOf(houses.hiddenSets(4)),
    'x-wing': () => firstOf(houses.fish(2)),
    swordfish: () => firstOf(houses.fish(3)),
    'xy-wing': () => firstOf(houses.xyWings()),
  };
}
