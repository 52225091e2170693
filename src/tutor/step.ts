import type { Coord } from '../model/coord.js';
import type { Move } from '../model/marks.js';

/** From the easiest to the hardest. */
export const TIERS = ['trivial', 'easy', 'medium', 'hard', 'extreme'] as const;

export type Tier = (typeof TIERS)[number];

export interface Step {
  kind: 'deduction' | 'mistake' | 'reveal';
  technique: string;
  tier: Tier;
  text: string;
  /** Where to look: the causes. */
  observed: Coord[];
  /** The effects. A mistake eliminates the wrong mark, and a step with nothing to offer has none. */
  moves: Move[];
}
