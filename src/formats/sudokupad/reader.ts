import { isObject, mismatch } from '../../codecs/fields.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readJson } from '../json.js';
import type { Library } from '../library.js';
import { decompress } from '../lz.js';
import { openLink } from '../sudoku-import/open.js';
import { readClassic } from './classic.js';
import { classicIn, packedIn } from './detect.js';
import { readDialect } from './dialect.js';
import { mend } from './mend.js';
import { transcribe } from './read.js';

export function read(text: string, library: Library): Puzzle {
  const classic = classicIn(text);
  if (classic !== undefined) return readClassic(classic);
  const packed = packedIn(text);
  const content = packed === undefined ? text : decompress(packed);
  const json = /^\{\s*"/.test(content) ? readJson(content) : readDialect(content);
  if (!isObject(json)) throw mismatch('The content of this SudokuPad link', 'an object', json);
  return openLink(json, { transcribe, mend }, library);
}
