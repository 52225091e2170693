import type { Placement } from '../../model/mechanics.js';
import type { Problem } from '../../planner/problem.js';
import { NOWHERE } from '../directions.js';
import { shapeOf, type SlidingMechanics } from './mechanics.js';

/** A move is `piece * PLACES + place`. */
const PLACES = 2 ** 16;

/** The sets of pieces that can change places without anything being different. */
function twinsOf({ pieces, freedom, board: { cols } }: SlidingMechanics): number[][] {
  const sets = new Map<string, number[]>();
  pieces.forEach(({ cells, home, directions }, piece) => {
    if (home !== undefined || (freedom === 'lengthwise' && directions.length < 4)) return;
    const shape = shapeOf(cells, cols);
    sets.set(shape, [...(sets.get(shape) ?? []), piece]);
  });
  return [...sets.values()].filter((set) => set.length > 1);
}

/** Any sliding puzzle as a game for the planner. A state has a piece's place in each character. */
export function blocksProblem(mechanics: SlidingMechanics, from: Placement): Problem<string, number> {
  const { pieces, freedom } = mechanics;
  const twins = twinsOf(mechanics);
  const owners = mechanics.ownersIn(from);
  const places = [...from];
  const unpack = (state: string): number[] => {
    for (let piece = 0; piece < places.length; piece++) places[piece] = state.charCodeAt(piece);
    return places;
  };

  function key(state: string): string {
    unpack(state);
    for (const set of twins) {
      for (let sorted = 1; sorted < set.length; sorted++) {
        const place = places[set[sorted]];
        let slot = sorted;
        for (; slot > 0 && places[set[slot - 1]] > place; slot--) places[set[slot]] = places[set[slot - 1]];
        places[set[slot]] = place;
      }
    }
    return String.fromCharCode(...places);
  }

  function moves(state: string): number[] {
    const found: number[] = [];
    mechanics.ownersIn(unpack(state), owners);
    for (let piece = 0; piece < pieces.length; piece++) {
      const reached = [places[piece]];
      for (const at of reached) {
        for (const direction of pieces[piece].directions) {
          const next = mechanics.shifted(owners, piece, at, direction);
          if (next === NOWHERE || reached.includes(next) || !isOneMove(places[piece], at, next)) continue;
          reached.push(next);
          found.push(piece * PLACES + next);
        }
        if (freedom === 'step') break;
      }
    }
    return found;
  }

  /** A slide that is not free goes on as it began. */
  function isOneMove(start: number, at: number, next: number): boolean {
    const { cols } = mechanics.board;
    const [wasUpright, isUpright] = [start % cols === at % cols, at % cols === next % cols];
    return freedom === 'free' || at === start || wasUpright === isUpright;
  }

  return {
    start: String.fromCharCode(...from),
    key: twins.length > 0 ? key : (state) => state,
    moves,
    apply(state, move) {
      unpack(state)[Math.floor(move / PLACES)] = move % PLACES;
      return String.fromCharCode(...places);
    },
    isGoal: (state) => mechanics.isSolved(unpack(state)),
  };
}

/** The planner's moves as the game writes them. */
export function spellBlocks(mechanics: SlidingMechanics, from: Placement, moves: readonly number[]): string[] {
  let placement = from;
  return moves.flatMap((move) => {
    const [piece, place] = [Math.floor(move / PLACES), move % PLACES];
    const route = mechanics.route(placement, piece, place) as string[];
    placement = placement.with(piece, place);
    return route;
  });
}
