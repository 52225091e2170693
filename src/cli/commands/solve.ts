import type { Coord } from '../../model/coord.js';
import { toValues, type Marks } from '../../model/marks.js';
import { listOf, say } from '../../model/phrase.js';
import { positionName, type Puzzle } from '../../model/puzzle.js';
import { solve, type SolveResult } from '../../solver/solve.js';
import { EXIT, TIME_OPTION, countFlag, timeBudgetOf, type ExitCode } from '../command.js';
import { solveMoves } from '../moves.js';
import { QUIET_MS, paragraphs, showProgress } from '../output.js';
import { puzzleCommand } from '../puzzle-command.js';
import { drawBoard, headingOf } from '../terminal/board.js';

type Status = 'unique' | 'several' | 'none' | 'timed-out' | 'unknown-rules';

const EXITS: Record<Status, ExitCode> = {
  unique: EXIT.yes,
  several: EXIT.no,
  none: EXIT.no,
  'timed-out': EXIT.undecided,
  'unknown-rules': EXIT.undecided,
};

const PLACES_NAMED = 12;

function statusOf({ solutions, reason }: SolveResult, puzzle: Puzzle): Status {
  if (solutions.length > 1 && !puzzle.hasUnknownRules) return 'several';
  return reason ?? (solutions.length > 0 ? 'unique' : 'none');
}

function differencesOf({ board, start }: Puzzle, solutions: Marks[]): Coord[] {
  const [first, ...others] = solutions.map((marks) => toValues(board, start, marks));
  return board
    .floor()
    .filter((position) => others.some((values) => values[position] !== first[position]))
    .map((position) => board.coord(position));
}

function placesOf(puzzle: Puzzle, places: Coord[]): string {
  const names = places
    .slice(0, PLACES_NAMED)
    .map(({ layer, row, col }) => positionName(puzzle, puzzle.board.position(layer, row, col)));
  return say(listOf(places.length > names.length ? [...names, `${places.length - names.length} more`] : names));
}

function verdictOn(puzzle: Puzzle, status: Status, found: number, isAll: boolean, differences: Coord[]): string {
  switch (status) {
    case 'unique':
      return 'Unique solution.';
    case 'several':
      return `Several solutions (${isAll ? '' : 'at least '}${found}). They differ at ${placesOf(puzzle, differences)}.`;
    case 'none':
      return 'No solution.';
    case 'timed-out':
      return found > 0
        ? 'Out of time: a solution was found, but not proved unique.'
        : 'Out of time: no solution was found yet.';
    case 'unknown-rules': {
      const fitting = ['no solution', 'one solution'][found] ?? 'several solutions';
      const known = puzzle.solution ? "This is the setter's own answer." : `The other rules allow ${fitting}.`;
      return `Some rules are only drawn, so nothing can be proved. ${known}`;
    }
  }
}

export const solveCommand = puzzleCommand({
  name: 'solve',
  summary: 'Solve a puzzle, and say whether its solution is unique.',
  options: {
    limit: { value: 'n', help: 'stop after n solutions (default and least 2)' },
    optimal: { help: 'for a puzzle of moves: find a shortest plan' },
    time: TIME_OPTION,
  },
  examples: [
    "solve 'https://puzz.link/p?akari/3/3/j4j'",
    'solve --genre nurikabe grid.txt',
    'solve --json --time 10 puzzles.jsonl > results.jsonl',
  ],
  exits: {
    [EXIT.yes]: 'the solution is unique, or a puzzle of moves has a plan',
    [EXIT.no]: 'there are several solutions, or none',
    [EXIT.undecided]: 'out of time, or some rules are only drawn',
  },

  settings: (flags) => ({
    limit: countFlag(flags, 'limit', 2, 2),
    optimal: !!flags.optimal,
    timeBudget: timeBudgetOf(flags),
  }),

  examineMoves: (subject, { optimal, timeBudget }) => solveMoves(subject, { optimal, timeBudget }),

  async examine({ puzzle }, settings, isAlone) {
    const started = performance.now();
    const result = await solve(puzzle, {
      ...settings,
      onProgress({ elapsed, conflicts }) {
        if (isAlone && elapsed > QUIET_MS)
          showProgress(`Solving: ${Math.round(elapsed / 1000)} s, ${conflicts} dead ends`);
      },
    });
    const elapsed = Number((performance.now() - started).toFixed(1));
    const { solutions, complete } = result;
    const status = statusOf(result, puzzle);
    const differences = differencesOf(puzzle, solutions);
    const isAll = complete && solutions.length < settings.limit;
    const verdict = verdictOn(puzzle, status, solutions.length, isAll, differences);
    const boards = solutions.length > 0 ? solutions : [{}];
    return {
      exit: EXITS[status],
      report: { status, genre: puzzle.genre, complete, solutions, differences, elapsed },
      brief: verdict,
      text: () => paragraphs(headingOf(puzzle), ...boards.map((marks) => drawBoard(puzzle, marks)), verdict),
    };
  },
});
