import type { Board } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import type { Area } from './areas.js';
import type { Leftover } from './leftovers.js';

/** Past this many, cages are described by where they lie, and not named. */
const MOST_NAMED = 3;

function namesOf(constraints: readonly Constraint[]): Text {
  return listOf(constraints.map((constraint) => constraint.wording().name));
}

/** "r1c8 + r1c9 = 7", "r1c8 + r1c9 = r2c1 + 3". */
function equationText(board: Board, { region, weights, total }: Leftover): Text {
  const sides = [1, -1].map((sign) => {
    const terms = region.flatMap((cell, place): Text[] => {
      const weight = sign * weights[place];
      return weight < 1 ? [] : [weight > 1 ? t`${weight} × ${board.name(cell)}` : board.name(cell)];
    });
    if (sign * total < 0 || terms.length === 0) terms.push(t`${-sign * total}`);
    return terms.reduce((joined, term) => t`${joined} + ${term}`);
  });
  if (weights.every((weight) => weight < 0)) sides.reverse();
  return t`${sides[0]} = ${sides[1]}`;
}

/** Where the cages that were taken away lie. An innie has the weight 1, and an outie -1. */
function howInside(weights: readonly number[]): Text {
  if (!weights.includes(1)) return t`wholly or partly`;
  return weights.includes(-1) ? t`mostly` : t`wholly`;
}

/** `areCages` says that the clues are all plain sums that do not overlap. */
export function leftoverWording(board: Board, area: Area, leftover: Leftover, areCages: boolean): Wording {
  const { clues, weights, total } = leftover;
  const houses = namesOf(area.houses);
  const start = t`the digits of ${houses} add up to ${area.total}`;
  const result = equationText(board, leftover);
  const cages = areCages && clues.length > MOST_NAMED ? t`the cages ${howInside(weights)} in there` : namesOf(clues);
  return {
    name: t`the sum of ${houses}`,
    demand: areCages
      ? t`${start}, and those of ${cages} to ${area.total - total}, so ${result}.`
      : t`${start}; with ${cages}, that means ${result}.`,
  };
}
