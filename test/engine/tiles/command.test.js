import assert from 'node:assert/strict';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { after, test } from 'node:test';
import { PNG } from 'pngjs';
import { tileCommand } from '../../../src/cli/commands/tile.ts';

const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
after(() => rmSync(folder, { recursive: true }));

async function run(input, flags, name = 'output.json') {
  const [file, output] = ['input', name].map((one) => join(folder, one));
  writeFileSync(file, input);
  return { exit: await tileCommand.run([file], { ...flags, output }), file: readFileSync(output) };
}

const STRIPES = JSON.stringify({
  tiles: [
    { name: 'odd', edges: ['o', 'a', 'o', 'b'] },
    { name: 'even', edges: ['e', 'b', 'e', 'a'] },
  ],
});

test('a set of edges is tiled as JSON, or found impossible', async (context) => {
  context.mock.method(process.stderr, 'write', () => true);
  const flags = { rows: '1', cols: '3', seed: '4', options: '{"fixed":[["even"]]}' };
  const { exit, file } = await run(STRIPES, flags);
  assert.deepEqual(
    [exit, JSON.parse(file)],
    [0, { status: 'tiled', seed: 4, tiles: ['odd', 'even'], cells: [[1, 0, 1]] }],
  );
  assert.equal((await run(STRIPES, { ...flags, periodic: true })).exit, 1);
  await assert.rejects(run('tiles', {}), /neither a tile set in JSON nor a PNG/);
});

test('a picture is carried on in its own colours', async () => {
  const [red, blue] = ['ff0000ff', '0000ff80'];
  const sample = Object.assign(new PNG({ width: 2, height: 2 }), { data: Buffer.from(red + blue + blue + red, 'hex') });
  const { file } = await run(PNG.sync.write(sample), { window: '1', rows: '1', cols: '4' }, 'output.png');
  assert.ok([red + blue, blue + red].map((two) => two + two).includes(PNG.sync.read(file).data.toString('hex')));
});
