import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { not, type Facts, type Literal, type Past } from '../../model/network.js';

/** A set of digits below 31, each as the bit `1 << digit`. */
export type Digits = number;

export function lowestOf(digits: Digits): number {
  return 31 - Math.clz32(digits & -digits);
}

export function highestOf(digits: Digits): number {
  return 31 - Math.clz32(digits);
}

export function countDigits(digits: Digits): number {
  return digits && 1 + countDigits(digits & (digits - 1));
}

/** The digits that a position can take before anything is known. */
export function digitsAt(board: Board, position: Position): Digits {
  return ((2 << board.highest[position]) - (1 << board.lowest[position])) | 0;
}

export function digitsIn(board: Board, region: Region): Digits {
  return region.reduce((digits, position) => digits | digitsAt(board, position), 0);
}

export function listDigits(digits: Digits): number[] {
  const list: number[] = [];
  for (let left = digits; left; left &= left - 1) list.push(lowestOf(left));
  return list;
}

/** Takes candidates from a position, leaving the reason for later. The tag is `32 * place + digit`. */
export function eliminate(facts: Facts, position: Position, digits: Digits, place: number): boolean {
  for (let left = digits; left; left &= left - 1) {
    const digit = lowestOf(left);
    if (!facts.implyLazily(not(facts.is(position, digit)), 32 * place + digit)) return false;
  }
  return true;
}

/** Adds to a reason that a position had lost these candidates. */
export function pushEliminated(past: Past, position: Position, digits: Digits, reason: Literal[]): void {
  for (let left = digits; left; left &= left - 1) reason.push(not(past.is(position, lowestOf(left))));
}
