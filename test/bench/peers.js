import { spawnSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parse, solve } from '../../dist/engine.js';
import { findOnPath } from '../../scripts/browser.mjs';
import { median, milliseconds, table, timed, total } from './figures.js';

const ROUNDS = 7;
const SATISFIABLE = 10;

const tokensOf = (text) =>
  text
    .split('\n')
    .slice(1)
    .map((line) => line.trim().split(/\s+/));

function subsets(items, size) {
  if (size === 0) return [[]];
  return items.flatMap((item, at) => subsets(items.slice(at + 1), size - 1).map((rest) => [item, ...rest]));
}

/** One variable for each cell: pairwise clauses for sight, one clause for light, and subsets for numbers. */
function akariCnf({ text, rows, cols }) {
  const grid = tokensOf(text);
  const steps = [
    [0, 1],
    [1, 0],
    [0, -1],
    [-1, 0],
  ];
  const ray = (row, col, [down, right]) =>
    grid[row + down]?.[col + right] === '-'
      ? [(row + down) * cols + col + right + 1, ...ray(row + down, col + right, [down, right])]
      : [];
  const clauses = grid.flatMap((line, row) =>
    line.flatMap((token, col) => {
      const cell = row * cols + col + 1;
      const rays = steps.map((step) => ray(row, col, step));
      if (token === 'x') return [];
      if (token === '-') return [[cell, ...rays.flat()], ...[...rays[0], ...rays[1]].map((seen) => [-cell, -seen])];
      const beside = rays.flatMap((cells) => cells.slice(0, 1));
      const tooMany = subsets(beside, Number(token) + 1).map((cells) => cells.map((bulb) => -bulb));
      return [...tooMany, ...subsets(beside, beside.length - Number(token) + 1)];
    }),
  );
  return `p cnf ${rows * cols} ${clauses.length}\n${clauses.map((clause) => `${clause.join(' ')} 0\n`).join('')}`;
}

/** A classic or killer record in the peer's own notation. */
function peerNotation({ genre, text }) {
  if (genre === 'sudoku') return text;
  const tokens = tokensOf(text).flat();
  const cages = new Map();
  tokens.slice(81).forEach((room, cell) => cages.set(room, [...(cages.get(room) ?? []), cell]));
  const name = (cell) => `R${Math.floor(cell / 9) + 1}C${(cell % 9) + 1}`;
  const sumOf = (cells) => cells.map((cell) => Number(tokens[cell])).find(Boolean) ?? 0;
  return [...cages.values()].map((cells) => `.Cage~${sumOf(cells)}~${cells.map(name).join('~')}`).join('');
}

async function proveUnique({ id, text, genre }) {
  const { solutions, complete } = await solve(parse(text, { genre }));
  if (!complete || solutions.length !== 1) throw new Error(`${id} was not proved unique.`);
}

/** Takes turns, so that both meet the same machine. The first rounds warm both up. */
async function race(print, name, ours, theirs, rounds = ROUNDS) {
  const times = [[], []];
  for (let round = 0; round < rounds; round++) {
    for (const [side, action] of [ours, theirs].entries()) times[side].push((await timed(action)).time);
  }
  const [ourTime, theirTime] = times.map((all) => median(all.slice(Math.floor(rounds / 3))));
  print(name, milliseconds(ourTime), milliseconds(theirTime), `${(ourTime / theirTime).toFixed(2)}×`);
}

async function raceCadical(print, records) {
  const cadical = findOnPath(['cadical']);
  if (!cadical) return console.log('cadical is not on the PATH.');
  const record = records.at(-1);
  const folder = mkdtempSync(join(tmpdir(), 'puzzle-bench-'));
  const file = join(folder, 'akari.cnf');
  writeFileSync(file, akariCnf(record));
  const theirs = () => {
    if (spawnSync(cadical, ['-q', '-n', file]).status !== SATISFIABLE) throw new Error('cadical found no solution.');
  };
  await race(print, `${record.rows}×${record.cols} Akari, cadical`, () => proveUnique(record), theirs, 6 * ROUNDS);
  rmSync(folder, { recursive: true });
}

async function raceSudokuSolver(print, sets, folder) {
  if (!folder) return console.log('Give --iss <checkout> to race sigh/Interactive-Sudoku-Solver.');
  Object.assign(globalThis, { self: globalThis, VERSION_PARAM: '' });
  const { SimpleSolver } = await import(pathToFileURL(resolve(folder, 'js/sandbox/simple_solver.js')));
  const peer = new SimpleSolver();
  for (const name of ['sudoku-hard', 'killer', 'killer-hard'].filter((set) => sets.has(set))) {
    const records = sets.get(name).filter(({ rows }) => rows === 9);
    const notations = records.map(peerNotation);
    const ours = async () => {
      for (const record of records) await proveUnique(record);
    };
    const theirs = () => {
      const found = total(notations.map((notation) => peer.countSolutions(notation, 2)));
      if (found !== records.length) throw new Error(`The peer found ${found} solutions in ${name}.`);
    };
    await race(print, `${name} (${records.length}), ISS`, ours, theirs);
  }
}

export async function benchPeers(sets, { iss }) {
  const print = table('Peers: median total of the warm rounds', ['race', 'ours     ', 'peer     ', 'ratio']);
  if (sets.has('akari')) await raceCadical(print, sets.get('akari'));
  await raceSudokuSolver(print, sets, iss);
}
