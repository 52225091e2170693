import { PuzzleError } from '../../model/errors.js';
import type { Marks } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { toSvg } from '../../scene/svg.js';
import { solve } from '../../solver/solve.js';
import { EXIT, TIME_OPTION, choiceFlag, misuse, timeBudgetOf } from '../command.js';
import { MARKS_OPTION, marksFlag } from '../marks-option.js';
import { puzzleCommand } from '../puzzle-command.js';
import { drawBoard } from '../terminal/board.js';

async function solutionOf(puzzle: Puzzle, timeBudget: number): Promise<Marks> {
  const { solutions, reason } = await solve(puzzle, { limit: 1, timeBudget });
  if (reason === 'unknown-rules' && !puzzle.solution) {
    throw new PuzzleError('unsupported', 'Some rules of this puzzle are only drawn, so its solution is not known.');
  }
  if (solutions.length > 0) return solutions[0];
  if (reason === 'timed-out')
    throw new PuzzleError('timed-out', 'No solution was found in time. Allow more with --time.');
  throw new PuzzleError('invalid', 'This puzzle has no solution to draw.');
}

export const renderCommand = puzzleCommand({
  name: 'render',
  summary: 'Draw a puzzle as SVG, or as text for the terminal.',
  options: {
    to: { value: 'format', short: 't', help: 'svg or terminal (default svg)' },
    solution: { help: 'draw it solved' },
    marks: MARKS_OPTION,
    time: TIME_OPTION,
  },
  examples: ['render puzzle.json --output puzzle.svg', 'render --solution --to terminal picture.non'],
  exits: { [EXIT.undecided]: 'out of time for --solution' },
  takesOne: true,

  async settings(flags) {
    if (flags.solution && flags.marks) throw misuse('Give either --solution or --marks.');
    return {
      format: choiceFlag(flags, 'to', ['svg', 'terminal']) ?? 'svg',
      solved: !!flags.solution,
      marks: await marksFlag(flags),
      timeBudget: timeBudgetOf(flags),
    };
  },

  async examine({ puzzle }, { format, solved, marks, timeBudget }) {
    if (puzzle.mechanics && (solved || marks)) throw misuse('A puzzle of moves is drawn only at its start.');
    const shown = solved ? await solutionOf(puzzle, timeBudget) : marks;
    const text = format === 'svg' ? toSvg(puzzle, shown) : drawBoard(puzzle, shown);
    return { exit: EXIT.yes, report: { status: 'rendered', format, text }, brief: text, text: () => text };
  },
});
