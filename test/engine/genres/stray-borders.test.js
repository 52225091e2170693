import assert from 'node:assert/strict';
import { test } from 'node:test';
import pzpr from 'pzpr';
import { check, parse, serialize, solve, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';

/** Each link without and with a border inside a room. */
const LINKS = [
  ['country/4/3/9400h', 'country/4/3/9410h'],
  ['shimaguni/3/2/00g', 'shimaguni/3/2/g0g'],
  ['lits/3/3/0000', 'lits/3/3/4000'],
];

function pzprAccepts(path, { cells = [], edgesH = [], edgesV = [] }) {
  const theirs = new pzpr.Puzzle().open(path);
  const each = (grid, mark) => grid.forEach((line, row) => line.forEach((value, col) => value && mark(row, col)));
  each(cells, (row, col) => theirs.board.getc(2 * col + 1, 2 * row + 1).setQans(1));
  each(edgesH, (row, col) => theirs.board.getb(2 * col + 1, 2 * row).setLineVal(1));
  each(edgesV, (row, col) => theirs.board.getb(2 * col, 2 * row + 1).setLineVal(1));
  return theirs.check(true).complete;
}

for (const paths of LINKS) {
  test(`the border inside a room of ${paths[1]} is drawn, kept, and judged as pzpr judges it`, async () => {
    const [plain, bordered] = paths.map((path) => parse(`https://puzz.link/p?${path}`));
    const [all, fewer] = await Promise.all([plain, bordered].map((puzzle) => solve(puzzle, { limit: 100 })));
    const accepted = all.solutions.filter((marks) => check(bordered, marks).status === 'solved');
    assert.ok(accepted.length > 0 && accepted.length < all.solutions.length);
    assert.deepEqual(
      accepted,
      all.solutions.filter((marks) => pzprAccepts(paths[1], marks)),
    );
    assert.equal(fewer.solutions.length, accepted.length);
    assert.notEqual(toSvg(bordered), toSvg(plain));
    assert.equal(serialize(parse(serialize(bordered)), { format: 'puzzlink' }), `https://puzz.link/p?${paths[1]}`);
    assert.throws(() => serialize(bordered, { format: 'text' }), { message: /strayBorders/ });
    assert.equal(puzzleId(bordered), puzzleId(plain));
  });
}
