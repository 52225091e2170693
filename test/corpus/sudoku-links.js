import { isDeepStrictEqual } from 'node:util';
import { puzzleId } from '../../src/formats/id.ts';
import { parse } from '../../src/formats/parse.ts';
import { prove } from '../../src/formats/prover.ts';
import { PuzzleError } from '../../src/model/errors.ts';
import { toMarks } from '../../src/model/marks.ts';
import { check } from '../../src/model/referee.ts';
import { sourceOf } from './records.js';
import { throughFormat } from './verify.js';

/** In the solver's slices, so that the share that is understood does not depend on the machine. */
const EFFORT = 100_000;

function isSolvedByConstraints({ board, constraints, implied, solution, hasUnknownRules }) {
  return !hasUnknownRules && isDeepStrictEqual(prove({ board, constraints, implied }, EFFORT), [solution]);
}

function faultsOf(record, puzzle) {
  const faults = [];
  const id = puzzleId(puzzle);
  if (record.releasedId && id !== record.releasedId) faults.push(`its id is ${id}, and was ${record.releasedId}`);
  // An f-puzzles link has its own order of cells and its own colours, so only a pin is sure to come through it.
  for (const format of ['compact', 'json', ...(puzzle.clues.pinnedId ? ['fpuzzles'] : [])]) {
    const back = throughFormat(puzzle, format);
    if (back && puzzleId(back) !== id) faults.push(`its id does not survive ${format}`);
  }
  const answer = record.answer ?? (puzzle.solution && toMarks(puzzle.board, puzzle.solution));
  const { status, violations } = check(puzzle, answer ?? {});
  if (answer && status !== 'solved') faults.push(`the answer is not accepted: ${violations[0]?.message ?? status}`);
  if (!answer && status === 'contradicted') faults.push(`it is contradicted before a move: ${violations[0].message}`);
  return faults;
}

function examine(record) {
  try {
    const puzzle = parse(...sourceOf(record));
    const hasAnswer = !!puzzle.solution;
    return { faults: faultsOf(record, puzzle), hasAnswer, isUnderstood: hasAnswer && isSolvedByConstraints(puzzle) };
  } catch (error) {
    if (!(error instanceof PuzzleError)) return { faults: [error.stack] };
    // A few may be refused, but none that has opened before.
    return { faults: record.releasedId ? [`it no longer opens: ${error.message}`] : [], isRefused: true };
  }
}

/** `least` has the shares that must open, and that their constraints must solve of those with an answer. */
export function checkSudokuLinks(records, least) {
  const results = records.map((record) => ({ id: record.id, ...examine(record) }));
  const count = (field) => results.filter((result) => result[field]).length;
  const shares = [
    [records.length - count('isRefused'), records.length, least.opened, 'open'],
    [count('isUnderstood'), count('hasAnswer'), least.understood, 'with an answer are solved by their constraints'],
  ];
  const kept = records.filter(({ releasedId }) => releasedId).length;
  return {
    results,
    summary: `  ${[...shares.map(([part, all, , what]) => `${part} of ${all} ${what}`), `${kept} released ids checked`].join(', ')}`,
    shortfalls: shares
      .filter(([part, all, share]) => part < share * all)
      .map(([, , share, what]) => `Fewer than ${100 * share}% ${what}.`),
  };
}
