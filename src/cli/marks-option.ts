import { isObject } from '../codecs/fields.js';
import { LAYERS } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import type { Marks } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { textFlag, type Flags, type Option } from './command.js';
import { readJsonOperand } from './input.js';

export const MARKS_OPTION: Option = {
  value: 'file',
  short: 'm',
  help: 'marks as JSON, such as {"cells": [[1, null], …]}, in a file or in place; or the output of solve --json',
};

/** A saved game's progress is the player's own, so it is not taken for marks. */
export function unreadProgress({ progress }: Puzzle, marks?: Marks): string | undefined {
  return progress === undefined || marks ? undefined : 'The progress in this saved game was not read. Give --marks.';
}

export async function marksFlag(flags: Flags): Promise<Marks | undefined> {
  const operand = textFlag(flags, 'marks');
  if (operand === undefined) return undefined;
  const json = await readJsonOperand('marks', operand);
  const marks: unknown = isObject(json) && Array.isArray(json.solutions) ? json.solutions[0] : json;
  if (isObject(marks) && Object.keys(marks).every((key) => LAYERS.some((layer) => layer === key))) return marks;
  throw new PuzzleError('invalid-marks', `--marks takes an object of grids named ${LAYERS.join(', ')}.`);
}
