import type { Values } from '../model/marks.js';
import type { Design } from '../model/puzzle.js';
import { Solving } from '../solver/solve.js';

/**
 * Up to two solutions, found at once. Undefined if that takes more than `effort` of the solver's slices, which are
 * counts of its work, so that a link is read alike on every machine.
 */
export function prove(design: Design, effort: number): Values[] | undefined {
  const task = new Solving(design).run(2);
  for (let slices = 0; slices < effort; slices++) {
    const step = task.next();
    if (step.done) return step.value;
  }
  return undefined;
}

export type Prover = typeof prove;
