import { parseArgs } from 'node:util';
import { findListing, layoutNames } from '../../src/formats/genre-names.ts';
import { PENPA_SETS, reportPenpa } from './penpa.js';
import { recordsOf, setsIn } from './records.js';
import { checkSudokuLinks } from './sudoku-links.js';
import { verify } from './verify.js';

const USAGE = `Usage: npm run corpus -- <corpus folder> [set…] [--every <n>] [--changes <n>]

Checks that each record's text and link give the same puzzle, that it survives every format that can hold it, and
that its answer is accepted, but not with any one mark changed. Of setters' own links, it checks that enough open and
are understood, that each keeps its released id, and that no answer shows a conflict.

  --every <n>    take one record in n
  --changes <n>  change at most n marks of each answer (by default all up to 100, and 30 on larger boards)`;

const FAULTS_SHOWN = 8;

function readOptions() {
  try {
    const options = { every: { type: 'string', default: '1' }, changes: { type: 'string' } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    const [folder, ...wanted] = positionals;
    if (!folder) throw new Error('Give the corpus folder.');
    if (!Object.values(values).every((value) => /^[1-9]\d*$/.test(value)))
      throw new Error('n is a whole number above 0.');
    return { folder, sets: setsIn(folder, wanted), every: Number(values.every), changes: Number(values.changes) };
  } catch (error) {
    console.error(`${error.message}\n\n${USAGE}`);
    process.exit(2);
  }
}

function changeLimit({ answer }) {
  return Object.values(answer).flat(2).length <= 100 ? 100 : 30;
}

/** Like every check, it gives each record's faults and a summary. It may add the `shortfalls` of the whole set. */
async function checkPublished(records, changes) {
  const results = [];
  for (const record of records)
    results.push({ id: record.id, ...(await verify(record, changes || changeLimit(record))) });
  const held = new Map();
  for (const format of results.flatMap(({ formats }) => formats)) held.set(format, (held.get(format) ?? 0) + 1);
  const changed = `${results.reduce((sum, result) => sum + result.changes, 0)} changed marks`;
  const formats = [...held].map(([format, count]) => (count < results.length ? `${format} (${count})` : format));
  return { results, summary: `${changed.padStart(20)}   ${formats.join(', ')}` };
}

/** The sets of setters' own links, which have checks of their own. */
const CHECKS = {
  'setters-sudokupad': (records) => checkSudokuLinks(records, { opened: 0.99, understood: 0.3 }),
  'setters-sudokumaker': (records) => checkSudokuLinks(records, { opened: 0.95, understood: 0 }),
};

const isKnown = ({ genre }) => layoutNames().includes(genre) || !!findListing(genre);

const { folder, sets, every, changes } = readOptions();
for (const set of sets) {
  const records = recordsOf(folder, set, every);
  if (PENPA_SETS.includes(set)) {
    if (!reportPenpa(set, records)) process.exitCode = 1;
    continue;
  }
  const check = CHECKS[set] ?? (records.some((record) => record.answer && isKnown(record)) && checkPublished);
  if (!check) {
    console.log(set.padEnd(20), `skipped: ${records.some(isKnown) ? 'it has no answers' : 'there is no such genre'}`);
    continue;
  }
  const { results, summary, shortfalls = [] } = await check(records, changes);
  const failed = results.filter(({ faults }) => faults.length > 0);
  console.log(set.padEnd(20), `${results.length - failed.length}/${results.length} pass`.padStart(12), summary);
  for (const shortfall of shortfalls) console.log(`  ${shortfall}`);
  for (const { id, faults } of failed.slice(0, FAULTS_SHOWN)) {
    console.log(`  ${id}: ${faults[0]}${faults.length > 1 ? ` (and ${faults.length - 1} more)` : ''}`);
  }
  if (failed.length + shortfalls.length > 0) process.exitCode = 1;
}
