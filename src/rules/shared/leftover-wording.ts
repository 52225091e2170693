import type { Board } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import type { Area } from './areas.js';
import type { Leftover } from './leftovers.js';

/** Past this many, the clues are described and not named. */
const MOST_NAMED = 4;

function namesOf(constraints: readonly Constraint[]): Text[] {
  return constraints.map((constraint) => constraint.wording().name);
}

/** "r1c8 and r1c9 add up to 7", "r1c8 + r1c9 = r2c1 + 3". */
function equationText(board: Board, { region, weights, total }: Leftover): Text {
  const sideOf = (sign: number): Text[] =>
    region.flatMap((cell, place) => {
      const weight = sign * weights[place];
      return weight > 1 ? t`${weight} × ${board.name(cell)}` : weight > 0 ? board.name(cell) : [];
    });
  const [left, right] = [sideOf(1), sideOf(-1)];
  if (left.length === 0 || right.length === 0) {
    const [cells, amount] = [listOf([...left, ...right]), left.length > 0 ? total : -total];
    return region.length > 1 ? t`${cells} add up to ${amount}` : t`${cells} comes to ${amount}`;
  }
  if (total !== 0) (total > 0 ? right : left).push(t`${Math.abs(total)}`);
  const [first, second] = [left, right].map((terms) => terms.reduce((joined, term) => t`${joined} + ${term}`));
  return t`${first} = ${second}`;
}

/** `areCages` says that the clues are all plain sums that do not overlap, so that where they lie describes them. */
export function leftoverWording(board: Board, area: Area, leftover: Leftover, areCages: boolean): Wording {
  const { clues, weights, total } = leftover;
  const houses = listOf(namesOf(area.houses));
  const isOne = area.houses.length === 1;
  const start = isOne ? t`${houses} adds up to ${area.total}` : t`${houses} add up to ${area.total}`;
  const result = equationText(board, leftover);
  const [hasInnies, hasOuties] = [1, -1].map((sign) => weights.includes(sign));
  const it = isOne ? t`it` : t`them`;
  const named = listOf(namesOf(clues));
  const mixed = clues.length <= MOST_NAMED ? named : t`the cages that lie mostly in ${it}`;
  const cages = hasInnies && hasOuties ? mixed : hasOuties ? t`the cages that cover ${it}` : t`the cages inside ${it}`;
  return {
    name: t`the sum of ${houses}`,
    demand: areCages
      ? t`${start} and ${clues.length > 1 ? cages : named} to ${area.total - total}, so ${result}.`
      : t`${start}; together with ${named}, that means ${result}.`,
  };
}
