import { parseArgs } from 'node:util';
import { parse } from '../../src/formats/parse.ts';
import { toMarks } from '../../src/model/marks.ts';
import { Grading } from '../../src/tutor/grade.ts';
import { hint } from '../../src/tutor/hint.ts';
import { TIERS } from '../../src/tutor/step.ts';
import { PENPA_SETS } from '../corpus/penpa.js';
import { recordsOf, setsIn, sourceOf } from '../corpus/records.js';
import { SETTERS_SETS } from './setters.js';

const USAGE = `Usage: npx tsx test/bench/grading.js <corpus folder> [set…] [--every <n>] [--budget <ms>] [--cells <n>] [--cpu]

Grades each record, checks every step against the record's answer, and times hints from points along the way.

  --every <n>    take one record in n
  --budget <ms>  the time for each grade (10000)
  --cells <n>    leave out larger boards, except in samurai (400)
  --cpu          count processor time, for a busy machine`;

const SHARE_TO_FINISH = 0.9;
const LARGEST_HINTED = 17 * 17;
const CHECK_MS = 10;
const HINT_POINTS = [0, 0.25, 0.5, 0.75];

function readOptions() {
  try {
    const number = (value) => ({ type: 'string', default: String(value) });
    const options = { every: number(1), budget: number(10_000), cells: number(400), cpu: { type: 'boolean' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [folder, ...wanted] = positionals;
    const [every, budget, cells] = [values.every, values.budget, values.cells].map(Number);
    if (!folder) throw new Error('Give the corpus folder.');
    if (![every, budget, cells].every((value) => Number.isInteger(value) && value > 0)) {
      throw new Error('n and ms are whole numbers above 0.');
    }
    return { folder, sets: setsIn(folder, wanted), every, budget, cells, cpu: values.cpu };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

const { folder, sets, every, budget, cells, cpu } = readOptions();

/** Starts a clock, which reads in milliseconds. */
function stopwatch() {
  const [wall, usage] = [performance.now(), process.cpuUsage()];
  return () => Math.min(performance.now() - wall, cpu ? process.cpuUsage(usage).user / 1000 : Infinity);
}

function contradicts({ moves }, answer) {
  return moves.some(({ type, at, value }) => {
    const right = answer[at.layer]?.[at.row][at.col];
    return right !== undefined && (right === value) !== (type === 'commit');
  });
}

/** Runs a grading within the budget, and finds its longest stretch without a pause. */
function timeGrading(grading) {
  const task = grading.run();
  const elapsed = stopwatch();
  let longest = 0;
  for (let done = false, checked = 0, spent = 0, before = performance.now(); !done;) {
    ({ done } = task.next());
    const now = performance.now();
    let slice = now - before;
    if (now - checked >= CHECK_MS) {
      // On a busy machine, a slice took no more than the processor time since the last look at the clock.
      const total = elapsed();
      slice = Math.min(slice, total - spent);
      [checked, spent] = [now, total];
      done ||= total > budget;
    }
    longest = Math.max(longest, slice);
    before = now;
  }
  return { time: elapsed(), longest };
}

/** Each hint is on a freshly read puzzle, so that its time includes the search for the answer. */
async function timeHints(record, steps) {
  const hints = [];
  for (const point of HINT_POINTS) {
    const puzzle = parse(...sourceOf(record));
    const marks = toMarks(puzzle.board, puzzle.start);
    for (const { type, at, value } of steps.slice(0, point * steps.length).flatMap(({ moves }) => moves)) {
      if (type === 'commit') marks[at.layer][at.row][at.col] = value;
    }
    const elapsed = stopwatch();
    const step = await hint(puzzle, marks, { candidates: [] });
    hints.push({ time: elapsed(), isWrong: !!step && (step.kind === 'mistake' || contradicts(step, record.answer)) });
  }
  return hints;
}

async function measure(record) {
  const grading = new Grading(parse(...sourceOf(record)));
  const timing = timeGrading(grading);
  const steps = [...grading.steps()];
  const isFinished = grading.status === 'solved' && steps.every(({ kind }) => kind !== 'reveal');
  const isSmall = record.rows * record.cols <= LARGEST_HINTED;
  const hints = isSmall && grading.status === 'solved' ? await timeHints(record, steps) : [];
  return {
    ...timing,
    id: record.id,
    tier: grading.tier,
    shortfall: !isFinished && (grading.status === 'solved' ? 'reveal' : grading.status),
    isChainless: isFinished && steps.every(({ technique }) => !technique.endsWith('chain')),
    isWrong: steps.some((step) => contradicts(step, record.answer)) || hints.some(({ isWrong }) => isWrong),
    hintTimes: hints.map(({ time }) => time),
  };
}

function median(numbers) {
  return numbers.length > 0 ? numbers.toSorted((a, b) => a - b)[numbers.length >> 1].toFixed(1) : '-';
}

function printRow(set, ...columns) {
  console.log(set.padEnd(12), ...columns.map((column, at) => String(column).padStart(at < 6 ? 9 : 0)));
}

printRow('set', 'puzzles', 'finished', 'no chain', 'grade ms', 'hint ms', 'slice ms', ` ${TIERS.join('/')}`);
// Most of these have rules that no constraint holds.
const UNGRADED = [...PENPA_SETS, ...SETTERS_SETS];
for (const set of sets.filter((name) => !UNGRADED.includes(name))) {
  const results = [];
  for (const record of recordsOf(folder, set, every)) {
    if (set === 'samurai' || record.rows * record.cols <= cells) results.push(await measure(record));
  }
  if (results.length === 0) continue;
  const finished = results.filter(({ shortfall }) => !shortfall);
  const percent = ({ length }) => `${Math.round((100 * length) / results.length)}%`;
  printRow(
    set,
    results.length,
    percent(finished),
    percent(results.filter(({ isChainless }) => isChainless)),
    median(results.map(({ time }) => time)),
    median(results.flatMap(({ hintTimes }) => hintTimes)),
    Math.max(...results.map(({ longest }) => longest)).toFixed(0),
    ` ${TIERS.map((tier) => finished.filter((result) => result.tier === tier).length).join('/')}`,
  );
  const faults = results.filter(({ shortfall, isWrong }) => shortfall || isWrong);
  const describe = ({ id, shortfall, isWrong }) => `${id} (${isWrong ? 'CONTRADICTS ITS ANSWER' : shortfall})`;
  if (faults.length > 0) console.log(`  ${faults.map(describe).join(', ')}`);
  if (results.some(({ isWrong }) => isWrong) || finished.length < SHARE_TO_FINISH * results.length)
    process.exitCode = 1;
}
