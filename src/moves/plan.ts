import { quote } from '../codecs/fields.js';
import { PuzzleError } from '../model/errors.js';
import type { Mechanics, Placement } from '../model/mechanics.js';
import type { Puzzle } from '../model/puzzle.js';
import { failed, solved, type Plan } from '../planner/problem.js';
import { TIMED_OUT, run, type Task, type Work } from '../solver/work.js';
import type { Request } from './request.js';
import { follow, listOfMoves, mechanicsOf } from './replay.js';
import type { SlidingMechanics } from './sliding/mechanics.js';
import { planSliding } from './sliding/planner.js';
import { SokobanMechanics } from './sokoban/mechanics.js';
import { planSokoban } from './sokoban/planner.js';

export interface PlanOptions extends Work {
  /** The moves that have been made. The plan goes on from there, and does not repeat them. */
  from?: readonly string[];
  /** Asks for a shortest plan. If the time runs out first, the best that was found comes back. */
  optimal?: boolean;
}

/** A shortest plan can be out of reach for ever, so the work must end by itself. */
const DEFAULT_TIME_BUDGET = 60_000;

export function* planning(mechanics: Mechanics, from: Placement, request: Request): Task<Plan> {
  if (mechanics.isSolved(from)) return solved([], true);
  if (mechanics instanceof SokobanMechanics) return yield* planSokoban(mechanics, from, request);
  return yield* planSliding(mechanics as SlidingMechanics, from, request);
}

export async function plan(puzzle: Puzzle, options?: PlanOptions): Promise<Plan> {
  const mechanics = mechanicsOf(puzzle, 'solve');
  const { from, optimal = false, timeBudget = DEFAULT_TIME_BUDGET } = options ?? {};
  const made = listOfMoves(mechanics, from ?? []);
  const { placement, count } = follow(mechanics, made);
  if (count < made.length) {
    throw new PuzzleError('invalid-option', `Move ${count + 1} of those made, ${quote(made[count])}, is not legal.`);
  }
  let best: Plan = failed('timed-out');
  const request: Request = { optimal, settleFor: (found) => (best = found) };
  const outcome = await run(planning(mechanics, placement, request), { ...options, timeBudget });
  return outcome === TIMED_OUT ? best : outcome;
}
