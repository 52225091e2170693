import assert from 'node:assert/strict';
import { spawnSync } from 'node:child_process';
import { test } from 'node:test';
import { fileURLToPath } from 'node:url';
import { finish } from '../../../src/solver/work.ts';
import { chainShapesOf } from '../../../src/tutor/discovery.ts';
import { puzzleOf } from '../../support/boards.js';

const MAIN = fileURLToPath(new URL('../../../src/cli/main.ts', import.meta.url));
const HARD = '.11.3/2...1/..3../1...3/1.11.';
const rows = (text) => text.split('/').map((row) => [...row].join(' '));

function shapesWithoutPatterns(grid) {
  const puzzle = puzzleOf('slitherlink', { grid: rows(grid) });
  return finish(chainShapesOf(puzzle, []));
}

test('a chain is drawn the same in every corner', () => {
  const [first, ...others] = ['3../.../...', '..3/.../...', '.../.../3..', '.../.../..3'].map(shapesWithoutPatterns);
  assert.ok(first.length > 0);
  assert.match(first[0].picture, /~ 3 +~\|3/);
  assert.match(first[0].combination, /^suppose 0 → .* → breaks /);
  for (const [shape] of others) assert.equal(shape.picture, first[0].picture);
});

test('discover counts the chains of a batch, and goes on past a bad line', () => {
  const source = JSON.stringify({ version: 1, genre: 'slitherlink', data: { grid: rows(HARD) } });
  const { status, stdout } = spawnSync(
    process.execPath,
    ['--import', 'tsx', MAIN, 'discover', '--json', '--jobs', '1', '--top', '1'],
    { input: [source, '{"version":1}', source].join('\n'), encoding: 'utf8' },
  );
  const [one, bad, , { summary }] = stdout.trim().split('\n').map(JSON.parse);
  assert.deepEqual([status, one.status, bad.status], [2, 'examined', 'error']);
  const [{ chains, pictures }] = summary.genres;
  assert.ok(chains > 0);
  assert.equal(chains, 2 * one.chains.length);
  assert.deepEqual(
    pictures.map(({ puzzles }) => puzzles),
    [2],
  );
});
