import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';
import { postReadings, type Sees } from '../shared/readings.js';

export type Operator = '+' | '-' | '*' | '/';

export interface ArithmeticTerms {
  operators: readonly Operator[];
  result: number;
  sees?: Sees;
}

const APPLY: Record<Operator, (a: number, b: number) => number> = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
};

/** Stands for a sum or product that can no longer lead to the result. */
const LOST = Infinity;

/**
 * One of the operators turns the region's values, which run from 1 to at most 30, into `result`. Subtraction and
 * division start from the largest value. Argument: `combinations`.
 */
export const arithmetic = defineRule<ArithmeticTerms>({
  check({ region, operators, result }, values) {
    const digits = region.map((position) => values[position]).filter((value) => value !== UNDECIDED);
    digits.sort((a, b) => b - a);
    const canWork = (operator: Operator): boolean => {
      if (digits.length === 0) return true;
      const outcome = digits.reduce(APPLY[operator]);
      if (digits.length === region.length) return outcome === result;
      if (operator === '+') return outcome < result;
      return operator !== '*' || result % outcome === 0;
    };
    return operators.some(canWork) ? [] : [{ at: region }];
  },

  post({ region, operators, result, sees }, network) {
    const [adds, subtracts, multiplies, divides] = (['+', '-', '*', '/'] as const).map((sign) =>
      operators.includes(sign),
    );
    const highest = Math.max(...region.map((position) => network.board.highest[position]));
    const sumLimit = Math.max(adds ? result : 0, subtracts ? 2 * highest : 0);
    const isUseful = (product: number): boolean =>
      (multiplies && result % product === 0) || (divides && product <= highest * highest);
    network.argue('combinations');
    postReadings<[sum: number, product: number, largest: number]>(network, region, {
      sees,
      start: [0, 1, 0],
      next([sumSoFar, productSoFar, largest], value) {
        const sum = sumSoFar + value <= sumLimit ? sumSoFar + value : LOST;
        const product = isUseful(productSoFar * value) ? productSoFar * value : LOST;
        if (sum === LOST && product === LOST) return undefined;
        return [sum, product, subtracts || divides ? Math.max(largest, value) : 0];
      },
      accepts: ([sum, product, largest]) =>
        (adds && sum === result) ||
        (subtracts && 2 * largest - sum === result) ||
        (multiplies && product === result) ||
        (divides && largest * largest === result * product),
    });
  },
});
