import { isObject, mismatch } from '../../codecs/fields.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readJson } from '../json.js';
import { decompress } from '../lz.js';
import { packedIn } from './detect.js';
import { readFPuzzles } from './read.js';

export function read(text: string): Puzzle {
  const packed = packedIn(text);
  const json = readJson(packed === undefined ? text : decompress(packed));
  if (!isObject(json)) throw mismatch('The content of this f-puzzles link', 'an object', json);
  return readFPuzzles(json);
}
