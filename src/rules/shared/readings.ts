import type { Position, Region } from '../../model/coord.js';
import { FALSE, type Literal, type Network, type Propagator } from '../../model/network.js';
import { countDigits, digitsAt, eliminate, listDigits, lowestOf, pushEliminated, type Digits } from './candidates.js';

/** A promise, kept by other constraints, that two positions never hold the same value. */
export type Sees = (a: Position, b: Position) => boolean;

type Key = number | string;

/** Reads a region's values one by one, keeping in a state all that matters about those read so far. */
export interface Reader<State extends Key | readonly Key[]> {
  start: State;
  /** The values of each position, where some are helper numbers. */
  digits?: readonly Digits[];
  /** Leaves out the readings that break this promise, if the region is small. */
  sees?: Sees;
  /** Undefined if the value cannot come next. */
  next(state: State, value: number, place: number): State | undefined;
  accepts(state: State): boolean;
}

/** Every accepted reading, as a path from `root` to node 0. */
interface Readings {
  root: number;
  /** For each place its arcs, each as the node before, the digits that lead along it, and the node after. */
  arcs: number[][];
}

const DEAD_END = -1;

/** Beyond this many readings, a state cannot afford to remember values for `sees`. */
const FEW_READINGS = 8000;
/** No graph is built that takes more steps than this. */
const MOST_STEPS = 60_000;

/** States with the same future share a node, which keeps the graph small. Undefined if it is too large even so. */
function readingsOf<State extends Key | readonly Key[]>(
  region: Region,
  domains: readonly Digits[],
  reader: Reader<State>,
): Readings | undefined {
  const arcs = region.map((): number[] => []);
  const nodeOfState = region.map(() => new Map<Key, number>());
  const nodeOfFuture = new Map<string, number>();

  const isSmall = domains.reduce((count, digits) => count * countDigits(digits), 1) <= FEW_READINGS;
  const sees = isSmall ? reader.sees : undefined;
  const values: number[] = [];
  let steps = 0;

  /** The values read before `place` that a later position may not repeat. */
  function takenFrom(position: Position, place: number): number {
    let taken = 0;
    for (let before = 0; sees && before < place; before++)
      if (sees(region[before], position)) taken |= 1 << values[before];
    return taken;
  }

  function nodeAt(place: number, state: State): number {
    if (place === region.length) return reader.accepts(state) ? 0 : DEAD_END;
    let key = typeof state === 'object' ? state.join() : (state as Key);
    for (let later = place; sees && later < region.length; later++) key += ` ${takenFrom(region[later], place)}`;
    let node = nodeOfState[place].get(key);
    if (node !== undefined) return node;
    const exits = new Map<number, number>();
    for (const value of listDigits(domains[place] & ~takenFrom(region[place], place))) {
      if (++steps > MOST_STEPS) return DEAD_END;
      values[place] = value;
      const next = reader.next(state, value, place);
      const target = next === undefined ? DEAD_END : nodeAt(place + 1, next);
      if (target !== DEAD_END) exits.set(target, (exits.get(target) ?? 0) | (1 << value));
    }
    const future = [...exits].join();
    node = future ? nodeOfFuture.get(future) : DEAD_END;
    if (node === undefined) {
      nodeOfFuture.set(future, (node = nodeOfFuture.size + 1));
      for (const [target, digits] of exits) arcs[place].push(node, digits, target);
    }
    nodeOfState[place].set(key, node);
    return node;
  }

  const root = nodeAt(0, reader.start);
  return steps > MOST_STEPS ? undefined : { root, arcs };
}

/** Without a graph, it can only read as far as the region is decided. */
function readingSoFar<State extends Key | readonly Key[]>(region: Region, reader: Reader<State>): Propagator {
  return {
    cost: 1,
    propagate(facts) {
      const read: Literal[] = [];
      let state: State | undefined = reader.start;
      for (const position of region) {
        const value = lowestOf(facts.candidates(position));
        if (!facts.isTrue(facts.is(position, value))) return true;
        state = reader.next(state, value, read.push(facts.is(position, value)) - 1);
        if (state === undefined) return facts.fail(read);
      }
      return reader.accepts(state) || facts.fail(read);
    },
  };
}

/** Keeps just the candidates that are part of some accepted reading. Values must stay below 31. */
export function postReadings<State extends Key | readonly Key[]>(
  network: Network,
  region: Region,
  reader: Reader<State>,
): void {
  const domains = reader.digits ?? region.map((position) => digitsAt(network.board, position));
  const readings = readingsOf(region, domains, reader);
  if (readings?.root === DEAD_END) return network.atLeastOne([]);
  const watcher = network.add(readings ? pruning(region, domains, readings) : readingSoFar(region, reader));
  for (const position of region) watcher.onChange(position);
}

function pruning(region: Region, domains: readonly Digits[], { root, arcs }: Readings): Propagator {
  const candidates = new Int32Array(region.length);
  const finishes = new Uint8Array(root + 1);
  const reached = new Uint8Array(root + 1);

  function markFinishers(): void {
    finishes.fill(0)[0] = 1;
    for (let place = region.length - 1; place >= 0; place--) {
      const layer = arcs[place];
      for (let arc = 0; arc < layer.length; arc += 3) {
        if (layer[arc + 1] & candidates[place]) finishes[layer[arc]] |= finishes[layer[arc + 2]];
      }
    }
    reached.fill(0)[root] = 1;
  }

  /** The digits at a place that lead from a node that is reached to one that can finish. */
  function bridgesAt(place: number): number {
    const layer = arcs[place];
    let digits = 0;
    for (let arc = 0; arc < layer.length; arc += 3) {
      if (reached[layer[arc]] & finishes[layer[arc + 2]]) digits |= layer[arc + 1];
    }
    return digits;
  }

  function advance(place: number, digits: number): void {
    const layer = arcs[place];
    for (let arc = 0; arc < layer.length; arc += 3) {
      if (layer[arc + 1] & digits) reached[layer[arc + 2]] |= reached[layer[arc]];
    }
  }

  return {
    cost: 1,
    propagate(facts) {
      for (let place = 0; place < region.length; place++) candidates[place] = facts.candidates(region[place]);
      markFinishers();
      if (!finishes[root]) return facts.implyLazily(FALSE, -1);
      for (let place = 0; place < region.length; place++) {
        if (!eliminate(facts, region[place], candidates[place] & ~bridgesAt(place), place)) return false;
        advance(place, candidates[place]);
      }
      return true;
    },
    // Supposes the eliminated digit, and gives back every lost candidate that still completes no reading.
    explain(past, _conclusion, tag, reason) {
      for (let place = 0; place < region.length; place++) {
        candidates[place] = place === tag >> 5 ? 1 << (tag & 31) : past.candidatesThen(region[place]);
      }
      markFinishers();
      for (let place = 0; place < region.length; place++) {
        const needed = place === tag >> 5 ? 0 : bridgesAt(place);
        pushEliminated(past, region[place], needed, reason);
        advance(place, place === tag >> 5 ? candidates[place] : domains[place] & ~needed);
      }
    },
  };
}
