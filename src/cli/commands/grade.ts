import { grade } from '../../tutor/grade.js';
import { TIERS, type Step, type Tier } from '../../tutor/step.js';
import { EXIT, TIME_OPTION, timeBudgetOf } from '../command.js';
import { gradeMoves } from '../moves.js';
import { QUIET_MS, paragraphs, showProgress, table } from '../output.js';
import { PROFILE_OPTION, profileFlag } from '../profile-option.js';
import { puzzleCommand } from '../puzzle-command.js';
import { withParts } from '../steps.js';
import { drawBoard, headingOf } from '../terminal/board.js';

interface Report {
  status: keyof typeof OUTCOMES;
  genre: string;
  tier: Tier;
  score: number;
  /** How often each technique was used. */
  techniques: Record<string, number>;
  steps?: Step[];
}

const OUTCOMES = {
  solved: { exit: EXIT.yes, words: 'Solved' },
  stuck: { exit: EXIT.no, words: 'Stuck, as logic does not lead to a single solution' },
  unsolvable: { exit: EXIT.no, words: 'No solution' },
  'timed-out': { exit: EXIT.undecided, words: 'Out of time' },
};

function countTechniques(steps: Step[]): Record<string, number> {
  const counts: Record<string, number> = {};
  for (const { technique } of steps) counts[technique] = (counts[technique] ?? 0) + 1;
  return counts;
}

function traceOf(steps: Step[]): string {
  const width = String(steps.length).length;
  return steps
    .map((step, index) => `${String(index + 1).padStart(width)}. [${step.technique}] ${withParts(step, width + 2)}`)
    .join('\n');
}

/** Tiers count only the puzzles that were graded to the end. */
function summarize(reports: Report[]): { text: string; json: object } {
  const solved = reports.filter(({ status }) => status === 'solved');
  const tiers = TIERS.map((tier) => [tier, solved.filter((report) => report.tier === tier).length] as const);
  const techniques = [...new Set(reports.flatMap((report) => Object.keys(report.techniques)))]
    .map((name) => {
      const uses = reports.flatMap((report) => report.techniques[name] ?? []);
      return [name, { steps: uses.reduce((sum, count) => sum + count, 0), puzzles: uses.length }] as const;
    })
    .sort(([, a], [, b]) => b.steps - a.steps);
  const share = (count: number): string => `${Math.round((100 * count) / (solved.length || 1))}%`;
  return {
    json: { tiers: Object.fromEntries(tiers), techniques: Object.fromEntries(techniques) },
    text: paragraphs(
      table([['Tier', 'Puzzles', 'Share'], ...tiers.map(([tier, count]) => [tier, String(count), share(count)])]),
      table([
        ['Technique', 'Steps', 'Puzzles'],
        ...techniques.map(([name, { steps, puzzles }]) => [name, String(steps), String(puzzles)]),
      ]),
    ),
  };
}

export const gradeCommand = puzzleCommand({
  name: 'grade',
  summary: "Rate a puzzle's difficulty and show every step, or sum up the tiers and techniques of a batch.",
  options: {
    profile: PROFILE_OPTION,
    time: TIME_OPTION,
  },
  examples: ['grade puzzle.json', 'grade --profile mine.json puzzles.jsonl'],
  exits: {
    [EXIT.yes]: 'graded to the end',
    [EXIT.no]: 'logic gets stuck, or there is no solution',
    [EXIT.undecided]: 'out of time',
  },

  settings: async (flags) => ({ profile: await profileFlag(flags), timeBudget: timeBudgetOf(flags) }),

  examineMoves: (subject, { timeBudget }) => gradeMoves(subject, timeBudget),

  async examine({ puzzle }, settings, isAlone) {
    const { status, tier, score, steps } = await grade(puzzle, {
      ...settings,
      onProgress(progress) {
        if (isAlone && progress.elapsed > QUIET_MS) showProgress(`Grading: ${progress.steps} steps`);
      },
    });
    const techniques = countTechniques(steps);
    const report: Report = { status, genre: puzzle.genre, tier, score, techniques, ...(isAlone && { steps }) };
    const { exit, words } = OUTCOMES[status];
    const rating = `${tier}${status === 'solved' ? '' : ' so far'}, score ${score}, ${steps.length} steps`;
    const verdict = status === 'unsolvable' ? `${words}.` : `${words}: ${rating}.`;
    return {
      exit,
      report,
      brief: verdict,
      remark: puzzle.hasUnknownRules ? 'Some rules are only drawn, so logic could not use them.' : undefined,
      text: () => paragraphs(headingOf(puzzle), drawBoard(puzzle), traceOf(steps), verdict),
    };
  },

  summarize,
});
