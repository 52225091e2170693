import { cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { recordsOf, setsIn } from '../corpus/records.js';
import { benchBrowserHints, benchBrowserPlay } from './browser.js';
import { benchGenerator } from './generator.js';
import { benchPeers } from './peers.js';
import { benchScaling } from './scaling.js';
import { benchSolver } from './solver.js';

const PARTS = {
  peers: benchPeers,
  solver: benchSolver,
  scaling: benchScaling,
  generator: benchGenerator,
  play: benchBrowserPlay,
  hints: benchBrowserHints,
};

const USAGE = `npm run bench -- [<corpus folder> [<set>…]] [--only ${Object.keys(PARTS)}] [--iss <checkout>]`;

function readArguments() {
  const options = { only: { type: 'string' }, iss: { type: 'string' } };
  const { values, positionals } = parseArgs({ options, allowPositionals: true });
  const [folder, ...wanted] = positionals;
  const parts = values.only?.split(',') ?? (folder ? Object.keys(PARTS) : ['scaling', 'generator', 'play']);
  const unknown = parts.find((part) => !Object.hasOwn(PARTS, part));
  if (unknown) throw new Error(`There is no part ${unknown}.`);
  const names = folder ? setsIn(folder, wanted) : [];
  return { parts, values, sets: new Map(names.map((name) => [name, recordsOf(folder, name)])) };
}

let request;
try {
  request = readArguments();
} catch (error) {
  console.error(`${error.message}\nUsage: ${USAGE}`);
  process.exit(2);
}
console.log(`Node ${process.version}, ${cpus().length} × ${cpus()[0].model}`);
for (const part of request.parts) await PARTS[part](request.sets, request.values);
