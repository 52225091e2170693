import { t } from '../../../model/phrase.js';
import { firstOf, type Context, type Finders, type Techniques } from '../family.js';
import { colouring, xChains, xyChains } from './alternations.js';
import { Cages } from './cages.js';
import { finnedFish, fish } from './fish.js';
import { Houses } from './houses.js';
import { hiddenSets, lockedCandidates, nakedSets } from './sets.js';
import { Sums } from './sums.js';
import { emptyRectangles, turbots } from './turbots.js';
import { wWings, xyWings, xyzWings } from './wings.js';

export const DIGIT_TECHNIQUES = {
  'last-in-sum': { name: t`Last cell of a sum`, tier: 'easy', score: 3 },
  'crossing-sums': { name: t`Crossing sums`, tier: 'easy', score: 4 },
  'locked-candidates': { name: t`Locked candidates`, tier: 'medium', score: 10 },
  'naked-pair': { name: t`Naked pair`, tier: 'medium', score: 14 },
  'locked-in-cage': { name: t`Locked in a cage`, tier: 'medium', score: 12 },
  'hidden-pair': { name: t`Hidden pair`, tier: 'medium', score: 18 },
  'x-wing': { name: t`X-Wing`, tier: 'hard', score: 30 },
  'naked-triple': { name: t`Naked triple`, tier: 'hard', score: 35 },
  swordfish: { name: t`Swordfish`, tier: 'hard', score: 45 },
  'hidden-triple': { name: t`Hidden triple`, tier: 'hard', score: 48 },
  skyscraper: { name: t`Skyscraper`, tier: 'hard', score: 50 },
  'two-string-kite': { name: t`Two-string kite`, tier: 'hard', score: 52 },
  'turbot-fish': { name: t`Turbot fish`, tier: 'hard', score: 54 },
  'xy-wing': { name: t`XY-Wing`, tier: 'hard', score: 55 },
  'empty-rectangle': { name: t`Empty rectangle`, tier: 'hard', score: 60 },
  'finned-x-wing': { name: t`Finned X-Wing`, tier: 'hard', score: 65 },
  'xyz-wing': { name: t`XYZ-Wing`, tier: 'hard', score: 80 },
  'w-wing': { name: t`W-Wing`, tier: 'hard', score: 100 },
  'naked-quad': { name: t`Naked quad`, tier: 'hard', score: 110 },
  jellyfish: { name: t`Jellyfish`, tier: 'hard', score: 120 },
  'hidden-quad': { name: t`Hidden quad`, tier: 'hard', score: 125 },
  colouring: { name: t`Colouring`, tier: 'hard', score: 130 },
  'finned-swordfish': { name: t`Finned Swordfish`, tier: 'hard', score: 140 },
  'x-chain': { name: t`X-Chain`, tier: 'hard', score: 150 },
  'xy-chain': { name: t`XY-Chain`, tier: 'hard', score: 160 },
} satisfies Techniques;

export function digitFinders(context: Context): Finders<typeof DIGIT_TECHNIQUES> {
  const houses = new Houses(context);
  const sums = new Sums(context);
  const cages = new Cages(context.puzzle, houses);
  return {
    'last-in-sum': () => firstOf(sums.lastCells()),
    'crossing-sums': () => firstOf(sums.crossings()),
    'locked-candidates': () => firstOf(lockedCandidates(houses)),
    'locked-in-cage': () => firstOf(cages.lockedDigits()),
    'naked-pair': () => firstOf(nakedSets(houses, 2)),
    'naked-triple': () => firstOf(nakedSets(houses, 3)),
    'naked-quad': () => firstOf(nakedSets(houses, 4)),
    'hidden-pair': () => firstOf(hiddenSets(houses, 2)),
    'hidden-triple': () => firstOf(hiddenSets(houses, 3)),
    'hidden-quad': () => firstOf(hiddenSets(houses, 4)),
    'x-wing': () => firstOf(fish(houses, 2)),
    swordfish: () => firstOf(fish(houses, 3)),
    jellyfish: () => firstOf(fish(houses, 4)),
    'finned-x-wing': () => firstOf(finnedFish(houses, 2)),
    'finned-swordfish': () => firstOf(finnedFish(houses, 3)),
    skyscraper: () => firstOf(turbots(houses, 'skyscraper')),
    'two-string-kite': () => firstOf(turbots(houses, 'two-string-kite')),
    'turbot-fish': () => firstOf(turbots(houses, 'turbot-fish')),
    'empty-rectangle': () => firstOf(emptyRectangles(houses)),
    'xy-wing': () => firstOf(xyWings(houses)),
    'xyz-wing': () => firstOf(xyzWings(houses)),
    'w-wing': () => firstOf(wWings(houses)),
    colouring: () => firstOf(colouring(houses)),
    'x-chain': () => firstOf(xChains(houses)),
    'xy-chain': () => firstOf(xyChains(houses)),
  };
}
