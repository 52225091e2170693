import type { Placement } from '../../model/mechanics.js';
import { Frontier } from '../../planner/frontier.js';
import { failed, solved, type Plan } from '../../planner/problem.js';
import { firstAnswer, race } from '../../planner/search.js';
import type { Task } from '../../solver/work.js';
import type { Request } from '../request.js';
import { Floor, boxesOf, boxesOn } from './floor.js';
import { pulling, pushing, type Game } from './games.js';
import { Hauler } from './hauler.js';
import type { SokobanMechanics } from './mechanics.js';
import type { Warehouse } from './warehouse.js';

type Side = Frontier<string, string>;

/** Most small levels get their shortest plan within this many states, so that is tried first. */
const FIRST_TRY = 8000;
const MEMORY_BYTES = 240e6;
const BYTES_PER_STATE = 130;
/** How much more the estimate counts than the moves made. A haul is one move, so hauls need less. */
const GREED = { hauls: 2, pushes: 4 };

/** The searches of one level, each from both ends at once. */
class Level {
  readonly #warehouse: Warehouse;
  readonly #floor: Floor;
  readonly #placement: Placement;
  readonly #pushing: Game;
  readonly #pulling: Game;

  constructor(warehouse: Warehouse, floor: Floor, placement: Placement, forwards: Game, backwards: Game) {
    this.#warehouse = warehouse;
    this.#floor = floor;
    this.#placement = placement;
    this.#pushing = forwards;
    this.#pulling = backwards;
  }

  /** A*. Whichever side ends first has the fewest pushes. */
  shortest(maxStates: number): Task<Plan> {
    return this.#race(new Frontier(this.#pushing), new Frontier(this.#pulling), maxStates, true);
  }

  /** Greedy searches, until they meet. States take turns by the parts of their floor and by their boxes in place. */
  any(by: keyof typeof GREED, maxStates: number): Task<Plan> {
    const sides: Side[] = [];
    [this.#pushing, this.#pulling].forEach((game, side) => {
      const moves = by === 'hauls' ? game.movesAndHauls : game.moves;
      // The two kinds of search judge pulling differently, so that they do not get stuck alike.
      const isPlace = by === 'hauls' ? game.isTarget : this.#warehouse.isGoal;
      const niche = (state: string): number => this.#floor.partsIn(state) * state.length + boxesOn(isPlace, state);
      const isGoal = (state: string): boolean => game.isGoal(state) || !!sides[1 - side]?.has(state);
      sides.push(new Frontier({ ...game, moves, isGoal }, { greed: GREED[by], niche }));
    });
    return this.#race(sides[0], sides[1], maxStates, false);
  }

  *#race(forwards: Side, backwards: Side, maxStates: number, isOptimal: boolean): Task<Plan> {
    const winner = yield* race([forwards, backwards], maxStates);
    if (!winner) return failed('timed-out');
    if (!winner.goal) return failed('unsolvable');
    const { state } = winner.goal;
    const rest = this.#pushing.isGoal(state) ? [] : backwards.pathTo(state).reverse().slice(1);
    const pushes = this.#pushesThrough([this.#pushing.start, ...forwards.pathTo(state), ...rest]);
    const [keeper, ...boxes] = this.#placement;
    return solved(this.#warehouse.spell(keeper, boxes, pushes), isOptimal);
  }

  /** Each state is one push or one haul after the one before. */
  #pushesThrough(states: readonly string[]): number[] {
    const { steps } = this.#warehouse;
    const hauler = new Hauler(steps, 'push');
    return states.slice(1).flatMap((next, index) => {
      const state = states[index];
      const [before, after] = [boxesOf(state), boxesOf(next)];
      const [box] = before.filter((cell) => !after.includes(cell));
      const [to] = after.filter((cell) => !before.includes(cell));
      const arrives = (push: number): boolean => steps[push] === to && this.#floor.stateOf(push >> 2, after) === next;
      return hauler.movesTo(this.#warehouse.occupied(before), box, state.charCodeAt(0), arrives) as number[];
    });
  }
}

export function* levelOf(warehouse: Warehouse, from: Placement): Task<Level> {
  const floor = new Floor(warehouse);
  const start = floor.stateOf(from[0], from.slice(1));
  const forwards = yield* pushing(warehouse, floor, start);
  return new Level(warehouse, floor, from, forwards, yield* pulling(warehouse, floor, start));
}

/** A shortest plan is one with the fewest pushes. */
export function* planSokoban(mechanics: SokobanMechanics, from: Placement, request: Request): Task<Plan> {
  if (mechanics.stuck(from).length > 0) return failed('unsolvable');
  const level = yield* levelOf(mechanics.warehouse, from);
  const maxStates = MEMORY_BYTES / (BYTES_PER_STATE + 2 * from.length);

  const quick = yield* level.shortest(Math.min(FIRST_TRY, maxStates));
  if (quick.status !== 'timed-out') return quick;
  // Hauls solve most levels far sooner, but lead some astray that single pushes solve at once.
  const any = yield* firstAnswer([level.any('hauls', maxStates / 2), level.any('pushes', maxStates / 2)]);
  if (!request.optimal || any.status === 'unsolvable') return any;
  request.settleFor(any);
  const shortest = yield* level.shortest(maxStates);
  return shortest.status === 'timed-out' ? any : shortest;
}
