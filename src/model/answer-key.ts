import type { Position } from './coord.js';
import type { Move, Values } from './marks.js';
import type { Text } from './phrase.js';
import type { Status } from './referee.js';

/** A hint that is read off the answer. */
export interface Advice {
  technique: 'mistake' | 'reveal' | 'unknown-rules';
  sentences: Text[];
  observed: Position[];
  changes: (readonly [type: Move['type'], position: Position, value: number])[];
}

/** Judges a puzzle of which no rule is known, by the answers that came with it. There may be none. */
export interface AnswerKey {
  status(values: Values): Status;
  /** A wrong mark, or else one that is missing. Null if the marks solve the puzzle. */
  advise(values: Values): Advice | null;
  /** What a check can say of marks that are unfinished, as a whole sentence. */
  unfinished: Text;
}
