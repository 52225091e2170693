import type { Board } from '../../model/board.js';
import type { Use } from '../../model/constraint.js';
import { t, type Text } from '../../model/phrase.js';

/** Says which region a hint is about. */
export function regionReason(board: Board, { argument, value, causes, markAt }: Use): Text | undefined {
  if (argument === 'too-large') return t`it would join ${value}s into a region of more than ${value} cells`;
  const member = causes.find((cell) => markAt(cell) === value);
  if (member === undefined) return undefined;
  const name = t`the region of the ${value} at ${board.name(member)}`;
  if (argument === 'finished') return t`${name} is complete`;
  return argument === 'only-way-out' ? t`${name} could not reach its size otherwise` : undefined;
}
