import { t } from '../../../model/phrase.js';
import { inSequence } from '../../../rules/digits/in-sequence.js';
import { firstOf, type Context, type Finders, type Techniques } from '../family.js';
import { Path } from './path.js';
import { Routes } from './routes.js';

export const ROUTE_TECHNIQUES = {
  'next-number': { name: t`Next in line`, tier: 'trivial', score: 0.5 },
  'only-route': { name: t`Only way`, tier: 'easy', score: 2 },
  'lone-cell': { name: t`Out of the others’ reach`, tier: 'medium', score: 7 },
  'route-claim': { name: t`Cells that a way needs`, tier: 'medium', score: 8 },
  'crossing-routes': { name: t`Competing ways`, tier: 'medium', score: 9 },
} satisfies Techniques;

/** Each look takes in all the routes of a gap. */
const LOOKS_PER_SLICE = 1;

export function routeFinders({ puzzle, reasoner, words }: Context): Finders<typeof ROUTE_TECHNIQUES> {
  const numbers = puzzle.constraints.filter(inSequence.made);
  const first = numbers.at(0);
  const givens = new Set(numbers.flatMap(({ isGiven, value }) => (isGiven ? value : [])));
  const routes = first && new Routes(new Path(reasoner, first.region, first.neighboursOf, givens), words);
  return {
    'next-number': () => firstOf(routes?.nextNumbers() ?? [], LOOKS_PER_SLICE),
    'only-route': () => firstOf(routes?.agreements() ?? [], LOOKS_PER_SLICE),
    'lone-cell': () => firstOf(routes?.loneCells() ?? [], LOOKS_PER_SLICE),
    'route-claim': () => firstOf(routes?.claims() ?? [], LOOKS_PER_SLICE),
    'crossing-routes': () => firstOf(routes?.crossings() ?? [], LOOKS_PER_SLICE),
  };
}
