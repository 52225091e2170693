import { t } from '../../model/phrase.js';
import { runs } from '../../rules/runs/runs.js';
import { isLeftover } from '../../rules/sums/implied-sums.js';
import { sum } from '../../rules/sums/sum.js';
import type { Origin } from '../../solver/encoding.js';
import type { Techniques } from './family.js';

/** What one rule concludes by itself. */
export const RULE_TECHNIQUES = {
  direct: { name: t`Straight from a rule`, tier: 'trivial', score: 0.5 },
  'hidden-single': { name: t`Hidden single`, tier: 'trivial', score: 2 },
  'naked-single': { name: t`Naked single`, tier: 'easy', score: 3 },
  'digit-pair': { name: t`Linked digits`, tier: 'easy', score: 4 },
  'rule-of-45': { name: t`Rule of 45`, tier: 'easy', score: 4 },
  'line-overlap': { name: t`Overlap`, tier: 'easy', score: 4 },
  'line-gap': { name: t`Out of reach`, tier: 'easy', score: 4 },
  'cage-combinations': { name: t`Combinations`, tier: 'easy', score: 5 },
  'line-of-sight': { name: t`Line of sight`, tier: 'easy', score: 5 },
  'shape-fit': { name: t`Fitting a shape`, tier: 'easy', score: 5 },
  pairing: { name: t`Pairing`, tier: 'easy', score: 5 },
  'early-loop': { name: t`Loop closed too early`, tier: 'easy', score: 5 },
  uniqueness: { name: t`Only one solution`, tier: 'easy', score: 5 },
  'sum-bounds': { name: t`Highest and lowest sum`, tier: 'easy', score: 6 },
  unreachable: { name: t`Cut off`, tier: 'easy', score: 6 },
  'cut-point': { name: t`Only connection`, tier: 'easy', score: 7 },
  'line-logic': { name: t`Line logic`, tier: 'medium', score: 10 },
  'implied-sum': { name: t`Innies and outies`, tier: 'medium', score: 13 },
  'inside-outside': { name: t`Inside and outside`, tier: 'hard', score: 30 },
} satisfies Techniques;

type RuleTechnique = keyof typeof RULE_TECHNIQUES;

/** The argument that counts the lines between a loop's inside and its outside. */
export const BY_SIDES = 'sides';

/** The arguments of rules that are more than a direct deduction. */
const BY_ARGUMENT: Readonly<Record<string, RuleTechnique | undefined>> = {
  'only-place': 'hidden-single',
  overlap: 'line-overlap',
  'run-ends': 'line-overlap',
  'gap-too-small': 'line-gap',
  'every-placement': 'line-logic',
  combinations: 'cage-combinations',
  'no-partner': 'digit-pair',
  order: 'digit-pair',
  'no-tuple': 'cage-combinations',
  previous: 'line-logic',
  next: 'line-logic',
  stretch: 'line-logic',
  'needed-in-run': 'cage-combinations',
  'sum-bounds': 'sum-bounds',
  skyline: 'line-of-sight',
  'all-cover': 'shape-fit',
  'none-covers': 'shape-fit',
  'needs-partner': 'pairing',
  'one-partner': 'pairing',
  'too-far': 'unreachable',
  'no-room': 'unreachable',
  'only-way-out': 'cut-point',
  'early-loop': 'early-loop',
  unreachable: 'unreachable',
  'cut-point': 'cut-point',
  convention: 'uniqueness',
  [BY_SIDES]: 'inside-outside',
};

export function techniqueOf({ constraint, argument = '' }: Origin, isImplied: boolean): RuleTechnique {
  if (!constraint) return 'naked-single';
  if (isLeftover(constraint) && constraint.region.length === 1) return 'rule-of-45';
  if (isImplied && sum.made(constraint)) return 'implied-sum';
  if (argument === 'out-of-reach') return runs.made(constraint) ? 'line-gap' : 'cage-combinations';
  return BY_ARGUMENT[argument] ?? 'direct';
}
