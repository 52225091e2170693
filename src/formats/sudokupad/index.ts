import { isObject, mismatch } from '../../codecs/fields.js';
import type { ForeignFormat } from '../foreign-format.js';
import { readJson } from '../json.js';
import { decompress } from '../lz.js';
import { PACKED, after } from '../sudoku-import/imported.js';
import { readClassic } from './classic.js';
import { readDialect } from './dialect.js';
import { readSudokuPad } from './read.js';

export const sudokupad: ForeignFormat = {
  name: 'sudokupad',

  read(text) {
    // Anything shorter than the emptiest grid is the name of a short link.
    const classic = after('scf(?=[\\dA-Za-x]{14})', text);
    if (classic !== undefined) return readClassic(classic);
    const packed = after(`(?:scl|ctc)${PACKED}`, text);
    if (packed === undefined && !(text.startsWith('{') && /"cells"\s*:\s*\[\s*\[\s*\{/.test(text))) return undefined;
    const content = packed === undefined ? text : decompress(packed);
    const json = /^\{\s*"/.test(content) ? readJson(content) : readDialect(content);
    if (!isObject(json)) throw mismatch('The content of this SudokuPad link', 'an object', json);
    return readSudokuPad(json);
  },
};
