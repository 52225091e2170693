import { say, sentence } from '../../model/phrase.js';
import type { Puzzle } from '../../model/puzzle.js';
import { check, type Status } from '../../model/referee.js';
import { EXIT } from '../command.js';
import { MARKS_OPTION, marksFlag, unreadProgress } from '../marks-option.js';
import { MOVES_OPTION, checkKind, checkMoves, movesFlag } from '../moves.js';
import { paragraphs } from '../output.js';
import { puzzleCommand } from '../puzzle-command.js';
import { drawBoard, headingOf } from '../terminal/board.js';

const VERDICTS: Record<Status, string> = {
  solved: 'Solved.',
  'in-progress': 'Not solved yet, but no rule is broken.',
  contradicted: 'Contradicted.',
};

const VALID = 'The puzzle is well formed, and its givens break no rule.';
const PARTLY_CHECKED = 'Some rules are only drawn, and were not checked.';
const JUDGED_BY_ANSWER = 'Not all of its rules are known, so a solve is judged by the answer that it carries.';

/** Undefined where there is nothing to tell apart: no clues but the givens. */
function cluesOf({ clueReport }: Puzzle): Record<'understood' | 'onlyDrawn', string[]> | undefined {
  const report = clueReport?.();
  if (!report || report.understood.length + report.onlyDrawn.length === 0) return undefined;
  return {
    understood: report.understood.map((name) => say(name)),
    onlyDrawn: report.onlyDrawn.map((name) => say(name)),
  };
}

function listed(heading: string, names: readonly string[] = []): string[] {
  return names.length > 0 ? [`${heading}: ${names.join(', ')}.`] : [];
}

export const checkCommand = puzzleCommand({
  name: 'check',
  summary: 'Check marks against the rules. Without marks, check that the puzzle is well formed.',
  options: { marks: MARKS_OPTION, moves: MOVES_OPTION },
  examples: ['check puzzle.json --marks answer.json', 'check --genre akari grid.txt', 'check answers.jsonl'],
  exits: {
    [EXIT.yes]: 'the marks solve the puzzle; without marks, the puzzle is well formed',
    [EXIT.no]: 'a rule is broken, or the marks are not complete',
  },

  settings: async (flags) => ({ marks: await marksFlag(flags), moves: await movesFlag(flags) }),

  examineMoves(subject, played) {
    checkKind(subject.puzzle, played);
    return checkMoves(subject, played.moves);
  },

  examine({ puzzle, marks: ownMarks }, played) {
    checkKind(puzzle, played);
    const marks = played.marks ?? ownMarks;
    const { status, violations } = check(puzzle, marks ?? {});
    const isValid = !marks && status !== 'contradicted';
    const caveat = puzzle.verified === 'partial' ? [PARTLY_CHECKED] : [];
    const lines = [isValid ? VALID : VERDICTS[status], ...caveat, ...violations.map(({ message }) => message)];
    const clues = cluesOf(puzzle);
    const caveats = puzzle.caveats?.map((text) => sentence(text));
    const notes = [
      ...listed('Understood', clues?.understood),
      ...listed('Only drawn', clues?.onlyDrawn),
      ...(puzzle.hasUnknownRules && puzzle.verified === 'solution' ? [JUDGED_BY_ANSWER] : []),
      ...(caveats ?? []),
    ];
    return {
      exit: isValid || status === 'solved' ? EXIT.yes : EXIT.no,
      report: { status, genre: puzzle.genre, verified: puzzle.verified, violations, clues, caveats },
      remark: unreadProgress(puzzle, marks),
      brief: lines.slice(0, 2).join(' '),
      text: () => paragraphs(headingOf(puzzle), drawBoard(puzzle, marks), lines.join('\n'), notes.join('\n')),
    };
  },
});
