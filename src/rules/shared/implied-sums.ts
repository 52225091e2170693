import type { Board } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import { listOf, t } from '../../model/phrase.js';
import { distinct } from '../distinct.js';
import { sum } from '../sum.js';
import { digitsIn, listDigits } from './candidates.js';

/** The sums that follow from houses and the cages inside them. */
export function impliedSums(board: Board, constraints: readonly Constraint[]): Constraint[] {
  const cages = constraints.filter(sum.made).filter(({ total, weights }) => total !== undefined && !weights);
  return constraints.filter(distinct.made).flatMap((house) => {
    const digits = listDigits(digitsIn(board, house.region));
    if (digits.length !== house.region.length) return [];
    const whole = digits.reduce((a, b) => a + b, 0);
    let [region, total] = [house.region, whole];
    for (const cage of cages) {
      if (new Set(cage.region).size < cage.region.length) continue;
      if (!cage.region.every((cell) => region.includes(cell))) continue;
      region = region.filter((cell) => !cage.region.includes(cell));
      total -= cage.total as number;
    }
    if (total === whole || region.length === 0) return [];
    const wording = (): Wording => {
      const { name } = house.wording();
      const cells = listOf(region.map((cell) => board.name(cell)));
      return {
        name: t`the rest of ${name}`,
        demand: t`${name} adds up to ${whole} and the cages inside it to ${whole - total}, so ${cells} add up to ${total}.`,
      };
    };
    return [sum({ region, total, distinct: true, wording })];
  });
}
