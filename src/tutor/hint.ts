import { LAYERS, type Position, type Region } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';

import { UNDECIDED, toValues, type Marks, type Move, type Values } from '../model/marks.js';
import { not } from '../model/network.js';
import { t, type Text, type Translations } from '../model/phrase.js';
import { positionName, type Puzzle } from '../model/puzzle.js';
import { Referee, strayMarks } from '../model/referee.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { answersOf, findForced } from './answers.js';

import { judgeMarks } from './mistakes.js';
import { nextStep } from './next-step.js';
import { defaultProfile, easiestFirst, withoutNesting } from './profile.js';
import type { Step } from './step.js';
import { forcedFromStart, paragraph, toStep } from './steps.js';
import { Tutor } from './tutor.js';
import { visiblePart } from './visible.js';

export interface HintOptions extends Work {
  /**
   * The candidates that the solver has ruled out, as `eliminate` moves. With this list, even an empty one, a hint may
   * only rule out more. Without it, a hint goes on until it can place something.
   */
  candidates?: readonly Move[];
  translations?: Translations;
}

type Elimination = readonly [position: Position, value: number];

const ORDER = easiestFirst(defaultProfile);

function readCandidates({ board }: Puzzle, candidates: readonly Move[]): Elimination[] {
  const fits = (move?: Move): boolean =>
    !!move?.at &&
    LAYERS.includes(move.at.layer) &&
    [move.at.row, move.at.col, move.value].every(Number.isInteger) &&
    board.contains(move.at.row, move.at.col, move.at.layer);
  if (!Array.isArray(candidates) || !candidates.every(fits)) {
    throw new PuzzleError('invalid-option', 'candidates must be a list of moves on the board.');
  }
  return candidates
    .filter(({ type }) => type === 'eliminate')
    .map(({ at, value }): Elimination => [board.position(at.layer, at.row, at.col), value])
    .filter(([position]) => board.isFloor(position));
}

function* findHint(
  puzzle: Puzzle,
  values: Values,
  options: HintOptions,
  fallBack: (step: Step) => void,
): Task<Step | null> {
  const { board, hasUnknownRules } = puzzle;
  const { candidates, translations } = options;
  const eliminations = readCandidates(puzzle, candidates ?? []).filter(([position]) => values[position] === UNDECIDED);
  const remark = (
    kind: Step['kind'],
    technique: string,
    sentences: Text[],
    observed: Region = [],
    moves: Move[] = [],
  ): Step => ({
    kind,
    technique,
    tier: 'trivial',
    text: paragraph(sentences, translations),
    observed: observed.map((position) => board.coord(position)),
    moves,
  });
  if (strayMarks(puzzle, values).length === 0 && new Referee(puzzle, values).status === 'solved') return null;
  yield;

  const answers = yield* answersOf(puzzle);
  const { seen, marks, fogged } = visiblePart(puzzle, values);
  // A single bridge may still be doubled, so it says no more than that there is one.
  const growing = board
    .floor('edgesH', 'edgesV')
    .filter((edge) => values[edge] > 0 && values[edge] < board.highest[edge]);

  for (const edge of growing) if (answers.length === 1 && answers[0][edge] > 0) marks[edge] = UNDECIDED;
  const solution = yield* judgeMarks(puzzle, seen, marks, answers);
  if (solution && 'position' in solution) {
    const { position, sentences, observed } = solution;
    return remark('mistake', 'mistake', sentences, observed, [
      { type: 'eliminate', at: board.coord(position), value: values[position] },
    ]);
  }
  const isUnique = answers.length === 1;
  const [slip] = (isUnique && eliminations.find(([position, value]) => answers[0][position] === value)) || [];
  if (slip !== undefined) {
    return remark(
      'mistake',
      'pencil-mistake',
      [t`the pencil marks in ${positionName(puzzle, slip)} leave out the right answer.`],
      [slip],
    );
  }

  const warnings: Text[] = [];
  if (!solution) warnings.push(t`this puzzle has no solution.`);
  if (hasUnknownRules) warnings.push(t`this puzzle has rules that hints cannot read.`);
  const warn = (step: Step): Step => ({ ...step, text: paragraph([...warnings, step.text], translations) });
  const shown = puzzle.autoMarks?.(marks) ?? marks;
  const tutor = yield* Tutor.start(seen, shown, isUnique && !hasUnknownRules ? ORDER : withoutNesting(ORDER), solution);
  for (const edge of growing) tutor.reasoner.accept(not(tutor.reasoner.is(edge, 0)));
  const setting = { puzzle, tutor, profile: defaultProfile, translations, hidden: fogged };
  const [forced] = forcedFromStart(setting, values);
  if (forced) return warn(forced);

  const ruledOut = new Set(eliminations.map(([position, value]) => not(tutor.reasoner.is(position, value))));
  const blanks = board.floor().filter((at) => solution && solution[at] !== UNDECIDED && solution[at] !== values[at]);
  blanks.sort(
    (a, b) => Number(fogged.has(a)) - Number(fogged.has(b)) || Number(!solution?.[a]) - Number(!solution?.[b]),
  );
  const reveal = (position: Position, answer: Values): Step =>
    warn(toStep(setting, [tutor.revelation(position, answer[position])]));
  if (isUnique && blanks.length > 0) {
    fallBack(reveal(blanks[0], answers[0]));
    // Pencil marks are built on only now that the answer has borne them out.
    for (const literal of ruledOut) if (!tutor.reasoner.variables.commits(literal)) tutor.reasoner.accept(literal);
  }
  const step = yield* nextStep(setting, values, candidates && ruledOut);
  if (step) return warn(step);
  const position = isUnique ? blanks[0] : solution && (yield* findForced(puzzle, values, solution, blanks));
  if (solution && position !== undefined) return reveal(position, solution);
  if (!solution) return remark('deduction', 'no-solution', warnings);
  if (hasUnknownRules)
    return remark('deduction', 'unknown-rules', [...warnings, t`nothing more follows from the others.`]);
  return remark('deduction', 'several-solutions', [
    t`this puzzle has several solutions, and from here nothing is the same in all of them.`,
  ]);
}

/** The easiest next step from these marks, or null if they solve the puzzle. A wrong mark comes first. */
export async function hint(puzzle: Puzzle, marks: Marks, options: HintOptions = {}): Promise<Step | null> {
  const values = toValues(puzzle.board, puzzle.start, marks);
  let fallback: Step | undefined;
  const step = await run(
    findHint(puzzle, values, options, (revealed) => (fallback = revealed)),
    options,
    () => ({}),
  );
  if (step !== TIMED_OUT) return step;
  if (fallback) return fallback;
  throw new PuzzleError('timed-out', 'No hint was found in the time allowed.');
}
