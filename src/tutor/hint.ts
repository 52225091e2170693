import { LAYERS, type Position } from '../model/coord.js';
import { PuzzleError } from '../model/errors.js';
import { UNDECIDED, toValues, type Marks, type Move, type Values } from '../model/marks.js';
import { not } from '../model/network.js';
import { t, type Translations } from '../model/phrase.js';
import { positionName, valueName, type Puzzle } from '../model/puzzle.js';
import { Referee, strayMarks } from '../model/referee.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import { answersOf, findForced, judgingAnswer } from './answers.js';
import { judgeMarks } from './mistakes.js';
import { nextStep } from './next-step.js';
import { defaultProfile, easiestFirst, withDefaults } from './profile.js';
import type { Step } from './step.js';
import { StepWriter, fromTheAnswer } from './telling/steps.js';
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

function checkCandidates({ board }: Puzzle, candidates: readonly Move[] = []): void {
  const fits = (move?: Move): boolean =>
    !!move?.at &&
    LAYERS.includes(move.at.layer) &&
    [move.at.row, move.at.col, move.value].every(Number.isInteger) &&
    board.contains(move.at.row, move.at.col, move.at.layer);
  if (!Array.isArray(candidates) || !candidates.every(fits)) {
    throw new PuzzleError('invalid-option', 'candidates must be a list of moves on the board.');
  }
}

/** The eliminations at positions that are still blank. */
function eliminationsIn({ board }: Puzzle, values: Values, candidates: readonly Move[] = []): Elimination[] {
  return candidates.flatMap(({ type, at, value }): Elimination[] => {
    const position = board.position(at.layer, at.row, at.col);
    return type === 'eliminate' && values[position] === UNDECIDED ? [[position, value]] : [];
  });
}

/** The positions that still lack their value. The best to reveal come first: clear of fog, and more than a blank. */
function worthRevealing(
  { board }: Puzzle,
  values: Values,
  solution: Values,
  fogged: ReadonlySet<Position>,
): Position[] {
  const dullness = (at: Position): number => 2 * Number(fogged.has(at)) + Number(!solution[at]);
  const blanks = board.floor().filter((at) => solution[at] !== UNDECIDED && solution[at] !== values[at]);
  return blanks.sort((a, b) => dullness(a) - dullness(b));
}

/** A reveal for when time runs out, which may be before there is a tutor. */
function hastyReveal(puzzle: Puzzle, writer: StepWriter, position: Position, value: number): Step {
  const fact = t`${positionName(puzzle, position)} is ${valueName(puzzle, position, value)}`;
  return writer.write('reveal', [fromTheAnswer(fact)], [position], [['commit', position, value]]);
}

/** A single bridge may still be doubled, so it says no more than that there is one. */
function growingEdges({ board }: Puzzle, values: Values): Position[] {
  return board.floor('edgesH', 'edgesV').filter((edge) => values[edge] > 0 && values[edge] < board.highest[edge]);
}

function pencilMistake(puzzle: Puzzle, writer: StepWriter, position: Position): Step {
  const text = t`the pencil marks in ${positionName(puzzle, position)} leave out the right answer.`;
  return writer.write('pencil-mistake', [text], [position]);
}

function nothingForced({ hasUnknownRules }: Puzzle, writer: StepWriter): Step {
  return hasUnknownRules
    ? writer.write('unknown-rules', [t`nothing more follows from the others.`])
    : writer.write('several-solutions', [t`this puzzle has several solutions, and nothing more is the same in all.`]);
}

/** `fallBack` is given a step to use if time runs out. */
function* findHint(
  puzzle: Puzzle,
  values: Values,
  { candidates, translations }: HintOptions,
  fallBack: (step: Step) => void,
): Task<Step | null> {
  const { hasUnknownRules } = puzzle;
  const eliminations = eliminationsIn(puzzle, values, candidates);
  const writer = new StepWriter(puzzle, withDefaults().techniques, translations);
  if (puzzle.answerKey) {
    const advice = puzzle.answerKey.advise(values);
    return advice && writer.write(advice.technique, advice.sentences, advice.observed, advice.changes);
  }
  if (strayMarks(puzzle, values).length === 0 && new Referee(puzzle, values).status === 'solved') return null;
  yield;

  const answers = yield* answersOf(puzzle);
  const only = answers.length === 1 ? answers[0] : undefined;
  const { seen, marks, fogged } = visiblePart(puzzle, values, only);
  const growing = growingEdges(puzzle, values);
  for (const edge of growing) if (only?.[edge]) marks[edge] = UNDECIDED;

  const solution = yield* judgeMarks(puzzle, seen, marks, answers);
  if (solution && 'position' in solution) {
    const { position, sentences, observed } = solution;
    return writer.write('mistake', sentences, observed, [['eliminate', position, values[position]]]);
  }
  const [lacking] = eliminations.find(([position, value]) => only?.[position] === value) ?? [];
  if (lacking !== undefined) return pencilMistake(puzzle, writer, lacking);

  writer.hidden = fogged;
  if (!solution) writer.warnings.push(t`this puzzle has no solution.`);
  if (hasUnknownRules) writer.warnings.push(t`this puzzle has rules that hints cannot read.`);
  const [forced] = writer.forced(values);
  if (forced) return forced;

  const blanks = solution ? worthRevealing(puzzle, values, solution, fogged) : [];
  if (only && blanks.length > 0) fallBack(hastyReveal(puzzle, writer, blanks[0], only[blanks[0]]));

  const order = easiestFirst(defaultProfile, !!only && !hasUnknownRules);
  const tutor = yield* Tutor.start(seen, puzzle.autoMarks?.(marks) ?? marks, order, solution);
  const { reasoner } = tutor;
  for (const edge of growing) reasoner.accept(not(reasoner.is(edge, 0)));
  const ruledOut = new Set(eliminations.map(([position, value]) => not(reasoner.is(position, value))));
  // Pencil marks are built on only where the answer has borne them out.
  for (const literal of only ? ruledOut : []) if (!reasoner.variables.commits(literal)) reasoner.accept(literal);

  const step = yield* nextStep(puzzle, tutor, writer, values, candidates && ruledOut);
  if (step || !solution) return step ?? writer.write('no-solution', []);
  const position = only ? blanks[0] : yield* findForced(puzzle, values, solution, blanks);
  if (position === undefined) return nothingForced(puzzle, writer);
  return writer.deduced(tutor.words, [tutor.revelation(position)]);
}

/** `hint` for a caller whose marks and candidates are known to be sound. Undefined if time runs out. */
export async function hintFrom(puzzle: Puzzle, values: Values, options: HintOptions): Promise<Step | null | undefined> {
  let fallback: Step | undefined;
  const start = (): Task<Step | null> => findHint(puzzle, values, options, (revealed) => (fallback = revealed));
  const step = await run(start(), options);
  if (step !== TIMED_OUT) return step;
  if (!judgingAnswer(puzzle)) return fallback;
  // With the answer at hand, the way to a mistake or a reveal takes no search, and is gone whatever the time.
  for (const task = start(); !fallback;) {
    const { done, value } = task.next();
    if (done) return value;
  }
  return fallback;
}

/** The easiest next step from these marks, or null if they solve the puzzle. A wrong mark comes first. */
export async function hint(puzzle: Puzzle, marks: Marks, options: HintOptions = {}): Promise<Step | null> {
  const values = toValues(puzzle.board, puzzle.start, marks);
  checkCandidates(puzzle, options.candidates);
  const step = await hintFrom(puzzle, values, options);
  if (step === undefined) throw new PuzzleError('timed-out', 'No hint was found in the time allowed.');
  return step;
}
