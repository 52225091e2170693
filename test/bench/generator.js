import { generate, genres, serialize, solve } from '../../dist/engine.js';
import { median, milliseconds, table, timed } from './figures.js';

const SEEDS = 20;
const TIER_SEEDS = 3;
const TIERS = ['trivial', 'easy', 'medium', 'hard', 'extreme'];

async function measure(print, name, genre, options, seeds) {
  const runs = [];
  for (let seed = 1; seed <= seeds; seed++) runs.push(await timed(() => generate(genre, { ...options, seed })));
  const puzzles = runs.map(({ result }) => result);
  const times = runs.map(({ time }) => time);
  const results = await Promise.all(puzzles.map((puzzle) => solve(puzzle)));
  const unique = results.filter(({ solutions, complete }) => complete && solutions.length === 1).length;
  const different = new Set(puzzles.map((puzzle) => serialize(puzzle))).size;
  const [{ rows, cols }] = puzzles;
  print(
    name,
    `${rows}×${cols}`,
    `${unique}/${seeds}`,
    different,
    milliseconds(median(times)),
    milliseconds(Math.max(...times)),
  );
}

export async function benchGenerator() {
  const print = table('Generator: default options, seeds from 1', [
    'genre',
    'size ',
    'unique',
    'different',
    'median  ',
    'worst   ',
  ]);
  for (const { name } of genres) await measure(print, name, name, {}, SEEDS);
  for (const tier of TIERS) await measure(print, `sudoku, ${tier}`, 'sudoku', { tier }, TIER_SEEDS);
}
