import type { Position } from '../../model/coord.js';
import type { Problem } from '../../planner/problem.js';
import type { Task } from '../../solver/work.js';
import { NOWHERE } from '../directions.js';
import { Blockades } from './blockades.js';
import { Corrals } from './corrals.js';
import { boxesOf, boxesOn, type Floor } from './floor.js';
import { Hauler } from './hauler.js';
import { matchingFor } from './matching.js';
import type { Warehouse } from './warehouse.js';

/** A level as it is played from one end. A state is as `Floor` writes it, and a move is the state that it leads to. */
export interface Game extends Problem<string, string> {
  /** The cells that the boxes are to reach. */
  isTarget: Uint8Array;
  /** As `moves`, with one more for each way to haul a box straight to a free target. */
  movesAndHauls(state: string): string[];
}

/** Stands before the solved states, of which there is one for each place where the keeper may end. */
const END = '';

interface Rules {
  hauler: Hauler;
  isTarget: Uint8Array;
  /** The single pushes or pulls from the state that the floor has entered. */
  singleMoves(state: string): number[];
}

function successors(
  { steps }: Warehouse,
  floor: Floor,
  { hauler, isTarget, singleMoves }: Rules,
): (state: string, withHauls: boolean) => string[] {
  return (state, withHauls) => {
    const after = (box: Position, move: number): string =>
      floor.after(state, box, steps[move], hauler.keeperAfter(move));
    floor.enter(state);
    const moves = singleMoves(state);
    const states = moves.map((move) => after(move >> 2, move));
    if (!withHauls) return states;
    for (const box of new Set(moves.map((move) => move >> 2))) {
      if (isTarget[box]) continue;
      for (const haul of hauler.haulsOf(floor.hasBox, box, state.charCodeAt(0))) {
        if (isTarget[steps[haul]]) states.push(after(box, haul));
      }
    }
    return states;
  };
}

const BY_STATES = { key: (state: string) => state, apply: (_: string, next: string) => next };

/** From the start to the goals. */
export function* pushing(warehouse: Warehouse, floor: Floor, start: string): Task<Game> {
  const { steps, goals, isGoal, nearest } = warehouse;
  const matching = yield* matchingFor(warehouse, goals, 'to');
  const corrals = new Corrals(warehouse, floor);
  const blockades = new Blockades(warehouse);
  const next = successors(warehouse, floor, {
    hauler: new Hauler(steps, 'push', nearest),
    isTarget: isGoal,
    singleMoves: (state) => (blockades.isBlocked(state, floor.hasBox) ? [] : corrals.narrow(state, floor.pushes())),
  });
  return {
    ...BY_STATES,
    start,
    isTarget: isGoal,
    moves: (state) => next(state, false),
    movesAndHauls: (state) => next(state, true),
    isGoal: (state) => boxesOn(isGoal, state) === goals.length,
    estimate: (state) => matching.cost(state),
  };
}

/** From the goals back to the start. */
export function* pulling(warehouse: Warehouse, floor: Floor, start: string): Task<Game> {
  const { steps, goals, isGoal } = warehouse;
  const boxes = boxesOf(start);
  const matching = yield* matchingFor(warehouse, boxes, 'from');
  const isTarget = warehouse.occupied(boxes);
  const reachable = warehouse.distances(boxes, 'from');
  const next = successors(warehouse, floor, {
    hauler: new Hauler(steps, 'pull', reachable),
    isTarget,
    singleMoves: () => floor.pulls(reachable),
  });
  const besideGoals = goals.flatMap((goal) => [...steps.subarray(4 * goal, 4 * goal + 4)]);
  const ends = (): string[] =>
    besideGoals.filter((cell) => cell !== NOWHERE && !isGoal[cell]).map((cell) => floor.stateOf(cell, goals));
  return {
    ...BY_STATES,
    start: END,
    isTarget,
    moves: (state) => (state === END ? ends() : next(state, false)),
    movesAndHauls: (state) => (state === END ? ends() : next(state, true)),
    isGoal: (state) => state === start,
    estimate: (state) => (state === END ? 0 : matching.cost(state)),
  };
}
