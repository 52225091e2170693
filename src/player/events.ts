import type { Verified } from '../model/puzzle.js';
import type { Status } from '../model/referee.js';
import type { Step } from '../tutor/step.js';
import type { Cause } from './game/undoable.js';

/** The `detail` of each event. `id` hashes the puzzle's content without its metadata. */
export interface PuzzleEventDetails {
  'puzzle-ready': { id: string; genre: string; rows: number; cols: number; title?: string };
  'puzzle-change': { id: string; cause: Cause; status: Status };
  'puzzle-solve': { id: string; genre: string; elapsed: number; moves: number; hints: number; verified: Verified };
  'puzzle-hint': { id: string; step: Step; hints: number };
  'puzzle-error': { code: string; message: string };
}

export type PuzzleEventMap = { [Type in keyof PuzzleEventDetails]: CustomEvent<PuzzleEventDetails[Type]> };

/** `count` is the number of puzzles in the pack. */
export interface PackEventDetails {
  'pack-ready': { count: number };
  'pack-solve': { count: number };
}

export type PackEventMap = { [Type in keyof PackEventDetails]: CustomEvent<PackEventDetails[Type]> };
