import { isObject } from '../../codecs/fields.js';
import { invalid } from '../../model/errors.js';
import type { Mechanics } from '../../model/mechanics.js';
import { PROGRESS_VERSION, refuseNewerProgress } from '../game/undoable.js';
import { MoveGame, type MoveProgress, type Revision } from './game.js';

const isCount = (json: unknown): boolean => Number.isSafeInteger(json) && Number(json) >= 0;
const isMoves = (json: unknown): boolean => Array.isArray(json) && json.every((move) => typeof move === 'string');
const isTally = (json: unknown): boolean =>
  isObject(json) && isCount(json.elapsed) && isCount(json.hints) && typeof json.solved === 'boolean';
const isRevision = (json: unknown): json is Revision =>
  Array.isArray(json) && isCount(json[0]) && isMoves(json[1]) && (json.length === 2 || isTally(json[2]));

function isProgress(json: unknown): json is MoveProgress {
  if (!isObject(json) || json.version !== PROGRESS_VERSION || !isTally(json) || !isMoves(json.state)) return false;
  return [json.undo, json.redo].every((history) => Array.isArray(history) && history.every(isRevision));
}

/** Whether its moves are legal, and stay so through all of its undo and redo. */
function isPlayable(mechanics: Mechanics, { state, undo, redo }: MoveProgress): boolean {
  const game = new MoveGame(mechanics);
  try {
    for (const history of [undo, redo]) {
      for (const revision of [[0, state] as const, ...history.toReversed()]) game.revise(revision);
    }
    return true;
  } catch {
    return false;
  }
}

/** Checks JSON that anyone may have written, and returns it as it is, or throws a `PuzzleError`. */
export function readMoveProgress(mechanics: Mechanics, json: unknown): MoveProgress {
  if (isObject(json)) refuseNewerProgress(Number(json.version));
  if (isProgress(json) && isPlayable(mechanics, json)) return json;
  throw invalid('The progress in this saved game is damaged: its moves do not fit this puzzle.');
}
