import type { Violation } from '../model/referee.js';
import type { MessageName } from './messages.js';

/** Words beside the board, which last until the next move. */
export interface Notice {
  text: string;
  tone?: 'good' | 'bad';
  /** What they are about. */
  violations?: Violation[];
  /** A button, such as to try again what has failed. */
  offer?: readonly [name: MessageName, action: () => unknown];
}
