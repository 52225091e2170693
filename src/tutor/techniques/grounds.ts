import type { Constraint } from '../../model/constraint.js';
import type { Literal } from '../../model/network.js';
import type { Deduction } from './deduction.js';

/** One deduction that says the same as two by the same constraint, if people would take them for one. */
export type Join = (earlier: Deduction, later: Deduction) => Deduction | undefined;

/** A deduction that is kept, and when it is told. */
interface Ground {
  deduction: Deduction;
  time: number;
}

/**
 * The goals and the deductions that they rest on, in order. A deduction is put off and joined to its constraint's next
 * one, if nothing needs it before then.
 */
export function groundsOf(
  deductions: readonly Deduction[],
  isGoal: (one: Deduction) => boolean,
  join: Join,
): Deduction[] {
  const grounds: Ground[] = [];
  /** When each fact is first used. */
  const deadlines = new Map<Literal, number>();
  const nextByConstraint = new Map<Constraint | undefined, Ground>();
  const deadlineOf = (fact: Literal): number => deadlines.get(fact) ?? Infinity;

  function keep(deduction: Deduction, time: number, deadline: number): Ground {
    const constraint = deduction.link?.origins[0].constraint;
    const next = nextByConstraint.get(constraint);
    const joined = next && next.time <= deadline && join(deduction, next.deduction);
    if (joined) {
      next.deduction = joined;
      return next;
    }
    const ground = { deduction, time };
    grounds.push(ground);
    nextByConstraint.set(constraint, ground);
    return ground;
  }

  for (let time = deductions.length - 1; time >= 0; time--) {
    const deduction = deductions[time];
    const deadline = deduction.effects.reduce((first, effect) => Math.min(first, deadlineOf(effect)), Infinity);
    if (deadline === Infinity && !isGoal(deduction)) continue;
    const ground = keep(deduction, time, deadline);
    for (const cause of deduction.causes) deadlines.set(cause, Math.min(ground.time, deadlineOf(cause)));
  }
  return grounds.reverse().map(({ deduction }) => deduction);
}
