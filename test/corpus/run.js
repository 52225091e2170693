import { parseArgs } from 'node:util';
import { recordsOf, setsIn } from './records.js';
import { verify } from './verify.js';

const USAGE = `Usage: npm run corpus -- <corpus folder> [set…] [--every <n>] [--changes <n>]

Checks that each record's text and link give the same puzzle, that it survives every format that can hold it, and
that its answer is accepted, but not with any one mark changed.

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

const { folder, sets, every, changes } = readOptions();
for (const set of sets) {
  const results = [];
  for (const record of recordsOf(folder, set, every)) {
    results.push({ id: record.id, ...(await verify(record, changes || changeLimit(record))) });
  }
  const failed = results.filter(({ faults }) => faults.length > 0);
  const held = new Map();
  for (const format of results.flatMap(({ formats }) => formats)) held.set(format, (held.get(format) ?? 0) + 1);
  console.log(
    set.padEnd(13),
    `${results.length - failed.length}/${results.length} pass`.padStart(12),
    `${results.reduce((sum, result) => sum + result.changes, 0)} changed marks`.padStart(20),
    ' ',
    [...held].map(([format, count]) => (count < results.length ? `${format} (${count})` : format)).join(', '),
  );
  for (const { id, faults } of failed.slice(0, FAULTS_SHOWN)) {
    console.log(`  ${id}: ${faults[0]}${faults.length > 1 ? ` (and ${faults.length - 1} more)` : ''}`);
  }
  if (failed.length > 0) process.exitCode = 1;
}
