import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '../../src/formats/parse.ts';
import { finish } from '../../src/solver/work.ts';
import { Grading } from '../../src/tutor/grade.ts';
import { recordsOf, sourceOf } from '../corpus/records.js';
import { table, total } from './figures.js';

const USAGE = `Usage: npx tsx test/bench/rated.js <corpus folder>

Grades the Sudokus of rated/sudoku.jsonl, and compares the order of their scores with that of their ratings.
The default profile was tuned on the odd lines alone, so the even lines are the check.`;

const LEAST_CORRELATION = 0.93;

/** Equal numbers share the mean of their places. */
function ranksOf(numbers) {
  const sorted = numbers.toSorted((a, b) => a - b);
  return numbers.map((number) => (sorted.indexOf(number) + sorted.lastIndexOf(number)) / 2);
}

/** Spearman's rank correlation. */
function correlationOf(results) {
  const middle = (results.length - 1) / 2;
  const [scores, ratings] = ['score', 'rating'].map((field) =>
    ranksOf(results.map((result) => result[field])).map((rank) => rank - middle),
  );
  const product = (a, b) => total(a.map((number, at) => number * b[at]));
  return product(scores, ratings) / Math.sqrt(product(scores, scores) * product(ratings, ratings));
}

const [folder] = process.argv.slice(2);
if (!folder || !existsSync(join(folder, 'rated', 'sudoku.jsonl'))) {
  console.error(`${folder ? `${folder} has no rated/sudoku.jsonl.` : 'Give the corpus folder.'}\n\n${USAGE}`);
  process.exit(2);
}

const results = recordsOf(join(folder, 'rated'), 'sudoku').map((record) => {
  const { score, status } = finish(new Grading(parse(...sourceOf(record))).run());
  if (status !== 'solved') throw new Error(`The grade of ${record.id} is ${status}.`);
  return { score, rating: record.rating };
});
const samples = {
  'odd lines': results.filter((_, index) => index % 2 === 0),
  'even lines': results.filter((_, index) => index % 2 === 1),
  all: results,
};
const printRow = table('Score against rating', ['sample', 'puzzles', 'rank correlation']);
for (const [name, sample] of Object.entries(samples)) printRow(name, sample.length, correlationOf(sample).toFixed(3));
if (correlationOf(results) < LEAST_CORRELATION) process.exitCode = 1;
