import { PuzzleError } from '../model/errors.js';
import type { Mechanics, Placement } from '../model/mechanics.js';
import type { Puzzle } from '../model/puzzle.js';

export interface ReplayResult {
  status: 'solved' | 'in-progress' | 'illegal';
}

/** Follows moves as far as they are legal. `count` says how many were. */
export function follow(
  mechanics: Mechanics,
  moves: readonly unknown[],
  from = mechanics.start,
): { placement: Placement; count: number } {
  let [placement, count] = [from, 0];
  for (const move of moves) {
    const next = typeof move === 'string' && mechanics.apply(placement, move);
    if (!next) break;
    placement = next;
    count++;
  }
  return { placement, count };
}

/** `instead` names the function that serves a puzzle of marks. */
export function mechanicsOf({ mechanics, genreTitle }: Puzzle, instead: string): Mechanics {
  if (mechanics) return mechanics;
  throw new PuzzleError('unsupported', `${genreTitle} is solved by marks, not by moves. Use ${instead}.`);
}

/** A list, or moves written in a row. */
export function listOfMoves({ separator }: Mechanics, moves: unknown): readonly string[] {
  if (typeof moves === 'string') return moves.match(separator ? /[^\s,]+/g : /\S/g) ?? [];
  if (Array.isArray(moves)) return moves;
  throw new PuzzleError('invalid-option', 'Moves must be a list of strings.');
}

export function replay(puzzle: Puzzle, given: readonly string[]): ReplayResult {
  const mechanics = mechanicsOf(puzzle, 'check');
  const moves = listOfMoves(mechanics, given);
  const { placement, count } = follow(mechanics, moves);
  if (count < moves.length) return { status: 'illegal' };
  return { status: mechanics.isSolved(placement) ? 'solved' : 'in-progress' };
}
