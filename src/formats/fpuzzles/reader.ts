import { isObject, mismatch } from '../../codecs/fields.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readJson } from '../json.js';
import type { Library } from '../library.js';
import { decompress } from '../lz.js';
import { openLink } from '../sudoku-import/open.js';
import { packedIn } from './detect.js';
import { mend } from './mend.js';
import { transcribe } from './read.js';

export function read(text: string, library: Library): Puzzle {
  const packed = packedIn(text);
  const json = readJson(packed === undefined ? text : decompress(packed));
  if (!isObject(json)) throw mismatch('The content of this f-puzzles link', 'an object', json);
  return openLink(json, { transcribe, mend }, library);
}
