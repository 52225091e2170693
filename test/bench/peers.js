import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { runInNewContext } from 'node:vm';
import { parse, solve } from '../../dist/engine.js';
import { findOnPath } from '../../scripts/browser.mjs';
import { sourceOf } from '../corpus/records.js';
import { median, milliseconds, table, timed, total } from './figures.js';
import { peerNotation } from './peer-notation.js';
import { IN_TIME, SETTERS_SETS, fullyRead } from './setters.js';

const ROUNDS = 15;
const FEW_ROUNDS = 3;
const SATISFIABLE = 10;

/** The solver is tuned on every other record, from the first on, and raced on the rest. */
const isUntuned = (_, index) => index % 2 === 1;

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

async function proveUnique(record) {
  const { solutions, complete } = await solve(parse(...sourceOf(record)));
  if (!complete || solutions.length !== 1) throw new Error(`${record.id} was not proved unique.`);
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
  // A small shell starts each run. Forking this large process would slow down both sides, ours by page faults.
  const shell = spawn('sh', ['-c', 'while read _; do "$0" -q -n "$1" >/dev/null; echo $?; done', cadical, file]);
  const theirs = async () => {
    shell.stdin.write('\n');
    const [status] = await once(shell.stdout, 'data');
    if (Number(status) !== SATISFIABLE) throw new Error('cadical found no solution.');
  };
  await race(print, `${record.rows}×${record.cols} Akari, cadical`, () => proveUnique(record), theirs, 3 * ROUNDS);
  shell.stdin.end();
  rmSync(folder, { recursive: true });
}

/** The peer has no time limit of its own. Undefined if it takes too long. */
function countInTime(peer, notation) {
  try {
    return runInNewContext('count()', { count: () => peer.countSolutions(notation, 2) }, { timeout: IN_TIME });
  } catch (error) {
    if (error.code === 'ERR_SCRIPT_EXECUTION_TIMEOUT') return undefined;
    throw error;
  }
}

/** Races the solving alone, as reading a setter's link is no part of the peer's work. */
async function raceOnSetters(print, name, records, peer) {
  const entrants = [];
  for (const { id, puzzle } of fullyRead(records)) {
    const notation = peerNotation(puzzle);
    if (!notation) continue;
    const { solutions, reason } = await solve(puzzle, { timeBudget: IN_TIME });
    if (reason !== 'timed-out' && (reason || solutions.length !== 1)) continue;
    const found = countInTime(peer, notation);
    if (!reason && (found ?? 1) !== 1) throw new Error(`The peer found ${found} solutions of ${id}.`);
    entrants.push({ puzzle, notation, isOurs: !reason, isTheirs: found !== undefined });
  }
  const shared = entrants.filter(({ isOurs, isTheirs }) => isOurs && isTheirs);
  const inTime = ['isOurs', 'isTheirs'].map((side) => entrants.filter((entrant) => entrant[side]).length);
  print(`${name} (${entrants.length}), ISS, done in 1 s`, ...inTime, '');
  const ours = async () => {
    for (const { puzzle } of shared) await solve(puzzle);
  };
  const theirs = () => shared.forEach(({ notation }) => peer.countSolutions(notation, 2));
  await race(print, `${name} (the ${shared.length} that both did), ISS`, ours, theirs, FEW_ROUNDS);
}

async function raceOnGrids(print, name, records, peer) {
  const notations = records.map((record) => peerNotation(parse(...sourceOf(record))));
  const ours = async () => {
    for (const record of records) await proveUnique(record);
  };
  const theirs = () => {
    const found = total(notations.map((notation) => peer.countSolutions(notation, 2)));
    if (found !== records.length) throw new Error(`The peer found ${found} solutions in ${name}.`);
  };
  await race(print, `${name} (${records.length}), ISS`, ours, theirs);
}

async function raceSudokuSolver(print, sets, folder) {
  if (!folder) return console.log('Give --iss <checkout> to race sigh/Interactive-Sudoku-Solver.');
  Object.assign(globalThis, { self: globalThis, VERSION_PARAM: '' });
  const { SimpleSolver } = await import(pathToFileURL(resolve(folder, 'js/sandbox/simple_solver.js')));
  const peer = new SimpleSolver();
  for (const name of ['sudoku-hard', 'killer', 'killer-hard'].filter((set) => sets.has(set))) {
    const records = sets.get(name).filter(({ rows }) => rows === 9);
    await raceOnGrids(print, name, records.filter(isUntuned), peer);
  }
  for (const name of SETTERS_SETS.filter((set) => sets.has(set))) {
    await raceOnSetters(print, name, sets.get(name).filter(isUntuned), peer);
  }
}

export async function benchPeers(sets, { iss }) {
  const print = table('Peers: median total of the warm rounds', ['race', 'ours     ', 'peer     ', 'ratio']);
  if (sets.has('akari')) await raceCadical(print, sets.get('akari'));
  await raceSudokuSolver(print, sets, iss);
}
