import type { Plan } from '../planner/problem.js';

/** What a genre's planner is asked for. */
export interface Request {
  optimal: boolean;
  /** Takes the plan that stands if the time runs out during the search for a shorter one. */
  settleFor(plan: Plan): void;
}
