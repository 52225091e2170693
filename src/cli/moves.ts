import { isObject } from '../codecs/fields.js';
import type { Mechanics, Placement } from '../model/mechanics.js';
import { say, sentence } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import { pictureOf } from '../moves/picture.js';
import { plan, type PlanOptions } from '../moves/plan.js';
import { follow, listOfMoves } from '../moves/replay.js';
import type { Plan } from '../planner/problem.js';
import { EXIT, misuse, textFlag, type Flags, type Option } from './command.js';
import { readJsonOperand, readOperand } from './input.js';
import { paragraphs } from './output.js';
import type { Finding } from './puzzle-command.js';
import { headingOf } from './terminal/board.js';

/** A puzzle of moves, with the moves that came with it. */
export interface MoveSubject {
  puzzle: Puzzle;
  mechanics: Mechanics;
  moves?: unknown;
}

export type MoveFinding = Finding<{ status: string; [field: string]: unknown }>;

export const MOVES_OPTION: Option = {
  value: 'moves',
  help: 'for a puzzle of moves: the moves made, in a file or in place; or the output of solve --json',
};

const FAILURES = {
  unsolvable: { exit: EXIT.no, words: 'No solution.' },
  'timed-out': { exit: EXIT.undecided, words: 'Out of time: no plan was found yet.' },
};

export async function movesFlag(flags: Flags): Promise<unknown> {
  const operand = textFlag(flags, 'moves');
  const text = operand && (await readOperand(operand));
  if (!text || !/^\s*[{[]/.test(text)) return text;
  const json = await readJsonOperand('moves', text);
  const moves = isObject(json) ? json.moves : json;
  if (Array.isArray(moves)) return moves;
  throw misuse('--moves takes moves in a row, a JSON list of them, or the output of solve --json.');
}

interface Outcome extends Pick<MoveFinding, 'exit' | 'report' | 'brief'> {
  /** The position to draw, if it is not the start. */
  placement?: Placement;
  /** The moves to print below it. */
  moves?: readonly string[];
}

function finding({ puzzle, mechanics }: MoveSubject, { placement, moves, exit, report, brief }: Outcome): MoveFinding {
  const { status, ...rest } = report;
  const text = (): string =>
    paragraphs(
      headingOf(puzzle),
      pictureOf(puzzle.board, mechanics, placement),
      moves?.join(mechanics.separator),
      brief,
    );
  return { exit, report: { status, genre: puzzle.genre, ...rest }, brief, text };
}

function failureOf(found: Plan): Outcome | undefined {
  if (found.status === 'solved') return undefined;
  const { exit, words } = FAILURES[found.status];
  return { exit, report: { ...found }, brief: words };
}

export async function solveMoves(subject: MoveSubject, options: PlanOptions): Promise<MoveFinding> {
  const found = await plan(subject.puzzle, options);
  const failure = failureOf(found);
  if (failure) return finding(subject, failure);
  const counts = subject.mechanics.counts(found.moves);
  const proof = found.optimal ? `No plan has fewer ${counts.at(-1)?.name}.` : 'A shorter plan may exist.';
  return finding(subject, {
    exit: EXIT.yes,
    report: { ...found, counts: Object.fromEntries(counts.map(({ name, amount }) => [name, amount])) },
    brief: `Solved in ${counts.map(({ text }) => say(text)).join(', ')}. ${proof}`,
    moves: found.moves,
  });
}

/** The grade of a puzzle of moves is the length of its shortest plan. */
export async function gradeMoves(subject: MoveSubject, timeBudget: number): Promise<MoveFinding> {
  const found = await plan(subject.puzzle, { optimal: true, timeBudget });
  const failure = failureOf(found);
  if (failure) return finding(subject, failure);
  const { optimal } = found;
  const [{ amount: length, text }] = subject.mechanics.counts(found.moves).slice(-1);
  return finding(subject, {
    exit: optimal ? EXIT.yes : EXIT.undecided,
    report: { status: optimal ? 'solved' : 'timed-out', length, optimal },
    brief: optimal ? `The shortest plan has ${say(text)}.` : `Out of time: the shortest plan has at most ${say(text)}.`,
  });
}

export function checkMoves(subject: MoveSubject, given = subject.moves): MoveFinding {
  const { mechanics } = subject;
  const moves = listOfMoves(mechanics, given ?? []);
  const { placement, count } = follow(mechanics, moves);
  if (count < moves.length) {
    const brief = `Move ${count + 1}, ${JSON.stringify(moves[count])}, is not legal.`;
    return finding(subject, { exit: EXIT.no, report: { status: 'illegal', legalMoves: count }, brief, placement });
  }
  const isSolved = mechanics.isSolved(placement);
  const report = { status: isSolved ? 'solved' : 'in-progress' };
  if (given === undefined) return finding(subject, { exit: EXIT.yes, report, brief: 'The puzzle is well formed.' });
  const brief = isSolved ? 'Solved.' : 'Not solved yet, but every move is legal.';
  return finding(subject, { exit: isSolved ? EXIT.yes : EXIT.no, report, brief, placement });
}

export async function hintMoves(subject: MoveSubject, timeBudget: number, given = subject.moves): Promise<MoveFinding> {
  const { puzzle, mechanics } = subject;
  const from = listOfMoves(mechanics, given ?? []);
  const found = await plan(puzzle, { from, timeBudget });
  const { placement } = follow(mechanics, from);
  const failure = failureOf(found);
  if (failure) return finding(subject, { ...failure, placement });
  const advice = found.moves.length > 0 ? mechanics.advice(placement, found.moves) : undefined;
  const brief = advice ? sentence(advice.text) : 'The puzzle is solved already.';
  const report = { status: advice ? 'move' : 'solved', moves: advice?.moves ?? [], text: brief };
  return finding(subject, { exit: EXIT.yes, report, brief, placement });
}

/** What has been played so far must be of the puzzle's kind. */
export function checkKind({ mechanics }: Puzzle, played: { marks?: unknown; moves?: unknown }): void {
  if (mechanics && played.marks) throw misuse('A puzzle of moves takes --moves, not --marks.');
  if (!mechanics && played.moves !== undefined) throw misuse('A puzzle of marks takes --marks, not --moves.');
}
