import { range } from '../../../model/board.js';
import type { Constraint } from '../../../model/constraint.js';
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { listOf, type Text } from '../../../model/phrase.js';
import { distinct } from '../../../rules/digits/distinct.js';
import { sum } from '../../../rules/sums/sum.js';
import type { Finding } from '../deduction.js';
import type { Context } from '../family.js';
import { traceBack } from '../reasoning/links.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import type { Vocabulary } from '../vocabulary.js';

export type Axis = 'row' | 'column';

/** A region in which no digit repeats. */
export interface House {
  region: Region;
  name(): Text;
  /** The digits that must appear in it. */
  needs: number[];
  /** Set where it lies in one line. */
  axis?: Axis;
}

/** The only two places for a digit in a house. */
export interface StrongLink {
  house: House;
  from: Position;
  to: Position;
}

export function namesOf(houses: readonly House[]): Text {
  return listOf(houses.map(({ name }) => name()));
}

/** The candidates of a puzzle, seen through its houses. Two cells see each other if they share one. */
export class Houses {
  readonly all: House[];
  /** The cells that are in a house. */
  readonly cells: Position[];
  /** The digits that some house needs. */
  readonly digits: number[];
  readonly words: Vocabulary;
  readonly #reasoner: Reasoner;
  readonly #cols: number;
  readonly #housesAt: (House[] | undefined)[] = [];
  readonly #peers: (Set<Position> | undefined)[] = [];

  constructor({ puzzle: { board, constraints }, reasoner, words }: Context) {
    this.#reasoner = reasoner;
    this.words = words;
    this.#cols = board.cols;
    const cages = constraints.filter(sum.made).filter((cage) => cage.distinct);
    this.all = [...constraints.filter(distinct.made), ...cages].map(({ region, wording }: Constraint) => {
      const lowest = Math.min(...region.map((cell) => board.lowest[cell]));
      const highest = Math.max(...region.map((cell) => board.highest[cell]));
      const needs = highest - lowest + 1 === region.length ? range(region.length, lowest) : [];
      const house = { region, name: () => wording().name, needs, axis: this.axisOf(region) };
      for (const cell of region) (this.#housesAt[cell] ??= []).push(house);
      return house;
    });
    this.cells = this.#housesAt.flatMap((_, cell) => cell);
    this.digits = [...new Set(this.all.flatMap(({ needs }) => needs))];
  }

  /** The number of a cell's row or column. */
  lineOf(cell: Position, axis: Axis): number {
    return axis === 'row' ? Math.floor(cell / this.#cols) : cell % this.#cols;
  }

  liesAlong(cells: Region, axis: Axis): boolean {
    return cells.every((cell) => this.lineOf(cell, axis) === this.lineOf(cells[0], axis));
  }

  axisOf(cells: Region): Axis | undefined {
    return (['row', 'column'] as const).find((axis) => this.liesAlong(cells, axis));
  }

  at(cell: Position): readonly House[] {
    return this.#housesAt[cell] ?? [];
  }

  peersOf(cell: Position): ReadonlySet<Position> {
    return (this.#peers[cell] ??= new Set(this.at(cell).flatMap(({ region }) => region.filter((at) => at !== cell))));
  }

  sees(a: Position, b: Position): boolean {
    return this.peersOf(a).has(b);
  }

  /** "The cell holds this digit." */
  is(cell: Position, digit: number): Literal {
    return this.#reasoner.is(cell, digit);
  }

  allows(cell: Position, digit: number): boolean {
    return !this.#reasoner.isFalse(this.is(cell, digit));
  }

  digitsOf(cell: Position): number[] {
    return this.#reasoner.domainOf(cell).filter((digit) => this.allows(cell, digit));
  }

  /** The cells with two candidates left, and those. */
  pairs(): Map<Position, number[]> {
    const all = this.cells.map((cell) => [cell, this.digitsOf(cell)] as const);
    return new Map(all.filter(([, digits]) => digits.length === 2));
  }

  placesOf(digit: number, { region }: House): Position[] {
    return region.filter((cell) => this.allows(cell, digit));
  }

  needing(digit: number): House[] {
    return this.all.filter(({ needs }) => needs.includes(digit));
  }

  /** Each is listed in both directions. */
  strongLinks(digit: number): StrongLink[] {
    return this.needing(digit).flatMap((house) => {
      const places = this.placesOf(digit, house);
      return places.length === 2 ? places.map((from, end) => ({ house, from, to: places[1 - end] })) : [];
    });
  }

  /** The candidates for a digit that see each of these cells, as statements that strike them out. */
  removeSeenBy(cells: Region, digit: number): Literal[] {
    const effects: Literal[] = [];
    for (const other of this.peersOf(cells[0])) {
      const denial = not(this.is(other, digit));
      if (this.#reasoner.isOpen(denial) && cells.every((cell) => this.sees(cell, other))) effects.push(denial);
    }
    return effects;
  }

  remove(cells: Region, digits: readonly number[]): Literal[] {
    return this.#denials(cells, digits).filter((literal) => this.#reasoner.isOpen(literal));
  }

  /** Why these cells have lost the candidates that they have, of some digits or of all. */
  whyGone(cells: Region, digits?: readonly number[]): Literal[] {
    const gone = this.#denials(cells, digits).filter((literal) => this.#reasoner.isTrue(literal));
    return traceBack(this.#reasoner, gone);
  }

  /** Why a digit has no other places in these houses. */
  whyConfined(digit: number, houses: readonly House[]): Literal[] {
    const cells = houses.flatMap(({ region }) => region);
    return this.whyGone(cells, [digit]);
  }

  name(cell: Position): Text {
    return this.words.places([cell]);
  }

  /** `tell` is handed the effects in words. */
  finding(effects: Literal[], area: Region, causes: Literal[], tell: (outcome: Text) => Text[]): Finding {
    return { effects, area, causes, tell: () => tell(this.words.conclusions(effects)) };
  }

  #denials(cells: Region, digits?: readonly number[]): Literal[] {
    return cells.flatMap((cell) => (digits ?? this.#reasoner.domainOf(cell)).map((digit) => not(this.is(cell, digit))));
  }
}
