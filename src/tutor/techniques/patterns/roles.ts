import type { Origin } from '../../../solver/encoding.js';
import type { Nickname, Patterns } from '../../pattern.js';

export type RuleTest = (origin: Origin) => boolean;

/** The role of what no constraint concludes: that a place holds its last candidate, or has none. */
export const LAST_CANDIDATE = 'last-candidate';

export function roleOf({ constraint }: Origin): string | undefined {
  return constraint ? constraint.role : LAST_CANDIDATE;
}

/** Tests for `role` or `role:argument`, or any of several with spaces between. An argument that is not known passes. */
export function ruleTest(rules: string): RuleTest {
  const choices = rules.split(' ').map((rule) => rule.split(':'));
  return (origin) =>
    choices.some(
      ([role, wanted]) => role === roleOf(origin) && (!wanted || !origin.argument || wanted === origin.argument),
    );
}

/** What the genre's solvers call this use of a rule. */
export function nicknameOf(patterns: Patterns, origin: Origin): Nickname | undefined {
  return patterns.find((pattern): pattern is Nickname => 'rule' in pattern && ruleTest(pattern.rule)(origin));
}
