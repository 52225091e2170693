// RUNS=2000 SEED=7 npm run test:engine -- fuzz    tries more, and other, mutations of each sample.
import assert from 'node:assert/strict';
import { after, test } from 'node:test';
import { runInThisContext } from 'node:vm';
import { puzzleId } from '../../../src/formats/id.ts';
import { compress, compressToBase64, decompress } from '../../../src/formats/lz.ts';
import { parse } from '../../../src/formats/parse.ts';
import { serialize } from '../../../src/formats/serialize.ts';
import { scriptSnippet } from '../../../src/formats/snippets.ts';
import { PuzzleError } from '../../../src/model/errors.ts';
import { check } from '../../../src/model/referee.ts';
import { mutateJson, mutateText, seededChooser } from '../../support/mutations.js';
import { SAMPLES, writingsOf } from '../../support/samples.js';
import { EXAMPLE_LINKS } from '../../support/sudoku-examples.js';
import { FOUR, arrow, cellsOf, circle, line, padLink } from '../../support/sudoku-links.js';

const RUNS = Number(process.env.RUNS ?? 6);
const SEED = Number(process.env.SEED ?? 1);

/** Far beyond any honest case, even on a busy machine. It turns a hang into a failure that shows its input. */
const HANG_MS = 20000;

/** Formats that are read but not written, and forms that no writer gives. */
const OTHER_SOURCES = {
  ...EXAMPLE_LINKS,
  'the short dialect without a link':
    '{ce:[[{v:1},,,],[,,,],[,,,],[,,,]],ca:[{ce:[[0,0]],v:1},{v:"rules: Killer cages."}]}',
  'a bare Sudoku': '1.|..\n..|2.\n--+--\n.3|..\n..|.4',
  'a spreadsheet': { text: 'Title,,\r\n2,3,\r\n,"1,","2,"\r\n",3",0,0', genre: 'kakuro' },
  'a snippet': scriptSnippet(SAMPLES[0].puzzle),
  'a nonogram with sections': '2x2\ntitle\nDot\nrows\n1\n2\ncolumns\n2\n1\ngrid\n# .\n. .\nsolution\n# X\n# #',
  'a SudokuPad drawing': padLink(FOUR, {
    givens: '1',
    rules: 'Normal rules apply.',
    cages: [{ cells: cellsOf('r1c1 r1c2'), value: '3', unique: true }, { value: 'title: Small' }],
    lines: [line('r1c1 r3c3')],
    arrows: [arrow('r4c1 r4c3')],
    overlays: [circle('r1.5c3', 0.3, '#ffffff', { text: 'X' })],
    foglight: cellsOf('r1c1'),
  }),
  "SudokuPad's short dialect": `https://sudokupad.app/scl${compressToBase64(
    "{ce:[[{v:1},,,],[,,,],[,,,],[,,,]],l:[{wp:[[0.5,0.5],[1.5,1.5]],c:#F,th:2}],o:[{ct:[1,1],w:1,h:1,r:t,te:'a'}]}",
  )}`,
};

const PROTOTYPES = [Object, Array, String, Function].map(({ prototype }) => prototype);
const keysOfPrototypes = () => PROTOTYPES.map(Reflect.ownKeys);
const keysAtStart = keysOfPrototypes();
const outcomes = { read: 0, refused: 0 };

/** Compressed data is also mutated on the inside, or nearly every case would end at the decompressor. */
function mutate(text, choose) {
  const [, start, packed] = /^(.*?)(N4[\w+/=-]{20,})$/.exec(text) ?? [];
  const pack = start ? compressToBase64 : compress;
  if (packed && choose(4) > 0) return start + pack(mutate(decompress(packed), choose));
  if (text.startsWith('{"') || text.startsWith('{\n')) {
    if (choose(4) > 0) return JSON.stringify(mutateJson(JSON.parse(text), choose));
  }
  return mutateText(text, choose);
}

function readAndUse(source, genre) {
  let puzzle;
  try {
    puzzle = parse(source, { genre });
  } catch (error) {
    if (!(error instanceof PuzzleError)) throw error;
    assert.ok(error.message.length < 1000 && !/NaN×|×NaN|\[object Object]/.test(error.message), error.message);
    return void outcomes.refused++;
  }
  outcomes.read++;
  check(puzzle, {});
  assert.equal(
    puzzleId(parse(serialize(puzzle, { format: 'json' }))),
    puzzleId(puzzle),
    'It changes when it is saved.',
  );
  writingsOf(puzzle);
}

function fuzz(name, writings) {
  test(`mutations of ${name} give a puzzle or a PuzzleError`, () => {
    const choose = seededChooser(`${SEED} ${name}`);
    for (const { text, genre } of writings()) {
      for (let run = 0; run < RUNS; run++) {
        const source = mutate(text, choose);
        globalThis.fuzzCase = () => readAndUse(source, genre);
        try {
          runInThisContext('fuzzCase()', { timeout: HANG_MS, displayErrors: false });
        } catch (error) {
          assert.fail(`${error.stack ?? error}\nfor ${JSON.stringify({ source, genre })}`);
        }
      }
    }
  });
}

for (const { name, puzzle } of SAMPLES) fuzz(name, () => writingsOf(puzzle));

for (const [name, source] of Object.entries(OTHER_SOURCES)) {
  const { text, genre } = typeof source === 'string' ? { text: source } : source;
  fuzz(name, () => {
    parse(text, { genre });
    return Array(4).fill({ text, genre });
  });
}

after(() => {
  assert.deepEqual(keysOfPrototypes(), keysAtStart);
  assert.ok(outcomes.read > outcomes.refused / 50, 'Too few mutations get past the first checks to test anything.');
});
