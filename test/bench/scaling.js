import { parse, solve } from '../../dist/engine.js';
import { sourceOf } from '../corpus/records.js';
import { median, milliseconds, table, timed } from './figures.js';

const SIDES = [60, 190];
const ROUNDS = 9;

const megabytes = (bytes) => `${(bytes / 1e6).toFixed(1)} MB`;
const gridOf = (side, tokenAt) =>
  Array.from({ length: side }, (_, row) => Array.from({ length: side }, (_, col) => tokenAt(row, col)));

const AKARI_TILE = ['...xx', '.4.xx', '...xx', 'xxx.x', 'xxxxx'];

/** Puzzles of any size that direct deductions solve. */
const EASY = {
  akari: (side) => ({ grid: gridOf(side, (row, col) => AKARI_TILE[row % 5][col % 5]) }),
  slitherlink(side) {
    const isInside = (row, col) => row >= 0 && row < side && col >= 0 && col < side && (row === 0 || col % 3 === 0);
    const beside = (row, col) => [
      isInside(row - 1, col),
      isInside(row + 1, col),
      isInside(row, col - 1),
      isInside(row, col + 1),
    ];
    return {
      grid: gridOf(side, (row, col) => beside(row, col).filter((other) => other !== isInside(row, col)).length),
    };
  },
  takuzu: (side) => ({
    grid: gridOf(side, (row, col) => (col === row ? null : (row + col) % 2)),
    distinctLines: false,
  }),
};

function memoryInUse() {
  // Twice, as array buffers are freed a collection late.
  globalThis.gc();
  globalThis.gc();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** The most that the puzzle and the solver hold, looked at between slices of work. */
async function memoryFor(source) {
  // The last puzzle stays reachable until another has been solved.
  await solve(parse({ genre: 'slitherlink', data: EASY.slitherlink(3) }));
  await new Promise((resolve) => setTimeout(resolve));
  const before = memoryInUse();
  let most = 0;
  let reports = 0;
  const onProgress = () => {
    if (++reports < 32 || reports % 32 === 0) most = Math.max(most, memoryInUse());
  };
  await solve(parse(...source), { timeBudget: 20_000, onProgress });
  return most - before;
}

export async function benchScaling(sets) {
  const print = table('Scaling: easy puzzles of ten times the area', [
    'genre',
    'time              ',
    'ratio',
    'memory              ',
    'ratio',
  ]);
  for (const [genre, dataOf] of Object.entries(EASY)) {
    const times = [];
    const sizes = [];
    for (const side of SIDES) {
      const source = { genre, data: dataOf(side) };
      const runs = [];
      while (runs.length < ROUNDS) runs.push(await timed(() => solve(parse(source))));
      if (runs[0].result.solutions.length !== 1) throw new Error(`The easy ${genre} is not unique.`);
      times.push(median(runs.map(({ time }) => time)));
      sizes.push(await memoryFor([source]));
    }
    const ratio = ([small, large]) => `${(large / small).toFixed(1)}×`;
    print(genre, times.map(milliseconds).join(' → '), ratio(times), sizes.map(megabytes).join(' → '), ratio(sizes));
  }
  const printMemory = table('Memory: heap and array buffers held while solving the last record', [
    'set',
    'size   ',
    'memory  ',
  ]);
  for (const [name, records] of sets) {
    const record = records.at(-1);
    if (record.rows * record.cols >= 1000)
      printMemory(name, `${record.rows}×${record.cols}`, megabytes(await memoryFor(sourceOf(record))));
  }
}
