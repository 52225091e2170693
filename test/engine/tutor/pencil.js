// Positions made of pencil marks alone.
import { parse } from '../../../src/formats/parse.ts';
import { range } from '../../../src/model/board.ts';
import { not } from '../../../src/model/network.ts';
import { finish } from '../../../src/solver/work.ts';
import { defaultProfile, easiestFirst, withDefaults } from '../../../src/tutor/profile.ts';
import { StepWriter } from '../../../src/tutor/telling/steps.ts';
import { Tutor } from '../../../src/tutor/tutor.ts';

const without = (...kept) => range(9, 1).filter((digit) => !kept.includes(digit));

/** In a cell, only these digits are left. */
export const only = (row, col, ...digits) => without(...digits).map((digit) => [row, col, digit]);

/** In a row, a digit is left in these columns only. */
export const confined = (digit, row, ...cols) => without(...cols).map((col) => [row, col, digit]);

/** In a column, a digit is left in these rows only. */
export const confinedDown = (digit, col, ...rows) => without(...rows).map((row) => [row, col, digit]);

export const blankSudoku = () => parse('.'.repeat(81));

/** The first step on a puzzle from which some candidates are gone, each given as row, column and digit. */
export function firstStepOn(puzzle, gone, order = easiestFirst(defaultProfile)) {
  const tutor = finish(Tutor.start(puzzle, puzzle.start, order));
  const { reasoner } = tutor;
  for (const [row, col, digit] of gone.flat()) {
    reasoner.accept(not(reasoner.is(puzzle.board.cell(row - 1, col - 1), digit)));
  }
  const deduction = finish(tutor.next());
  return deduction && new StepWriter(puzzle, withDefaults().techniques).deduced(tutor.words, [deduction]);
}
