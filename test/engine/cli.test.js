import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, describe, test } from 'node:test';
import { buildSync } from 'esbuild';
import { PNG } from 'pngjs';
import { COMMANDS } from '../../src/cli/commands/index.ts';
import { drawBoard } from '../../src/cli/terminal/board.ts';
import { parse } from '../../src/formats/parse.ts';
import { RECIPES } from '../../src/genres/recipes.ts';
import { puzzleOf, marksOf } from '../support/boards.js';
import { SAMPLES } from '../support/samples.js';
import { FOUR, line, padLink } from '../support/sudoku-links.js';

const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
after(() => rmSync(folder, { recursive: true }));

const cli = join(folder, 'dist', 'cli.mjs');
mkdirSync(join(folder, 'dist'));
// The image decoders are CommonJS, and require Node's own modules.
const banner = { js: "import { createRequire } from 'node:module'; const require = createRequire(import.meta.url);" };
buildSync({ entryPoints: ['src/cli/main.ts'], bundle: true, platform: 'node', format: 'esm', outfile: cli, banner });

function run(args, input = '') {
  const { status, stdout, stderr } = spawnSync(process.execPath, [cli, ...args], {
    cwd: folder,
    input,
    encoding: 'utf8',
  });
  return { status, stdout, stderr };
}

const UNIQUE = 'https://puzz.link/p?akari/3/3/j4j';
const SEVERAL = { version: 1, genre: 'akari', data: { grid: ['..'] } };
const jsonLines = (text) => text.trim().split('\n').map(JSON.parse);

describe('the command line', () => {
  test('solve draws the solution of a link', () => {
    const stdout = 'Akari, 3×3\n\n ·  ☼  ·\n ☼ █4█ ☼\n ·  ☼  ·\n\nUnique solution.\n';
    assert.deepEqual(run(['solve', UNIQUE]), { status: 0, stdout, stderr: '' });
  });

  test('solve says where several solutions differ, for a UTF-16 file', () => {
    writeFileSync(join(folder, 'grid.txt'), Buffer.from('\ufeff1 2\r\n- -\r\n', 'utf16le'));
    const { status, stdout } = run(['solve', '--genre', 'akari', 'grid.txt']);
    assert.equal(status, 1);
    assert.match(stdout, /Several solutions \(at least 2\)\. They differ at r1c1 and r1c2\./);
  });

  test('running out of time is not "no solution"', () => {
    const { status, stdout } = run(['solve', '--json', '--time', '0'], '.'.repeat(256));
    assert.deepEqual([status, JSON.parse(stdout).status], [3, 'timed-out']);
  });

  test('a batch runs in threads, keeps its order, and goes on after a bad line', () => {
    const none = { id: 'dark', genre: 'akari', text: '1 2\n4 -' };
    const lines = [
      '{"genre": oops}',
      JSON.stringify(SEVERAL),
      '',
      UNIQUE,
      JSON.stringify(none),
      UNIQUE.replace('/3', '/v:/3'),
    ];
    const { status, stdout, stderr } = run(['solve', '--json', '--jobs', '2'], lines.join('\r\n'));
    assert.deepEqual(
      jsonLines(stdout).map((result) => [result.id ?? result.line, result.status]),
      [
        [1, 'error'],
        [2, 'several'],
        [4, 'unique'],
        ['dark', 'none'],
        [6, 'unknown-rules'],
      ],
    );
    assert.deepEqual([status, stderr], [2, '5 puzzles: 1 error, 1 several, 1 unique, 1 none, 1 unknown-rules.\n']);
  });

  test('check names the broken rule', () => {
    const { status, stdout } = run(['check', '--marks', '{"cells": [[1, 1]]}'], JSON.stringify(SEVERAL, null, 2));
    assert.equal(status, 1);
    assert.match(stdout, /Contradicted\.\nTwo bulbs shine on each other in row 1\./);
  });

  test('check says which clues of a link are understood, and which are only drawn', () => {
    const lines = [line('r1c1 r1c2', '#f067f0'), line('r3c1 r3c2'), line('r4c1 r4c2')];
    const link = padLink(FOUR, { rules: 'The pink line is a renban line.', lines, metadata: { bgimage: 'a.png' } });
    assert.match(run(['check', link]).stdout, /Understood: renban line\.\nOnly drawn: line ×2\.\n[^]*background image/);
  });

  test('convert says which genre reads its text back', () => {
    const unruly = { genre: 'takuzu', data: { grid: ['0.', '..'], distinctLines: false } };
    const expected = { status: 0, stdout: '2 2\n0 -\n- -\n', stderr: 'Read this text back with --genre unruly.\n' };
    assert.deepEqual(run(['convert', '--to', 'text', JSON.stringify(unruly)]), expected);
  });

  test('grade sums up a batch under an edited profile', () => {
    const profile = JSON.parse(run(['profile']).stdout);
    for (const rating of Object.values(profile.techniques)) rating.tier = 'hard';
    const { status, stdout } = run(['grade', '--json', '-j1', '--profile', JSON.stringify(profile), UNIQUE, UNIQUE]);
    const [first, , { summary }] = jsonLines(stdout);
    assert.deepEqual([status, first.tier, summary.tiers.hard], [0, 'hard', 2]);
    assert.deepEqual(Object.keys(summary.techniques).sort(), Object.keys(first.techniques).sort());
  });

  test('hint points out a wrong mark first', () => {
    const { step } = JSON.parse(run(['hint', '--json', '--marks', '{"cells": [[1]]}', UNIQUE]).stdout);
    assert.deepEqual([step.kind, step.moves[0].at], ['mistake', { layer: 'cells', row: 0, col: 0 }]);
  });

  test('render writes SVG, and embed a page with the script inside', () => {
    assert.match(run(['render', '--solution', UNIQUE]).stdout, /^<svg [^]*<\/svg>\n$/);
    writeFileSync(join(folder, 'dist', 'puzzle-player.js'), 'player()');
    assert.equal(run(['embed', '--to', 'page', '--hints', '2', '-o', 'page.html', UNIQUE]).status, 0);
    const page = readFileSync(join(folder, 'page.html'), 'utf8');
    assert.match(page, /<puzzle-player hints="2" [^]*<script>player\(\)<\/script>/);
    assert.deepEqual(parse(page).clues, parse(UNIQUE).clues);
  });

  test('generate gives each seed the same puzzle in any thread', () => {
    const generate = (...args) => run(['generate', 'akari', '--size', '4x5', '--to', 'puzzlink', ...args]).stdout;
    const links = generate('--seed', '5', '--count', '2', '--jobs', '2').trim().split('\n');
    assert.match(links[0], /akari\/5\/4\//);
    assert.deepEqual([links.length, links[1]], [2, generate('--seed', '6').trim()]);
  });

  test('enumerate says why it stopped', () => {
    const { status, stdout, stderr } = run(['enumerate', 'akari', '--size', '2', '--limit', '3']);
    assert.deepEqual([status, stderr], [0, '3 found. Stopped at --limit.\n']);
    assert.deepEqual(
      jsonLines(stdout).map((json) => parse(json).rows),
      [2, 2, 2],
    );
  });

  test('picture offers the change that makes a nonogram unique', () => {
    const diagonal = Buffer.from([255, 0, 0, 255].flatMap((alpha) => [0, 0, 0, alpha]));
    const { status, stdout, stderr } = run(
      ['picture', '-', '--to', 'text'],
      PNG.sync.write({ width: 2, height: 2, data: diagonal }),
    );
    assert.deepEqual([status, stdout], [1, '2 2\n1\n1\n1\n1\n']);
    assert.match(stderr, /several solutions\.\n\n--mend makes these changes: r.c. (shaded|empty)\.\n$/);
  });

  test('mistakes get one line and exit code 2', () => {
    const cases = [
      [['solve', 'missing.txt'], /Cannot read missing\.txt: there is no such file/],
      [['solve', '--fast', UNIQUE], /Unknown option '--fast'\. See: puzzle-player solve --help/],
      [['sovle'], /"sovle" is not a command/],
    ];
    for (const [args, message] of cases) {
      const { status, stdout, stderr } = run(args);
      assert.deepEqual([status, stdout, stderr.trim().split('\n').length], [2, '', 1]);
      assert.match(stderr, message);
    }
  });

  test('every option is in the help and in the docs', () => {
    const choices = RECIPES.flatMap((recipe) => Object.keys(recipe.choices ?? {}));
    const docs = readFileSync('docs/cli.md', 'utf8');
    for (const { name, options } of COMMANDS) {
      for (const word of [
        name,
        ...Object.keys(options)
          .filter((option) => !choices.includes(option))
          .map((option) => `--${option}`),
      ])
        assert.ok(docs.includes(`\`${word}`), word);
    }
    assert.match(run(['solve', '--help']).stdout, /--limit <n>[^]*Examples:[^]*Exit codes:/);
  });
});

describe('boards in the terminal', () => {
  const assertDrawn = (puzzle, layers, ...lines) => assert.equal(drawBoard(puzzle, marksOf(layers)), lines.join('\n'));

  test('a loop runs along the edges or through the centres', () => {
    const slitherlink = puzzleOf('slitherlink', { grid: ['4 1'] });
    assertDrawn(slitherlink, { edgesH: '1. 1.', edgesV: '11.' }, '┌───┐   ·', '│ 4 │ 1', '└───┘   ·');
    const masyu = puzzleOf('masyu', { grid: ['b.', '..'] });
    assertDrawn(masyu, { edgesH: '.. 11', edgesV: '.1. .1.' }, ' ●───┐', ' │   │', ' └───┘');
  });

  test('a cage carries its clue in its outline', () => {
    const kenken = puzzleOf('kenken', { grid: ['2* .', '3+ .'], rooms: ['aa', 'bb'] });
    assertDrawn(kenken, { cells: '12' }, '┌─2×────┐', '│ 1   2 │', '├─3+────┤', '│ ·   · │', '└───────┘');
  });

  test('clues outside stand beside their lines', () => {
    const nonogram = parse('1 3\n1\n0\n1\n1 1', { genre: 'nonogram' });
    assertDrawn(nonogram, { cells: '101' }, '     1  0  1', '1 1 ███ · ███');
  });

  test('a coloured run has its letter once', () => {
    const { puzzle } = SAMPLES.find(({ name }) => name.includes('nonogram-colour'));
    assert.match(drawBoard(puzzle), /\da\b/);
    assert.doesNotMatch(drawBoard(puzzle), /[a-z]{2}/);
  });

  test('a stock is listed below the board, not taken for clues beside it', () => {
    const packing = puzzleOf('packing', { grid: ['. .'], pieces: ['AA'] });
    assertDrawn(packing, {}, '┌───────┐', '│ ·   · │', '└───────┘', '', 'Piece ×1: AA');
    const tiles = puzzleOf('tiles', { grid: ['. .'], tiles: [{ edges: 'a b c b', count: 2 }] });
    assertDrawn(tiles, {}, ' ·  ·', '', 'Tile 1 ×2, clockwise from the top: a b c b');
  });

  test('signs stand between their cells, and numbers on the corners of the rim', () => {
    const futoshiki = SAMPLES.find(({ puzzle }) => puzzle.genre === 'futoshiki').puzzle;
    assert.equal(drawBoard(futoshiki).match(/[<>∧∨]/g).length, futoshiki.clues.signs.length);
    assertDrawn(puzzleOf('slant', { grid: ['. 0', '. 1'] }), { cells: '0' }, '   0', ' ╲', '   1');
  });

  test('several numbers in a cell are told apart', () => {
    assertDrawn(puzzleOf('tapa', { grid: ['. 11 .'] }), {}, '  ·  1,1  ·');
  });

  test('every mark of a pen has a character of its own', () => {
    for (const { name, puzzle } of SAMPLES) {
      const pens = puzzle.pens.filter((pen) => !pen.turnsAt);
      const shapes = pens.flatMap(({ marks = [] }) => marks.filter(({ glyph }) => typeof glyph !== 'string'));
      assert.equal(new Set(shapes.map(({ character }) => character)).size, shapes.length, name);
    }
  });

  test('every genre is drawn with at least a line for each row or clue', () => {
    for (const { name, puzzle } of SAMPLES) {
      const drawing = drawBoard(puzzle);
      assert.ok(drawing.split('\n').length >= (puzzle.clueList?.length ?? puzzle.rows), name);
      assert.doesNotMatch(drawing, /undefined|NaN/, name);
    }
  });
});
