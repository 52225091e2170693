// Plans the move puzzles of a corpus, and has plain code replay each plan. Times are CPU time, and so is the limit.
// node --import tsx test/corpus/moves.js <corpus folder> [set…] [--any] [--only <pattern of ids>] [--seconds 10]
import { readFileSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { parse } from '../../src/engine.ts';
import { planning } from '../../src/moves/plan.ts';
import { lengthIfSolved } from '../support/plain-moves.js';

const SETS = ['rushhour', 'klotski', 'fifteen', 'sokoban'];
const SLOW_SECONDS = 1;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { any: { type: 'boolean' }, only: { type: 'string' }, seconds: { type: 'string', default: '10' } },
});
const [folder, ...chosen] = positionals;

function cpuSeconds() {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

/** As `plan` does it, but by the CPU's clock. */
function timedPlan({ mechanics }) {
  const started = cpuSeconds();
  let best = { status: 'timed-out' };
  const task = planning(mechanics, mechanics.start, { optimal: !values.any, settleFor: (plan) => (best = plan) });
  for (let turn = 1; turn % 64 > 0 || cpuSeconds() - started < Number(values.seconds); turn++) {
    const { done, value } = task.next();
    if (done) return { ...value, seconds: cpuSeconds() - started };
  }
  return { ...best, seconds: cpuSeconds() - started };
}

/** A record has no `optimal` where that is not known, or where there is no plan and so no `solution` either. */
function isWrong({ genre, text, optimal = null, solution }, plan) {
  if (plan.status !== 'solved') return plan.status === 'unsolvable' && (optimal !== null || !!solution);
  const length = lengthIfSolved(genre, text, plan.moves);
  return length === undefined || (plan.optimal && optimal !== null && length !== optimal);
}

for (const set of chosen.length > 0 ? chosen : SETS) {
  const lines = readFileSync(`${folder}/moves/${set}.jsonl`, 'utf8').trim().split('\n');
  const records = lines.map((line) => JSON.parse(line)).filter(({ id }) => new RegExp(values.only ?? '').test(id));
  const tally = { solved: 0, shortest: 0, unsolvable: 0, 'timed-out': 0, wrong: 0 };
  let slowest = 0;
  for (const record of records) {
    const plan = timedPlan(parse(record.text, { genre: record.genre }));
    const wrong = isWrong(record, plan);
    tally[plan.status]++;
    if (plan.optimal) tally.shortest++;
    if (wrong) tally.wrong++;
    slowest = Math.max(slowest, plan.seconds);
    const outcome = [plan.status, plan.optimal && 'shortest', wrong && 'WRONG'].filter(Boolean).join(', ');
    if (wrong || plan.seconds > SLOW_SECONDS) console.log(`  ${record.id}: ${outcome}, ${plan.seconds.toFixed(1)} s`);
  }
  const counts = Object.entries(tally).map(([name, count]) => `${count} ${name}`);
  const memory = Math.round(process.resourceUsage().maxRSS / 1024);
  console.log(`${set}: of ${records.length}, ${counts.join(', ')}; slowest ${slowest.toFixed(2)} s; peak ${memory} MB`);
  if (tally.wrong > 0) process.exitCode = 1;
}
