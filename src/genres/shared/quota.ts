import type { Constraint, Statement } from '../../model/constraint.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';

/** What is counted, in the singular and the plural. */
export type Noun = readonly [one: Text, many: Text];

/** Exactly `amount` positions hold 1, in the words "row 3 needs exactly 2 stars". */
export function quota(name: Text, amount: number, noun: Noun, statement: Omit<Statement, 'wording'>): Constraint {
  return count({
    min: amount,
    max: amount,
    wording: () => ({
      name,
      demand: amount > 0 ? t`${name} needs exactly ${counted(amount, ...noun)}.` : t`${name} can have no ${noun[1]}.`,
      broken: ({ kind }) =>
        kind === 'too-many' ? t`${name} has too many ${noun[1]}.` : t`${name} has too few ${noun[1]}.`,
    }),
    // Spreading first would make the whole literal slow to build.
    ...statement,
  });
}
