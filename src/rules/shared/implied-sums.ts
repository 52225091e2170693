import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { distinct } from '../distinct.js';
import { given } from '../given.js';
import { allSee, mergedTerms, sum } from '../sum.js';
import { areasOf } from './areas.js';
import { cageSplits } from './cage-splits.js';
import { countDigits, digitsIn } from './candidates.js';
import { leftoverWording } from './leftover-wording.js';
import { Leftovers, byCell, type ClueEquation } from './leftovers.js';
import { keyOf } from './presence.js';
import type { Sees } from './readings.js';

/** A sum of more open cells than this says too little to be worth its upkeep, unless they all see each other. */
const MOST_CELLS = 5;

/**
 * What follows from houses and the `sum` clues over them: a `sum` for the innies and outies of each area, and a `split`
 * wherever a house and a cage can tell each other about a digit.
 */
export function impliedSums(board: Board, constraints: readonly Constraint[]): Constraint[] {
  const sums = constraints.filter(sum.made);
  const equations = sums.flatMap((clue): ClueEquation[] =>
    clue.total === undefined ? [] : [{ ...mergedTerms(clue), total: clue.total, clue }],
  );
  if (equations.length === 0) return [];
  const distincts = constraints.filter(distinct.made);
  const houses = distincts.filter(({ region }) => countDigits(digitsIn(board, region)) === region.length);
  const sees = seesWithin([...distincts, ...sums.filter((clue) => clue.distinct)]);
  const givens = new Set(constraints.filter(given.made).flatMap(({ region }) => region));
  const isCage = (region: Region, weights: readonly number[]): boolean =>
    weights.every((weight) => weight === weights[0] && Math.abs(weight) === 1) && allSee(region, sees);

  const implied: Constraint[] = [];
  const hiddenCages: Constraint[] = [];
  const leftovers = new Leftovers(board, equations);
  const seen = new Set(['', ...equations.map(({ region }) => keyOf(region))]);
  for (const area of areasOf(board, houses)) {
    for (const leftover of leftovers.of(area)) {
      const { region, weights, total } = leftover;
      const isHiddenCage = isCage(region, weights);
      if (!isHiddenCage && region.filter((cell) => !givens.has(cell)).length > MOST_CELLS) continue;
      if (seen.size === seen.add(keyOf(region)).size) continue;
      const made = sum({
        region,
        weights: isHiddenCage ? undefined : weights,
        total: isHiddenCage ? weights[0] * total : total,
        sees: isHiddenCage ? sees : undefined,
        wording: () => leftoverWording(board, area, leftover, leftovers.areCages),
      });
      implied.push(made);
      if (isHiddenCage) hiddenCages.push(made);
    }
  }
  const cages = equations.filter(
    ({ region, weights, clue }) => region.length === clue.region.length && isCage(region, weights),
  );
  return implied.concat(
    cageSplits(
      houses,
      cages.map(({ clue }) => clue),
      hiddenCages,
    ),
  );
}

function seesWithin(distincts: readonly Constraint[]): Sees {
  const distinctsAt = byCell(distincts);
  return (a, b) => distinctsAt[a]?.some((constraint) => distinctsAt[b]?.includes(constraint));
}
