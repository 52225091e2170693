import type { Board } from '../model/board.js';
import { runs } from '../rules/runs/runs.js';
import { sum } from '../rules/sums/sum.js';
import type { Origin } from '../solver/encoding.js';
import type { Tier } from './step.js';

/** Every technique, under its tier and with its score in the default profile. */
export const SCORES = {
  trivial: {
    direct: 1,
    'hidden-single': 2,
  },
  easy: {
    'naked-single': 3,
    'digit-pair': 4,
    'line-overlap': 4,
    'line-gap': 4,
    'cage-combinations': 5,
    'line-of-sight': 5,
    'shape-fit': 5,
    pairing: 5,
    'early-loop': 5,
    'sum-bounds': 6,
    unreachable: 6,
    'cut-point': 7,
    'count-overlap': 8,
    'one-step-chain': 9,
  },
  medium: {
    'line-logic': 10,
    'locked-candidates': 10,

    'naked-pair': 12,
    'hidden-pair': 15,
    'implied-sum': 16,
    'count-cover': 18,
    'count-band': 19,
    'short-chain': 20,
  },
  hard: {
    'naked-triple': 25,
    'hidden-triple': 30,
    'x-wing': 30,
    'inside-outside': 30,
    'xy-wing': 35,
    'naked-quad': 40,
    swordfish: 45,
    'hidden-quad': 45,
    chain: 60,
  },
  extreme: {
    'long-chain': 120,
    'nested-chain': 300,
    reveal: 1000,
  },
} satisfies Record<Tier, Record<string, number>>;

export type Technique = { [Level in Tier]: keyof (typeof SCORES)[Level] }[Tier];

/** The arguments of rules that are more than a direct deduction. */
const BY_ARGUMENT: Readonly<Record<string, Technique | undefined>> = {
  'only-place': 'hidden-single',
  overlap: 'line-overlap',
  'run-ends': 'line-overlap',
  'gap-too-small': 'line-gap',

  'every-placement': 'line-logic',
  combinations: 'cage-combinations',
  'no-partner': 'digit-pair',
  order: 'digit-pair',
  'no-tuple': 'cage-combinations',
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
  sides: 'inside-outside',
};

export function techniqueOf({ constraint, argument = '' }: Origin, isImplied: boolean, board: Board): Technique {
  if (!constraint) return 'naked-single';

  // Bridges are counted, not worked out like digits.
  if (sum.made(constraint) && board.layerOf(constraint.region[0]) !== 'cells') return 'direct';
  if (isImplied && sum.made(constraint)) return 'implied-sum';
  if (argument === 'out-of-reach') return runs.made(constraint) ? 'line-gap' : 'cage-combinations';
  return BY_ARGUMENT[argument] ?? 'direct';
}
