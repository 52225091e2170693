import type { Position } from '../../model/coord.js';
import type { Placement } from '../../model/mechanics.js';
import { Frontier } from '../../planner/frontier.js';
import { failed, solved, type Plan, type Problem } from '../../planner/problem.js';
import { race } from '../../planner/search.js';
import type { Task } from '../../solver/work.js';
import { NOWHERE, opposite } from '../directions.js';
import type { Request } from '../planning.js';
import { Corrals } from './corrals.js';
import { Floor } from './floor.js';
import { Matching } from './matching.js';
import type { SokobanMechanics } from './mechanics.js';
import type { Warehouse } from './warehouse.js';

type Side = Frontier<string, number>;

/** Most small levels get their shortest plan within this many states, so that is tried first. */
const FIRST_TRY = 8000;
const MEMORY_BYTES = 240e6;
const BYTES_PER_STATE = 130;
const GREED = 4;
/** Stands before the solved states, of which there is one for each place where the keeper may end. */
const END = '';

function* matchingFor(warehouse: Warehouse, targets: readonly Position[], way: 'to' | 'from'): Task<Matching> {
  const costs: Uint16Array[] = [];
  for (const target of targets) {
    costs.push(warehouse.distances([target], way));
    yield;
  }
  return new Matching(costs, warehouse.isGoal.length);
}

/** A level as two games for the planner: pushing from the start, and pulling from the end. */
class Level {
  readonly pushing: Problem<string, number>;
  readonly pulling: Problem<string, number>;
  readonly #warehouse: Warehouse;
  readonly #floor: Floor;
  readonly #placement: Placement;

  constructor(warehouse: Warehouse, placement: Placement, toGoals: Matching, fromStart: Matching) {
    const [keeper, ...boxes] = placement;
    const { steps, goals } = warehouse;
    const floor = new Floor(warehouse);
    const corrals = new Corrals(warehouse, floor);
    const start = floor.stateOf(keeper, boxes);
    const reachable = warehouse.distances(boxes, 'from');
    const lastStands = goals.flatMap((goal) => [...steps.subarray(4 * goal, 4 * goal + 4)]);
    this.#warehouse = warehouse;
    this.#floor = floor;
    this.#placement = placement;
    this.pushing = {
      start,
      key: (state) => state,
      moves(state) {
        floor.enter(state);
        return corrals.narrow(state, floor.pushes());
      },
      apply: (state, push) => floor.after(state, push, push >> 2),
      isGoal: (state) => this.#boxesHome(state) === goals.length,
      estimate: (state) => toGoals.cost(state),
    };
    this.pulling = {
      start: END,
      key: (state) => state,
      moves(state) {
        if (state === END) return lastStands.filter((cell) => cell !== NOWHERE && !warehouse.isGoal[cell]);
        floor.enter(state);
        return floor.pulls(reachable);
      },
      apply: (state, move) =>
        state === END ? floor.stateOf(move, goals) : floor.after(state, move, steps[4 * steps[move] + (move & 3)]),
      isGoal: (state) => state === start,
      estimate: (state) => (state === END ? 0 : fromStart.cost(state)),
    };
  }

  /** A* from both ends. Whichever ends first has the fewest pushes. */
  *shortest(maxStates: number): Task<Plan> {
    const [forwards, backwards] = [new Frontier(this.pushing), new Frontier(this.pulling)];
    return this.#planOf(yield* race([forwards, backwards], maxStates), forwards, backwards, true);
  }

  /** Greedy searches from both ends, until they meet. */
  *any(maxStates: number): Task<Plan> {
    const niche = (state: string): number => this.#floor.partsIn(state) * state.length + this.#boxesHome(state);
    const sides: Side[] = [];
    const meets = (side: number, state: string): boolean => !!sides[side]?.has(state);
    const isSolved = this.pushing.isGoal;
    const strategy = { greed: GREED, niche };
    sides.push(new Frontier({ ...this.pushing, isGoal: (state) => isSolved(state) || meets(1, state) }, strategy));
    sides.push(new Frontier({ ...this.pulling, isGoal: (state) => meets(0, state) }, strategy));
    return this.#planOf(yield* race(sides, maxStates), sides[0], sides[1], false);
  }

  #boxesHome(state: string): number {
    let count = 0;
    for (let index = 1; index < state.length; index++) count += this.#warehouse.isGoal[state.charCodeAt(index)];
    return count;
  }

  #planOf(winner: Side | undefined, forwards: Side, backwards: Side, isOptimal: boolean): Plan {
    if (!winner) return failed('timed-out');
    if (!winner.goal) return failed('unsolvable');
    const { state } = winner.goal;
    const [keeper, ...boxes] = this.#placement;
    const pulls = this.pushing.isGoal(state) ? [] : backwards.pathTo(state).slice(1);
    const undone = pulls.reverse().map((pull) => 4 * this.#warehouse.steps[pull] + opposite(pull & 3));
    return solved(this.#warehouse.spell(keeper, boxes, [...forwards.pathTo(state), ...undone]), isOptimal);
  }
}

export function* levelOf(warehouse: Warehouse, from: Placement): Task<Level> {
  const toGoals = yield* matchingFor(warehouse, warehouse.goals, 'to');
  return new Level(warehouse, from, toGoals, yield* matchingFor(warehouse, from.slice(1), 'from'));
}

/** A shortest plan is one with the fewest pushes. */
export function* planSokoban(mechanics: SokobanMechanics, from: Placement, request: Request): Task<Plan> {
  if (mechanics.stuck(from).length > 0) return failed('unsolvable');
  const level = yield* levelOf(mechanics.warehouse, from);
  const maxStates = MEMORY_BYTES / (BYTES_PER_STATE + 2 * from.length);

  const quick = yield* level.shortest(Math.min(FIRST_TRY, maxStates));
  if (quick.status !== 'timed-out') return quick;
  const any = yield* level.any(maxStates);
  if (!request.optimal || any.status === 'unsolvable') return any;
  request.settleFor(any);
  const shortest = yield* level.shortest(maxStates);
  return shortest.status === 'timed-out' ? any : shortest;
}
