import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { checkCommand } from '../../../src/cli/commands/check.ts';
import { generateCommand } from '../../../src/cli/commands/generate.ts';
import { gradeCommand } from '../../../src/cli/commands/grade.ts';
import { hintCommand } from '../../../src/cli/commands/hint.ts';
import { solveCommand } from '../../../src/cli/commands/solve.ts';
import { parse, serialize, toSvg } from '../../../src/engine.ts';
import { puzzleId } from '../../../src/formats/id.ts';
import { readPack } from '../../../src/formats/pack.ts';

const LEVEL = '  ####\n###  #\n#@$ .#\n######';
const STUCK = '#####\n#$@.#\n#####';

const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
after(() => rmSync(folder, { recursive: true }));

async function run(command, input, flags = {}) {
  const [file, output] = ['input.txt', 'output.txt'].map((name) => join(folder, name));
  writeFileSync(file, input);
  const exit = await command.run([command === generateCommand ? input : file], { jobs: '1', ...flags, output });
  return [exit, readFileSync(output, 'utf8')];
}

test('a level is the same in every spelling of XSB, and needs no genre', () => {
  const spellings = [
    '--####\n###__#\n#@$-.#\n######',
    '2-4#|3#2-#|#@$-.#|3(2#)',
    `; see https://example.com/a\n\n${LEVEL}\nAuthor: Us\n`,
    `[1] First\r\n${LEVEL.replaceAll('\n', '  \r\n')}`,
    LEVEL.replace(/^/gm, '    '),
    LEVEL.replace('#@$ .#', '#@$ .# ; the row that matters'),
    `########\n; A heading\n########\n\n${LEVEL}`,
  ];
  for (const text of spellings) assert.equal(serialize(parse(text), { format: 'text' }), LEVEL, text);
  assert.deepEqual(parse(`; 1\n${LEVEL}\nTitle: Porch\nAuthor: Us`).meta, { title: 'Porch', author: 'Us' });
});

test('a file of several levels is a pack', () => {
  const titles = (text) => readPack(text).puzzles.map(({ meta }) => meta.title);
  assert.throws(() => parse(`${LEVEL}\n\n${STUCK}`), { code: 'pack' });
  assert.equal(puzzleId(parse(readPack(`${LEVEL}\n\n${STUCK}`).puzzles[0])), puzzleId(parse(LEVEL)));
  assert.deepEqual(titles(`; One\n\n${LEVEL}\n\n; Two\n\n${STUCK}`), ['One', 'Two']);
  assert.deepEqual(titles(`Title: Both\n\n${LEVEL}\nTitle: One\n\n${STUCK}\nTitle: Two`), ['One', 'Two']);
  assert.deepEqual(titles(`Title: One\n${LEVEL}\n\nTitle: Two\n${STUCK}`), ['One', 'Two']);
});

test('every text comes back from each format that holds it, and can be drawn', () => {
  const texts = {
    sokoban: LEVEL,
    rushhour: 'AA.B\n.x.B',
    klotski: 'AAB.\nAABC\n....',
    fifteen: '1 2\n0 3\n\n0 1\n3 2',
  };
  for (const [genre, text] of Object.entries(texts)) {
    const puzzle = parse(text, { genre });
    for (const format of ['json', 'compact'])
      assert.equal(serialize(parse(serialize(puzzle, { format })), { format: 'text' }), text);
    assert.equal(puzzleId(parse(puzzle)), puzzleId(puzzle));
    assert.match(toSvg(puzzle), /^<svg/);
    assert.throws(() => serialize(puzzle, { format: 'puzzlink' }), { code: 'cannot-write' });
  }
});

test('bad input is refused with its cause', () => {
  const sliding = (grid, goal) => ({ genre: 'sliding', data: { grid, goal, freedom: 'free' } });
  const faults = [
    ['#####\n# $.#\n#####', undefined, /one keeper/],
    ['######\n#@$$.#\n######', undefined, /2 boxes and 1 goal/],
    ['#####\n#@$.#\n##?##', undefined, /Line 3 has "\?"/],
    ['#@$.999999999#', undefined, /limit/],
    ['hello', 'sokoban', /no Sokoban level/],
    ['AA..', 'rushhour', /36 characters/],
    ['BB..\n....', 'rushhour', /no vehicle A/],
    ['AA..\n...', 'rushhour', /Line 2 has 3 cells/],
    ['AA.B\nB...', 'rushhour', /Piece B is in several parts/],
    ['AA..\n....', 'sliding', /rushhour, klotski, fifteen/],
    [',', 'klotski', /no pieces/],
    ['AB..\n....', 'klotski', /one 2×2 piece/],
    ['1 1\n0 3', 'fifteen', /Tile 1/],
    ['1 2\n4 3', 'fifteen', /no gap/],
    ['1 2\n0 3\n\n1 2\n4 0', 'fifteen', /piece 4, which is not on the board/],
    [sliding(['A .'], ['A A']), undefined, /another shape/],
    [sliding(['A .'], ['. .']), undefined, /No piece has a goal/],
    [sliding(['A .'], ['. . A']), undefined, /goal is 1×3/],
  ];
  for (const [source, genre, message] of faults)
    assert.throws(() => parse(source, { genre }), { name: 'PuzzleError', message });
});

test('stored puzzles of moves keep their ids', () => {
  const frozen = JSON.parse(readFileSync('test/frozen/version-1-moves.json', 'utf8'));
  for (const { id, compact, text, genre } of frozen) {
    assert.deepEqual([parse(compact), parse(text, { genre })].map(puzzleId), [id, id]);
  }
});

test('the command line solves, checks, hints, grades and generates them', async (context) => {
  context.mock.method(process.stderr, 'write', () => true);
  const says = async (running, exit, pattern) => {
    const [actual, text] = await running;
    assert.match(text, pattern);
    assert.equal(actual, exit);
    return text;
  };
  await says(run(solveCommand, LEVEL), 0, /RR\s+Solved in 2 moves, 2 pushes\. No plan has fewer pushes/);
  await says(run(solveCommand, `${LEVEL}\n\n${STUCK}`), 1, /puzzle 1.*Solved.*\npuzzle 2.*No solution/);
  const solution = await says(run(solveCommand, LEVEL, { json: true }), 0, /"moves":\["R","R"\]/);
  await says(run(checkCommand, LEVEL, { moves: solution }), 0, /Solved\./);
  await says(run(checkCommand, LEVEL, { moves: 'Rd' }), 1, /Move 2, "d", is not legal/);
  await says(run(checkCommand, LEVEL), 0, /well formed/);
  await says(run(hintCommand, LEVEL, { moves: 'R' }), 0, /Push the box at r3c4 right by 1 cell/);
  const made = await says(run(generateCommand, 'fifteen', { length: '9', seed: '1', size: '3' }), 0, /"sliding"/);
  await says(run(gradeCommand, made), 0, /shortest plan has 9 moves/);
});
