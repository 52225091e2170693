import { isObject } from '../codecs/fields.js';
import type { Mechanics } from '../model/mechanics.js';
import { say, sentence } from '../model/phrase.js';
import type { Puzzle } from '../model/puzzle.js';
import { plan, type PlanOptions } from '../moves/plan.js';
import { follow, listOfMoves } from '../moves/replay.js';
import type { Plan } from '../planner/problem.js';
import { EXIT, misuse, textFlag, type Flags, type Option } from './command.js';
import { readJsonOperand, readOperand } from './input.js';
import { paragraphs } from './output.js';
import type { Finding } from './puzzle-command.js';
import { drawBoard, headingOf } from './terminal/board.js';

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

function finding(
  { puzzle }: MoveSubject,
  result: Pick<MoveFinding, 'exit' | 'report' | 'brief'>,
  more?: string,
): MoveFinding {
  const { status, ...rest } = result.report;
  const text = (): string => paragraphs(headingOf(puzzle), drawBoard(puzzle), more, result.brief);
  return { ...result, report: { status, genre: puzzle.genre, ...rest }, text };
}

function countsOf({ mechanics }: MoveSubject, moves: readonly string[]): { words: string; counts: object } {
  const counts = mechanics.counts(moves);
  return {
    words: counts.map(({ text }) => say(text)).join(', '),
    counts: Object.fromEntries(counts.map(({ name, amount }) => [name, amount])),
  };
}

function failure(subject: MoveSubject, found: Plan): MoveFinding | undefined {
  if (found.status === 'solved') return undefined;
  const { exit, words } = FAILURES[found.status];
  return finding(subject, { exit, report: { ...found }, brief: words });
}

export async function solveMoves(subject: MoveSubject, options: PlanOptions): Promise<MoveFinding> {
  const { puzzle, mechanics } = subject;
  const found = await plan(puzzle, options);
  const { words, counts } = countsOf(subject, found.moves);
  const proof = found.optimal ? `No plan has fewer ${mechanics.counts([]).at(-1)?.name}.` : 'A shorter plan may exist.';
  const result = { exit: EXIT.yes, report: { ...found, counts }, brief: `Solved in ${words}. ${proof}` };
  return failure(subject, found) ?? finding(subject, result, found.moves.join(mechanics.separator));
}

/** The grade of a puzzle of moves is the length of its shortest plan. */
export async function gradeMoves(subject: MoveSubject, timeBudget: number): Promise<MoveFinding> {
  const found = await plan(subject.puzzle, { optimal: true, timeBudget });
  const [{ amount: length, text }] = subject.mechanics.counts(found.moves).slice(-1);
  const { status, optimal } = found;
  const brief = optimal
    ? `The shortest plan has ${say(text)}.`
    : `Out of time: the shortest plan has at most ${say(text)}.`;
  const report = { status: optimal ? status : 'timed-out', length, optimal };
  return failure(subject, found) ?? finding(subject, { exit: optimal ? EXIT.yes : EXIT.undecided, report, brief });
}

export function checkMoves(subject: MoveSubject, given = subject.moves): MoveFinding {
  const { mechanics } = subject;
  const moves = listOfMoves(mechanics, given ?? []);
  const { placement, count } = follow(mechanics, moves);
  if (count < moves.length) {
    const brief = `Move ${count + 1}, ${JSON.stringify(moves[count])}, is not legal.`;
    return finding(subject, { exit: EXIT.no, report: { status: 'illegal', legalMoves: count }, brief });
  }
  const isSolved = mechanics.isSolved(placement);
  const report = { status: isSolved ? 'solved' : 'in-progress' };
  if (given === undefined) return finding(subject, { exit: EXIT.yes, report, brief: 'The puzzle is well formed.' });
  const brief = isSolved ? 'Solved.' : 'Not solved yet, but every move is legal.';
  return finding(subject, { exit: isSolved ? EXIT.yes : EXIT.no, report, brief });
}

export async function hintMoves(subject: MoveSubject, timeBudget: number, given = subject.moves): Promise<MoveFinding> {
  const { puzzle, mechanics } = subject;
  const from = listOfMoves(mechanics, given ?? []);
  const found = await plan(puzzle, { from, timeBudget });
  const advice = found.moves.length > 0 ? mechanics.advice(follow(mechanics, from).placement, found.moves) : undefined;
  const brief = advice ? sentence(advice.text) : 'The puzzle is solved already.';
  const report = { status: advice ? 'move' : 'solved', moves: advice?.moves ?? [], text: brief };
  return failure(subject, found) ?? finding(subject, { exit: EXIT.yes, report, brief });
}
