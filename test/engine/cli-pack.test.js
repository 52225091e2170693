import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { packCommand } from '../../src/cli/commands/pack.ts';
import { solveCommand } from '../../src/cli/commands/solve.ts';
import { readPack } from '../../src/formats/pack.ts';

const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
after(() => rmSync(folder, { recursive: true }));

const LINK = 'https://puzz.link/p?akari/3/3/j4j';

async function run(command, input, flags = {}) {
  const [file, output] = ['input.txt', 'output.txt'].map((name) => join(folder, name));
  writeFileSync(file, input);
  const exit = await command.run([file], { ...flags, output });
  return { exit, text: readFileSync(output, 'utf8') };
}

test('pack makes one from a batch, and names the puzzle that it leaves out', async (context) => {
  const { mock } = context.mock.method(process.stderr, 'write', () => true);
  const batch = [LINK, 'https://puzz.link/p?nothing/3/3/a', '{"genre":"akari","text":"1 2\\n- x"}'].join('\n');
  const flags = { title: 'Lamps', answers: true, action: 'More', 'action-url': 'example.com' };
  const { exit, text } = await run(packCommand, batch, flags);
  const { meta, answers, puzzles } = readPack(text);
  assert.deepEqual(meta, { title: 'Lamps', action: { label: 'More', url: 'https://example.com' } });
  assert.deepEqual([exit, answers, puzzles.map(({ data }) => data.grid.length)], [2, true, [3, 1]]);
  assert.match(mock.calls[0].arguments[0], /^Puzzle 2 \(.*line 2\) is left out: .*nothing/);
});

test('a pack is input too: it becomes a snippet, and is solved as a batch', async (context) => {
  context.mock.method(process.stderr, 'write', () => true);
  const pack = JSON.stringify({ meta: { title: 'Lamps' }, puzzles: [LINK, LINK] });
  const { exit, text } = await run(packCommand, pack, { to: 'script', hints: 'off' });
  assert.match(text, /<puzzle-pack hints="off" pack="N4/);
  assert.deepEqual([exit, readPack(text).meta.title], [0, 'Lamps']);
  const solved = await run(solveCommand, pack, { json: true, jobs: '1' });
  const results = solved.text.trim().split('\n').map(JSON.parse);
  assert.deepEqual(
    results.map(({ id, status }) => `${id}: ${status}`),
    ['puzzle 1: unique', 'puzzle 2: unique'],
  );
});

test('pack refuses a call to action that leads nowhere', async () => {
  await assert.rejects(run(packCommand, LINK, { action: 'More' }), /needs its --action-url/);
  await assert.rejects(run(packCommand, LINK, { 'action-url': 'mailto:a' }), /takes a web address/);
});
