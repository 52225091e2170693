import { PuzzleError } from '../../model/errors.js';
import type { Clock } from './clock.js';

export const PROGRESS_VERSION = 1;

/** Why a game changed. `sync` is progress that came from storage. */
export type Cause = 'move' | 'undo' | 'redo' | 'reset' | 'marks' | 'sync';

/** What a game counts. `solved` stays true once the solver's own move has solved it. */
export interface Tally {
  elapsed: number;
  moves: number;
  hints: number;
  solved: boolean;
}

export const FRESH_TALLY: Tally = { elapsed: 0, moves: 0, hints: 0, solved: false };

/** A game as it is stored and saved. Every version that was ever released must keep opening. */
export interface Saved<Item = unknown, Step = unknown> extends Tally {
  version: typeof PROGRESS_VERSION;
  state: Item[];
  /** The steps that undo and redo would take, the next one last. */
  undo: Step[];
  redo: Step[];
}

/** A game of marks or of moves, with its history. */
export interface Undoable<Progress extends Saved = Saved> {
  readonly clock: Clock;
  readonly canUndo: boolean;
  readonly canRedo: boolean;
  readonly moves: number;
  hints: number;
  readonly tally: Tally;
  readonly progress: Progress;
  holds(state: readonly Progress['state'][number][]): boolean;
  restore(progress: Progress): void;
  undo(): void;
  redo(): void;
  restart(): void;
}

export function refuseNewerProgress(version: number): void {
  if (version > PROGRESS_VERSION) throw new PuzzleError('newer-version', 'This saved game needs a newer player.');
}
