import type { Text } from '../../../model/phrase.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Patterns } from '../../pattern.js';

export type RuleTest = (origin: Origin) => boolean;

/** Tests for `role` or `role:argument`, or any of several with spaces between. An argument that is not known passes. */
export function ruleTest(rules: string): RuleTest {
  const choices = rules.split(' ').map((rule) => rule.split(':'));
  return ({ constraint, argument }) =>
    choices.some(([role, wanted]) => role === constraint?.role && (!wanted || !argument || wanted === argument));
}

/** What the genre's solvers call this use of a rule. */
export function nicknameOf(patterns: Patterns, origin: Origin): Text | undefined {
  return patterns.find((pattern) => 'rule' in pattern && ruleTest(pattern.rule)(origin))?.name;
}
