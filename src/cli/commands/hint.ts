import { hint } from '../../tutor/hint.js';
import { EXIT, TIME_OPTION, timeBudgetOf } from '../command.js';
import { MARKS_OPTION, marksFlag, unreadProgress } from '../marks-option.js';
import { MOVES_OPTION, checkKind, hintMoves, movesFlag } from '../moves.js';
import { paragraphs } from '../output.js';
import { puzzleCommand } from '../puzzle-command.js';
import { withParts } from '../steps.js';
import { drawBoard, headingOf } from '../terminal/board.js';

export const hintCommand = puzzleCommand({
  name: 'hint',
  summary: 'Explain the easiest next step, from the start or from your marks.',
  options: { marks: MARKS_OPTION, moves: MOVES_OPTION, time: TIME_OPTION },
  examples: ['hint puzzle.json --marks so-far.json', 'hint --json --genre slitherlink grid.txt'],
  exits: { [EXIT.yes]: 'there is a hint, or the marks solve the puzzle', [EXIT.undecided]: 'out of time' },

  settings: async (flags) => ({
    marks: await marksFlag(flags),
    moves: await movesFlag(flags),
    timeBudget: timeBudgetOf(flags),
  }),

  examineMoves(subject, settings) {
    checkKind(subject.puzzle, settings);
    return hintMoves(subject, settings.timeBudget, settings.moves);
  },

  async examine({ puzzle, marks: ownMarks }, settings) {
    checkKind(puzzle, settings);
    const { marks = ownMarks, timeBudget } = settings;
    const step = await hint(puzzle, marks ?? {}, { timeBudget });
    const label = step && `[${step.technique}, ${step.tier}]`;
    const brief = step ? `${label} ${step.text}` : 'The puzzle is solved already.';
    const advice = step ? `${label} ${withParts(step, 2)}` : brief;
    return {
      exit: EXIT.yes,
      report: { status: step?.kind ?? 'solved', genre: puzzle.genre, step },
      remark: unreadProgress(puzzle, marks),
      brief,
      text: () => paragraphs(headingOf(puzzle), drawBoard(puzzle, marks), advice),
    };
  },
});
