// Tiles every set of a file on many seeds, and sets the times beside those of the npm package wavefunctioncollapse.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { Random } from '../../src/generator/random.ts';
import { range } from '../../src/model/board.ts';
import { tile } from '../../src/tiles.ts';
import { isTiling } from '../support/tilings.js';

const USAGE =
  'Usage: npx tsx test/bench/tiles.js <tilesets.jsonl> [set…] [--seeds 20] [--peer <folder of the package>]';

const options = { seeds: { type: 'string', default: '20' }, peer: { type: 'string' } };
const { values, positionals } = parseArgs({ options, allowPositionals: true });
const [file, ...wanted] = positionals;
if (!file) {
  console.error(USAGE);
  process.exit(2);
}

/** The peer's own model, with the pairs of our set in place of those that it would work out from pictures. */
function peerModel({ tiles, right, below }, side) {
  const { SimpleTiledModel } = createRequire(import.meta.url)(resolve(values.peer));
  const blank = tiles.map(({ name, weight }) => ({ name, weight, symmetry: 'X', bitmap: [0, 0, 0, 255] }));
  const model = new SimpleTiledModel({ tilesize: 1, tiles: blank, neighbors: [] }, null, side, side, false);
  const after = (pairs) => tiles.map((_, one) => pairs.filter(([a]) => a === one).map(([, b]) => b));
  const reversed = (pairs) => pairs.map(([a, b]) => [b, a]);
  model.propagator = [reversed(right), below, right, reversed(below)].map(after);
  return model;
}

async function measure(attempt) {
  const start = performance.now();
  const times = [];
  let done = 0;
  for (const seed of range(Number(values.seeds), 1)) {
    const before = performance.now();
    done += Number(await attempt(seed));
    times.push(performance.now() - before);
  }
  const each = done > 0 ? `${((performance.now() - start) / done).toFixed(1)} ms a tiling` : 'none';
  return `${done}/${values.seeds}, ${each}, slowest ${Math.max(...times).toFixed(0)} ms`;
}

const sets = readFileSync(file, 'utf8').trim().split('\n').map(JSON.parse);
for (const set of sets.filter(({ id }) => wanted.length === 0 || wanted.includes(id))) {
  for (const side of [48, 100]) {
    const ours = await measure(async (seed) => {
      const { status, cells } = await tile(set, { rows: side, cols: side, seed, timeBudget: 10_000 });
      return status === 'tiled' && isTiling(set, cells);
    });
    const model = values.peer && peerModel(set, side);
    const theirs = model && (await measure((seed) => model.generate(Random.prototype.fraction.bind(new Random(seed)))));
    console.log(`${set.id.padEnd(18)}${side}×${side}  ${ours}${theirs ? `; peer: ${theirs}` : ''}`);
  }
}
