// Has the ACE solver judge our XCSP3: it must find our solutions, and no others.
import { execFileSync } from 'node:child_process';
import { existsSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { parse, serialize, solve } from '../../src/engine.ts';
import { recordsOf, setsIn, sourceOf } from './records.js';

const USAGE = `Usage: npx tsx test/corpus/ace.js <folder with ACE's jar> [<corpus folder> [set…]] [--records 10] [--seconds 20]
Without a corpus, it tries the demo puzzles.`;
const DEMOS = new URL('../../demo/puzzles/', import.meta.url);
const LAYERS = { '': 'cells', above_: 'edgesH', left_: 'edgesV' };

const { values, positionals } = parseArgs({
  options: { records: { type: 'string', default: '10' }, seconds: { type: 'string', default: '20' } },
  allowPositionals: true,
});
const [aceFolder = '', corpus, ...wanted] = positionals;
const jar = existsSync(aceFolder) && readdirSync(aceFolder).find((name) => /^ACE.*\.jar$/.test(name));
if (!jar) {
  console.error(USAGE);
  process.exit(2);
}
const folder = mkdtempSync(join(tmpdir(), 'puzzle-player-'));
process.on('exit', () => rmSync(folder, { recursive: true }));

/** What is wrong, if anything. */
async function faultOf(puzzle, xml) {
  writeFileSync(join(folder, 'puzzle.xml'), xml);
  const args = [
    '-XX:+UseSerialGC',
    '-jar',
    join(aceFolder, jar),
    join(folder, 'puzzle.xml'),
    '-s=2',
    `-t=${values.seconds}s`,
    '-xc=false',
  ];
  const said = stripVTControlCharacters(execFileSync('java', args, { encoding: 'utf8', maxBuffer: 2 ** 28 }));
  const { solutions } = await solve(puzzle, { limit: 2 });
  const found = Number(/FOUND SOLUTIONS +(\d+)/.exec(said)?.[1]);
  if (found < 2 && !/\bCOMPLETE EXPLORATION/.test(said)) return 'ACE did not finish';
  if (found !== solutions.length) return `ACE finds ${found} solutions, and we find ${solutions.length}`;
  if (found !== 1) return undefined;
  const [names, marks] = /<list>(.*?)<\/list>\s*<values>(.*?)<\/values>/s
    .exec(said)
    .slice(1)
    .map((list) => list.trim().split(/\s+/));
  const differs = names.find((name, index) => {
    if (name.startsWith('place_of_')) return false;
    const [, prefix, row, col] = /^(\w+_|)r(\d+)c(\d+)$/.exec(name);
    return (solutions[0][LAYERS[prefix]]?.[row - 1][col - 1] ?? 0) !== Number(marks[index]);
  });
  return differs && `ACE's solution differs at ${differs}`;
}

const sets = corpus
  ? setsIn(corpus, wanted).map((set) => [set, recordsOf(corpus, set).map((record) => [record.id, sourceOf(record)])])
  : [['demos', readdirSync(DEMOS).map((name) => [name, [readFileSync(new URL(name, DEMOS), 'utf8')]])]];

for (const [set, records] of sets) {
  const exported = records.flatMap(([id, source]) => {
    try {
      const puzzle = parse(...source);
      return { id, puzzle, xml: serialize(puzzle, { format: 'xcsp3' }) };
    } catch (error) {
      if (error.name !== 'PuzzleError') throw error;
      return [];
    }
  });
  const step = corpus ? Math.max(1, Math.floor(exported.length / values.records)) : 1;
  const tried = exported.filter((_, index) => index % step === 0).slice(0, corpus ? Number(values.records) : undefined);
  let agreed = 0;
  for (const { id, puzzle, xml } of tried) {
    const fault = await faultOf(puzzle, xml);
    if (fault) console.log(`  ${id}: ${fault}`);
    else agreed++;
  }
  if (agreed < tried.length) process.exitCode = 1;
  console.log(
    `${set.padEnd(22)}${exported.length}/${records.length} exported; ACE agrees on ${agreed}/${tried.length}`,
  );
}
