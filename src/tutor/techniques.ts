import type { Board } from '../model/board.js';
import type { Origin } from '../solver/encoding.js';
import type { Tier } from './step.js';

/** Every technique, with its tier and score in the default profile. */
export const TECHNIQUES = {
  direct: ['trivial', 1],
  'hidden-single': ['trivial', 2],
  'naked-single': ['easy', 3],
  'line-overlap': ['easy', 4],
  'line-gap': ['easy', 4],
  'cage-combinations': ['easy', 5],
  'sum-bounds': ['easy', 6],
  'line-of-sight': ['easy', 5],
  'shape-fit': ['easy', 5],
  pairing: ['easy', 5],
  'early-loop': ['easy', 5],
  unreachable: ['easy', 6],
  'cut-point': ['easy', 7],
  'line-logic': ['medium', 10],
  'locked-candidates': ['medium', 10],
  'count-overlap': ['medium', 12],
  'naked-pair': ['medium', 12],
  'hidden-pair': ['medium', 15],
  'implied-sum': ['medium', 16],
  'count-cover': ['medium', 18],
  'count-band': ['medium', 19],
  'short-chain': ['medium', 20],
  'naked-triple': ['hard', 25],
  'hidden-triple': ['hard', 30],
  'x-wing': ['hard', 30],
  'inside-outside': ['hard', 30],
  'xy-wing': ['hard', 35],
  'naked-quad': ['hard', 40],
  swordfish: ['hard', 45],
  'hidden-quad': ['hard', 45],
  chain: ['hard', 60],
  'long-chain': ['extreme', 120],
  'nested-chain': ['extreme', 300],
  reveal: ['extreme', 1000],
} as const satisfies Record<string, readonly [Tier, number]>;

export type Technique = keyof typeof TECHNIQUES;

/** The arguments of rules that are more than a direct deduction. */
const BY_ARGUMENT: Readonly<Record<string, Technique | undefined>> = {
  'only-place': 'hidden-single',
  overlap: 'line-overlap',
  'run-ends': 'line-overlap',
  'gap-too-small': 'line-gap',

  'every-placement': 'line-logic',
  combinations: 'cage-combinations',
  'no-tuple': 'cage-combinations',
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
  sides: 'inside-outside',
};

export function techniqueOf({ constraint, argument = '' }: Origin, isImplied: boolean, board: Board): Technique {
  if (!constraint) return 'naked-single';
  const { kind } = constraint.rule;
  // An island's bridges are counted, not combined.
  if (kind === 'sum' && board.layerOf(constraint.region[0]) !== 'cells') return 'direct';
  if (isImplied && kind === 'sum') return 'implied-sum';
  if (argument === 'out-of-reach') return kind === 'runs' ? 'line-gap' : 'unreachable';
  return BY_ARGUMENT[argument] ?? 'direct';
}
