import { parseArgs } from 'node:util';
import { parse } from '../../src/formats/parse.ts';
import { finish } from '../../src/solver/work.ts';
import { Grading } from '../../src/tutor/grade.ts';
import { CHAIN_TECHNIQUES } from '../../src/tutor/techniques/chains/index.ts';
import { recordsOf, setsIn, sourceOf } from '../corpus/records.js';

const USAGE = `Usage: npx tsx test/bench/levels.js <folder> [set…] [--every <n>]

Holds our grades against a generator's own levels. Each set of the folder is one genre in JSON Lines, with records of
{ id, genre, text, level }, where level 0 is the easiest.

  --every <n>  take one record in n`;

const SHARE_WITHOUT_CHAIN = 0.9;
const SHARE_IN_ORDER = 0.85;

function readOptions() {
  try {
    const options = { every: { type: 'string', default: '1' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [folder, ...wanted] = positionals;
    const every = Number(values.every);
    if (!folder) throw new Error('Give the folder of puzzles.');
    if (!Number.isInteger(every) || every < 1) throw new Error('n is a whole number above 0.');
    const sets = setsIn(folder, wanted).map((set) => [set, recordsOf(folder, set, every)]);
    const stray = sets.flatMap(([, records]) => records).find(({ level }) => !Number.isInteger(level));
    if (stray) throw new Error(`The record ${stray.id} has no level.`);
    return sets;
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function measure(record) {
  const { status, score, deductions } = finish(new Grading(parse(...sourceOf(record))).run());
  const isSearch = ({ technique }) => technique in CHAIN_TECHNIQUES || technique === 'reveal';
  return { level: record.level, score, isChainless: status === 'solved' && !deductions.some(isSearch) };
}

const shareOf = (outcomes) => outcomes.filter(Boolean).length / outcomes.length;

/** Over all pairs of different levels, how often the harder scores higher. A tie is a miss. */
function shareInOrder(results) {
  return shareOf(
    results.flatMap((easier) =>
      results.filter(({ level }) => level > easier.level).map(({ score }) => score > easier.score),
    ),
  );
}

function medianScore(results, level) {
  const scores = results.filter((result) => result.level === level).map(({ score }) => score);
  return scores.sort((a, b) => a - b)[scores.length >> 1];
}

const percent = (share) => (Number.isNaN(share) ? '-' : `${Math.round(100 * share)}%`);

function printRow(set, puzzles, chainless, inOrder, medians) {
  console.log(set.padEnd(12), ...[puzzles, chainless, inOrder].map((one) => String(one).padStart(9)), ` ${medians}`);
}

const sets = readOptions();
printRow('set', 'puzzles', 'no chain', 'in order', 'median score by level');
for (const [set, records] of sets) {
  const results = records.map(measure);
  const levels = [...new Set(results.map(({ level }) => level))].sort((a, b) => a - b);
  const chainless = shareOf(results.filter(({ level }) => level === levels[0]).map(({ isChainless }) => isChainless));
  const inOrder = shareInOrder(results);
  const medians = levels.map((level) => medianScore(results, level));
  printRow(set, results.length, percent(chainless), percent(inOrder), medians.join(' < '));
  if (chainless < SHARE_WITHOUT_CHAIN || inOrder < SHARE_IN_ORDER) process.exitCode = 1;
}
