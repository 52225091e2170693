// Counts the ways in which the twelve pentominoes fill each rectangle. Run: npx tsx test/bench/pentominoes.js
import { parse, solve } from '../../src/engine.ts';
import { PENTOMINOES } from '../../src/genres/packing/pieces.ts';

/** By the number of rows, with reflections and rotations. */
const KNOWN = { 3: 8, 4: 1472, 5: 4040, 6: 9356 };

for (const [rows, known] of Object.entries(KNOWN)) {
  const grid = Array(Number(rows)).fill('.'.repeat(60 / rows));
  const before = process.cpuUsage();
  const puzzle = parse({ genre: 'packing', data: { grid, pieces: PENTOMINOES } });
  const { solutions, complete } = await solve(puzzle, { limit: Infinity, timeBudget: 600_000 });
  const ways = new Set(solutions.map((marks) => JSON.stringify(marks))).size;
  const seconds = (process.cpuUsage(before).user / 1e6).toFixed(1);
  console.log(`${rows}×${60 / rows}: ${ways} ways of ${known}, in ${seconds} s of CPU time`);
  if (!complete || ways !== known) process.exitCode = 1;
}
