import { isObject, mismatch } from '../../codecs/fields.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readJson } from '../json.js';
import type { Library } from '../library.js';
import { decompress } from '../lz.js';
import { openLink } from '../sudoku-import/open.js';
import { packedIn } from './detect.js';
import { fogTriggersOf } from './fog.js';
import { transcribe } from './read.js';

export function read(text: string, library: Library): Puzzle {
  const packed = packedIn(text);
  const json = readJson(packed === undefined ? text : decompress(packed));
  const puzzle = isObject(json) ? json.puzzle : json;
  if (!isObject(puzzle)) throw mismatch('The puzzle in this Sudoku Maker link', 'an object', puzzle);
  return openLink(puzzle, { transcribe, mend: (link) => ({ json: link, extras: fogTriggersOf(link) }) }, library);
}
