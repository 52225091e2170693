import type { Constraint } from '../../model/constraint.js';
import { t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';

/**
 * Clues that count the same things in several ways leave no solution if their totals differ. A search is very slow to
 * see that, so this implied constraint tells it. It is no reason to refuse the clues: they may be half drawn.
 */
export function sameTotals(totals: readonly number[], demand: Text): Constraint[] {
  if (new Set(totals).size < 2) return [];
  return [count({ region: [], min: 1, wording: () => ({ name: t`the clues`, demand }) })];
}
