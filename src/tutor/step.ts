import type { Coord } from '../model/coord.js';
import type { Move } from '../model/marks.js';

export type Tier = 'trivial' | 'easy' | 'medium' | 'hard' | 'extreme';

export interface Step {
  kind: 'deduction' | 'mistake' | 'reveal';
  technique: string;
  tier: Tier;
  text: string;
  observed: Coord[];
  moves: Move[];
}
