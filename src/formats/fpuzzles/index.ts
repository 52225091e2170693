import { isObject, mismatch } from '../../codecs/fields.js';
import type { ForeignFormat } from '../foreign-format.js';
import { readJson } from '../json.js';
import { compressToBase64, decompress } from '../lz.js';
import { PACKED, after } from '../sudoku-import/imported.js';
import { readFPuzzles } from './read.js';
import { writeFPuzzles } from './write.js';

export const fpuzzles: ForeignFormat = {
  name: 'fpuzzles',

  read(text) {
    const packed = after(`(?:fpuz(?:zles)?|load=)${PACKED}`, text);
    if (packed === undefined && !(text.startsWith('{') && /"grid"\s*:\s*\[\s*\[\s*\{/.test(text))) return undefined;
    const json = readJson(packed === undefined ? text : decompress(packed));
    if (!isObject(json)) throw mismatch('The content of this f-puzzles link', 'an object', json);
    return readFPuzzles(json);
  },

  write: (puzzle) => `https://www.f-puzzles.com/?load=${compressToBase64(JSON.stringify(writeFPuzzles(puzzle)))}`,
};
