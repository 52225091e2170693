import { isDeepStrictEqual } from 'node:util';
import { check, parse, solve } from '../../dist/engine.js';
import { PENPA_SETS } from '../corpus/penpa.js';
import { sourceOf } from '../corpus/records.js';
import { median, milliseconds, percent, quantile, table, timed, total } from './figures.js';
import { IN_TIME, SETTERS_SETS, fullyRead } from './setters.js';

const TIME_BUDGET = 10_000;

/** The answer's marks, at the positions that take one. */
function marksOn({ board }, answer, marks) {
  const isFloor = (layer, row, col) => board.isFloor(board.position(layer, row, col));
  return Object.keys(answer).map((layer) =>
    marks[layer].flatMap((line, row) => line.filter((_, col) => isFloor(layer, row, col))),
  );
}

async function measure(record) {
  let counts;
  const { time, result } = await timed(async () => {
    const puzzle = parse(...sourceOf(record));
    return { puzzle, ...(await solve(puzzle, { timeBudget: TIME_BUDGET, onProgress: (last) => (counts = last) })) };
  });
  const { puzzle, solutions, complete, reason } = result;
  const published = marksOn(puzzle, record.answer, record.answer);
  const hasAnswer = solutions.some((marks) => isDeepStrictEqual(marksOn(puzzle, record.answer, marks), published));
  const breaksRules = solutions.some((marks) => check(puzzle, marks).status !== 'solved');
  const isWrong = breaksRules || (complete && solutions.length < 2 && !hasAnswer);
  const verdict = isWrong ? 'WRONG' : (reason ?? (solutions.length > 1 ? 'several solutions' : 'unique'));
  return { id: record.id, time, counts, verdict };
}

/** Leaves out those whose rules turn out not to be all read. One that runs out of time stays in, and counts against us. */
async function measureSetters(records) {
  const runs = [];
  for (const { id, puzzle, readingTime } of fullyRead(records)) {
    let counts;
    const onProgress = (last) => (counts = last);
    const { time, result } = await timed(() => solve(puzzle, { timeBudget: TIME_BUDGET, onProgress }));
    const { solutions, reason } = result;
    if (reason !== 'timed-out' && (reason || solutions.length !== 1)) continue;
    runs.push({ id, time: readingTime + time, counts, verdict: reason ?? 'unique' });
  }
  return runs;
}

async function measureSet(name, records) {
  // Their answers leave the givens out, and few have rules to solve by. The corpus command judges them.
  if (PENPA_SETS.includes(name)) return [];
  if (SETTERS_SETS.includes(name)) return measureSetters(records);
  const runs = [];
  for (const record of records.filter(({ answer }) => answer)) runs.push(await measure(record));
  return runs;
}

export async function benchSolver(sets) {
  const headings = ['set', 'unique ', 'in 1 s', 'median  ', '95%     ', 'worst   ', 'decisions', 'conflicts'];
  const print = table('Solver: parse, solve and prove unique, one run of each record', headings);
  const misses = [];
  for (const [name, records] of sets) {
    const runs = await measureSet(name, records);
    if (runs.length === 0) continue;
    const times = runs.map(({ time }) => time);
    const unique = runs.filter(({ verdict }) => verdict === 'unique');
    print(
      name,
      `${unique.length}/${runs.length}`,
      percent(unique.filter(({ time }) => time <= IN_TIME).length, runs.length),
      ...[median(times), quantile(times, 0.95), Math.max(...times)].map(milliseconds),
      ...['decisions', 'conflicts'].map((count) => total(runs.map(({ counts }) => counts[count]))),
    );
    misses.push(...runs.filter(({ verdict }) => verdict !== 'unique'));
  }
  for (const verdict of new Set(misses.map((run) => run.verdict))) {
    const ids = misses.filter((run) => run.verdict === verdict).map(({ id }) => id);
    console.log(`\n${verdict}: ${ids.join(', ')}`);
  }
  if (misses.some(({ verdict }) => verdict === 'WRONG')) process.exitCode = 1;
}
