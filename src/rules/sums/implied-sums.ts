import type { Board } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { distinct } from '../digits/distinct.js';
import { given } from '../values/given.js';
import { allSee, mergedTerms, sum } from './sum.js';
import { subtotals } from './subtotals.js';
import { areasOf, housesAmong, type Area } from './areas.js';
import { leftoverWording } from './leftover-wording.js';
import { Leftovers, byCell, type ClueEquation } from './leftovers.js';
import type { Sees } from '../shared/readings.js';

/** A sum of more open cells than this says too little to be worth its upkeep, unless they all see each other. */
const MOST_CELLS = 5;

/** A sum that follows from the total of an area. */
export type LeftoverSum = Constraint & { area: Area };

export function isLeftover(constraint: Constraint): constraint is LeftoverSum {
  return sum.made(constraint) && 'area' in constraint;
}

/** The innies and outies that follow from houses and the `sum` clues over them, each as a `sum`, and what helps only a search. */
export function impliedSums(board: Board, constraints: readonly Constraint[]): Constraint[] {
  const sums = constraints.filter(sum.made);
  const equations = sums.map((clue): ClueEquation => ({ total: clue.total, clue, ...mergedTerms(clue) }));
  if (equations.length === 0) return [];
  const sees = seesWithin([...constraints.filter(distinct.made), ...sums.filter((clue) => clue.distinct)]);
  const givens = new Set(constraints.filter(given.made).flatMap(({ region }) => region));

  const implied: LeftoverSum[] = [];
  const leftovers = new Leftovers(board, equations);
  const seen = new Set(['', ...equations.map(({ region }) => keyOf(region))]);
  for (const area of areasOf(board, housesAmong(board, constraints))) {
    for (const leftover of leftovers.of(area)) {
      const { region, weights, total } = leftover;
      const isHiddenCage = weights.every((weight) => weight * weights[0] === 1) && allSee(region, sees);
      if (!isHiddenCage && region.filter((cell) => !givens.has(cell)).length > MOST_CELLS) continue;
      const key = keyOf(region);
      if (seen.has(key)) continue;
      seen.add(key);
      const terms = isHiddenCage ? { total: weights[0] * total, sees } : { total, weights };
      const wording = (): Wording => leftoverWording(board, area, leftover, leftovers.areCages);
      implied.push({ area, ...sum({ region, ...terms, wording }) });
    }
  }
  const restated = equations
    .filter((_, index) => !sums[index].distinct)
    .map(({ region, weights, total, clue }) => subtotals({ region, weights, total, sees, wording: clue.wording }));
  return [...implied, ...restated];
}

/** The same for the same cells in any order. */
function keyOf(region: Region): string {
  return [...region].sort().join();
}

function seesWithin(distincts: readonly Constraint[]): Sees {
  const distinctsAt = byCell(distincts);
  return (a, b) => distinctsAt[a]?.some((constraint) => distinctsAt[b]?.includes(constraint));
}
