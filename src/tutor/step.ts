import type { Coord } from '../model/coord.js';
import type { Move } from '../model/marks.js';

/** From the easiest to the hardest. */
export const TIERS = ['trivial', 'easy', 'medium', 'hard', 'extreme'] as const;

export type Tier = (typeof TIERS)[number];

export interface Rating {
  tier: Tier;
  score: number;
}

/** One stage of a longer argument. */
export interface StepPart {
  text: string;
  /** Where to look: the causes. */
  observed: Coord[];
  /** What this stage supposes or concludes, to be shown. Only the step's own moves are to be made. */
  moves: Move[];
}

export interface Step {
  kind: 'deduction' | 'mistake' | 'reveal';
  technique: string;
  /** The technique's name, for people. */
  name: string;
  tier: Tier;
  /** It stands alone. */
  text: string;
  /** Where to look: the causes. */
  observed: Coord[];
  /** The effects. A mistake eliminates the wrong mark, and a step with nothing to offer has none. */
  moves: Move[];
  /** The whole argument in order, where `text` only sums it up. Otherwise it is empty. */
  parts: StepPart[];
}
