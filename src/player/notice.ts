import type { Violation } from '../model/referee.js';

/** Words beside the board, which last until the next move. */
export interface Notice {
  text: string;
  tone?: 'good' | 'bad';
  /** What they are about. */
  violations?: Violation[];
  /** Offers to try again what has failed. */
  retry?: () => unknown;
}
