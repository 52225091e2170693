import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { checkCommand } from '../../../src/cli/commands/check.ts';
import { discoverCommand } from '../../../src/cli/commands/discover.ts';
import { hintCommand } from '../../../src/cli/commands/hint.ts';

const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
after(() => rmSync(folder, { recursive: true }));

const CORRIDOR = '######\n#@$ .#\n######';
const AKARI = 'https://puzz.link/p?akari/3/3/j4j';

async function paragraphsOf(command, puzzle, flags) {
  const output = join(folder, 'output.txt');
  await command.run([puzzle], { ...flags, output });
  return readFileSync(output, 'utf8').trim().split('\n\n').slice(1);
}

test('check and hint draw the position after the moves', async () => {
  assert.deepEqual(await paragraphsOf(hintCommand, CORRIDOR, { moves: 'R' }), [
    '######\n# @$.#\n######',
    'Push the box at r2c4 right by 1 cell.',
  ]);
  assert.deepEqual(await paragraphsOf(checkCommand, 'AA..\n..x.', { genre: 'rushhour', moves: 'A:r A:d' }), [
    '. A A .  goal:  . . A A\n. . # .         . . # .',
    'Move 2, "A:d", is not legal.',
  ]);
});

test('what is meant for the other kind of puzzle is refused', async () => {
  for (const command of [checkCommand, hintCommand]) {
    await assert.rejects(command.run([CORRIDOR], { marks: '{"cells": []}' }), /takes --moves, not --marks/);
    await assert.rejects(command.run([AKARI], { moves: 'R' }), /takes --marks, not --moves/);
  }
  await assert.rejects(discoverCommand.run([CORRIDOR], {}), /has no chains/);
});
