import type { Puzzle } from '../model/puzzle.js';
import type { Task } from '../solver/work.js';
import { answersOf } from './answers.js';
import type { Patterns } from './pattern.js';
import { defaultProfile, easiestFirst } from './profile.js';
import type { Deduction } from './techniques/deduction.js';
import { combinationOf, pictureOf } from './techniques/patterns/shapes.js';
import { Tutor } from './tutor.js';

/** A chain, as a pattern might put it. */
export interface ChainShape {
  picture: string;
  combination: string;
}

/** The chains that a walk through the puzzle needs, as far as logic leads without nesting them. */
export function* chainShapesOf(puzzle: Puzzle, patterns?: Patterns): Task<ChainShape[] | undefined> {
  const [answer, another] = puzzle.answerKey ? [] : yield* answersOf(puzzle);
  if (!answer) return undefined;
  const order = easiestFirst(defaultProfile, !another && !puzzle.hasUnknownRules).filter(
    (name) => name !== 'nested-chain',
  );
  const tutor = yield* Tutor.start(puzzle, puzzle.start, order, answer, patterns);
  const deductions: Deduction[] = [];
  for (let deduction; (deduction = yield* tutor.next()); yield) deductions.push(deduction);
  const { variables } = tutor.reasoner;
  const shapes: ChainShape[] = [];
  for (const { chain } of tutor.groundsOf(deductions, (one) => tutor.places(one))) {
    if (!chain) continue;
    shapes.push({ picture: pictureOf(chain, puzzle, variables), combination: combinationOf(chain, variables) });
    yield;
  }
  return shapes;
}
