import { range } from '../../../model/board.js';
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { t, type Text } from '../../../model/phrase.js';
import { isSilent } from '../reasoning/links.js';
import type { Reasoner } from '../reasoning/reasoner.js';

/** Nobody looks through the routes of a longer gap, or through more of them than this many steps find. */
const LONGEST = 14;
const MOST_STEPS = 6000;

/** A number that is placed. */
export interface Anchor {
  cell: Position;
  value: number;
}

export interface Terrain {
  reasoner: Reasoner;
  placed: ReadonlyMap<Position, number>;
  neighboursOf(cell: Position): Region;
  isGiven(cell: Position): boolean;
}

/** The numbers that are missing between two placed ones, or beyond the last. It holds until something more is known. */
export class Gap {
  readonly start: Anchor;
  readonly end?: Anchor;
  /** The missing numbers, in order from the start. */
  readonly values: number[];
  readonly #terrain: Terrain;
  #nearby?: Map<Position, number[]>;
  #reach?: Map<Position, number[]>;

  constructor(terrain: Terrain, start: Anchor, length: number, step: 1 | -1, end?: Anchor) {
    this.#terrain = terrain;
    this.start = start;
    this.end = end;
    this.values = range(length, 1).map((steps) => start.value + step * steps);
  }

  /** "from the 3 to the 7". */
  get span(): Text {
    return t`from the ${this.start.value} to the ${this.end?.value ?? this.values[this.length - 1]}`;
  }

  get length(): number {
    return this.values.length;
  }

  /** The free cells that are near enough to both ends, each with the numbers that it is near enough for. */
  get nearby(): ReadonlyMap<Position, number[]> {
    return (this.#nearby ??= this.#nearbyAvoiding((cell) => this.#terrain.placed.has(cell)));
  }

  /** Those of them that have not been ruled out. */
  get reach(): ReadonlyMap<Position, number[]> {
    const { reasoner } = this.#terrain;
    return (this.#reach ??= new Map(
      [...this.nearby]
        .map(([cell, values]) => [cell, values.filter((value) => !reasoner.isFalse(reasoner.is(cell, value)))] as const)
        .filter(([, values]) => values.length > 0),
    ));
  }

  /** Each way to place the numbers so that they take in the `needed` cells, unless there are too many to tell. */
  routes(needed: Region = []): Region[] | undefined {
    if (this.length > LONGEST) return undefined;
    const cellsFor = this.values.map(
      (value) => new Set([...this.reach].flatMap(([cell, values]) => (values.includes(value) ? cell : []))),
    );
    const routes: Region[] = [];
    const route: Position[] = [];
    const lastChances = needed.map((cell) => cellsFor.findLastIndex((cells) => cells.has(cell)));
    const isLost = (cell: Position, index: number): boolean =>
      lastChances[index] < route.length && !route.includes(cell);
    let steps = 0;
    const extend = (last: Position, missed: number): void => {
      if (++steps > MOST_STEPS || missed > this.length - route.length || needed.some(isLost)) return;
      if (route.length === this.length) return void routes.push([...route]);
      for (const next of this.#terrain.neighboursOf(last)) {
        if (!cellsFor[route.length].has(next) || route.includes(next)) continue;
        route.push(next);
        extend(next, missed - Number(needed.includes(next)));
        route.pop();
      }
    };
    extend(this.start.cell, needed.length);
    return steps > MOST_STEPS || routes.length === 0 ? undefined : routes;
  }

  /** The earlier steps that have struck the gap's numbers out of some cells. */
  struckFrom(cells: Iterable<Position>): Literal[] {
    const { reasoner } = this.#terrain;
    const denials = [...cells].flatMap(
      (cell) => this.nearby.get(cell)?.map((one) => not(reasoner.is(cell, one))) ?? [],
    );
    return denials.filter((denial) => reasoner.isTrue(denial) && !isSilent(reasoner, denial));
  }

  /** The two ends, and the numbers that have been written where the routes could have gone. */
  numbersInTheWay(): Literal[] {
    const { reasoner, placed } = this.#terrain;
    const inTheWay = this.#nearbyAvoiding((cell) => this.#terrain.isGiven(cell)).keys();
    const cells = new Set([this.start.cell, (this.end ?? this.start).cell, ...inTheWay]);
    return [...placed].flatMap(([cell, value]) => (cells.has(cell) ? reasoner.is(cell, value) : []));
  }

  #nearbyAvoiding(isBlocked: (cell: Position) => boolean): Map<Position, number[]> {
    const fromEnd = this.end && this.#distancesFrom(this.end.cell, isBlocked);
    const nearby = new Map<Position, number[]>();
    for (const [cell, steps] of this.#distancesFrom(this.start.cell, isBlocked)) {
      const stepsBack = fromEnd ? fromEnd.get(cell) : 1;
      if (!steps || !stepsBack) continue;
      const values = this.values.slice(steps - 1, this.length + 1 - stepsBack);
      if (values.length > 0) nearby.set(cell, values);
    }
    return nearby;
  }

  #distancesFrom(first: Position, isBlocked: (cell: Position) => boolean): Map<Position, number> {
    const distances = new Map([[first, 0]]);
    for (const [cell, steps] of distances) {
      if (steps === this.length) break;
      for (const next of this.#terrain.neighboursOf(cell)) {
        if (!distances.has(next) && !isBlocked(next)) distances.set(next, steps + 1);
      }
    }
    return distances;
  }
}
