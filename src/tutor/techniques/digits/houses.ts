import { range } from '../../../model/board.js';
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { listOf, t, type Text } from '../../../model/phrase.js';
import type { Design } from '../../../model/puzzle.js';
import { distinct } from '../../../rules/digits/distinct.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import { traceBack } from '../reasoning/links.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import type { Vocabulary } from '../vocabulary.js';

interface House {
  region: Region;
  name(): Text;
  /** The digits that must appear in it. */
  needs: number[];
}

/** Every choice of `size` members that have only `size` keys between them. */
function* tightSets<Member>(
  members: readonly (readonly [Member, readonly number[]])[],
  size: number,
  chosen: Member[] = [],
  keys: number[] = [],
): Generator<[Member[], number[]]> {
  if (chosen.length === size) return yield [chosen, keys.sort((a, b) => a - b)];
  for (let index = 0; index <= members.length - size + chosen.length; index++) {
    const [member, own] = members[index];
    if (own.length < 2 || own.length > size) continue;
    const all = [...keys, ...own.filter((key) => !keys.includes(key))];
    if (all.length <= size) yield* tightSets(members.slice(index + 1), size, [...chosen, member], all);
  }
}

/** The patterns among the candidates of regions in which no digit repeats. */
export class Houses {
  readonly #reasoner: Reasoner;
  readonly #words: Vocabulary;
  readonly #cols: number;
  readonly #houses: House[];
  readonly #housesAt: (House[] | undefined)[] = [];

  constructor({ board, constraints }: Design, reasoner: Reasoner, words: Vocabulary) {
    this.#reasoner = reasoner;
    this.#words = words;
    this.#cols = board.cols;
    this.#houses = constraints.filter(distinct.made).map(({ region, wording }) => {
      const lowest = Math.min(...region.map((cell) => board.lowest[cell]));
      const highest = Math.max(...region.map((cell) => board.highest[cell]));
      const needs = highest - lowest + 1 === region.length ? range(region.length, lowest) : [];
      const house = { region, name: () => wording().name, needs };
      for (const cell of region) (this.#housesAt[cell] ??= []).push(house);
      return house;
    });
  }

  *lockedCandidates(): Scan {
    const words = this.#words;
    for (const house of this.#houses) {
      for (const digit of house.needs) {
        const places = this.#placesOf(digit, house);
        if (places.length < 2) continue;
        const effects = this.#remove(this.#seenByAll(places), [digit]);
        yield this.#found(effects, house.region, this.#gone(house.region, [digit]), () => [
          t`in ${house.name()}, ${digit} can only go in ${words.places(places, 'or')}.`,
          t`whichever it is, ${words.conclusions(effects)}.`,
        ]);
      }
    }
  }

  *nakedSets(size: number): Scan {
    const words = this.#words;
    for (const { region, name } of this.#houses) {
      for (const [cells, digits] of tightSets(
        region.map((cell) => [cell, this.#digitsOf(cell)] as const),
        size,
      )) {
        const effects = this.#remove(
          region.filter((cell) => !cells.includes(cell)),
          digits,
        );
        yield this.#found(effects, cells, this.#gone(cells), () => [
          t`${words.places(cells)} can only hold ${listOf(digits, 'or')}, so they use up these digits in ${name()}.`,
          t`so ${words.conclusions(effects)}.`,
        ]);
      }
      yield;
    }
  }

  *hiddenSets(size: number): Scan {
    const words = this.#words;
    for (const house of this.#houses) {
      const members = house.needs.map((digit) => [digit, this.#placesOf(digit, house)] as const);
      for (const [digits, cells] of tightSets(members, size)) {
        const effects = this.#remove(
          cells,
          house.needs.filter((digit) => !digits.includes(digit)),
        );
        const rest = house.region.filter((cell) => !cells.includes(cell));
        yield this.#found(effects, house.region, this.#gone(rest, digits), () => [
          t`in ${house.name()}, ${listOf(digits)} can only go in ${words.places(cells)}, which leaves no room there for other digits.`,
          t`so ${words.conclusions(effects)}.`,
        ]);
      }
      yield;
    }
  }

  /** X-Wing and Swordfish: a digit's places in some rows lie in as many columns, or the other way round. */
  *fish(size: number): Scan {
    const words = this.#words;
    const rowOf = (cell: Position): number => Math.floor(cell / this.#cols);
    const colOf = (cell: Position): number => cell % this.#cols;
    for (const [along, across] of [
      [rowOf, colOf],
      [colOf, rowOf],
    ]) {
      const lines = this.#houses.filter(({ region }) => region.every((cell) => along(cell) === along(region[0])));
      for (const digit of new Set(lines.flatMap(({ needs }) => needs))) {
        const needy = lines.filter(({ needs }) => needs.includes(digit));
        const members = needy.map((line) => [line, this.#placesOf(digit, line).map(across)] as const);
        for (const [bases, crossings] of tightSets(members, size)) {
          const places = bases.flatMap((line) => this.#placesOf(digit, line));
          const covers = crossings.flatMap((crossing) => {
            const cells = places.filter((cell) => across(cell) === crossing);
            const isCover = ({ region }: House): boolean =>
              cells.every((cell) => region.includes(cell)) && region.every((cell) => across(cell) === crossing);
            return this.#housesAt[cells[0]]?.find(isCover) ?? [];
          });
          // Overlapping grids have rows that share cells, and columns that break off.
          if (covers.length < size || new Set(places).size < places.length) continue;
          const others = covers.flatMap(({ region }) => region).filter((cell) => !places.includes(cell));
          const effects = this.#remove(others, [digit]);
          const names = (houses: House[]): Text => listOf(houses.map(({ name }) => name()));
          yield this.#found(
            effects,
            places,
            this.#gone(
              bases.flatMap(({ region }) => region),
              [digit],
            ),
            () => [
              t`in ${names(bases)}, ${digit} can only go in ${words.places(places, 'or')}.`,
              t`that uses up the ${digit}s of ${names(covers)}, so ${words.conclusions(effects)}.`,
            ],
          );
        }
        yield;
      }
    }
  }

  *xyWings(): Scan {
    const words = this.#words;
    for (let pivot = 0; pivot < this.#housesAt.length; pivot++) {
      const [x, y, more] = this.#digitsOf(pivot);
      if (y === undefined || more !== undefined) continue;
      const peers = this.#seenByAll([pivot]);
      const wingsWith = (digit: number): [Position, number][] =>
        peers.flatMap((cell) => {
          const digits = this.#digitsOf(cell);
          return digits.length === 2 && digits.includes(digit) ? [[cell, digits[0] + digits[1] - digit]] : [];
        });
      for (const [first, z] of wingsWith(x)) {
        for (const [second, other] of wingsWith(y)) {
          if (other !== z) continue;
          const cells = [pivot, first, second];
          const effects = this.#remove(this.#seenByAll([first, second]), [z]);
          const [name, a, b] = cells.map((cell) => words.places([cell]));
          yield this.#found(effects, cells, this.#gone(cells), () => [
            t`${name} is ${x} or ${y}.`,
            t`if it is ${x}, ${a} is left with ${z}; if it is ${y}, ${b} is left with ${z}.`,
            t`either way, ${words.conclusions(effects)}.`,
          ]);
        }
      }
      yield;
    }
  }

  #found(effects: Literal[], area: Region, reason: () => Literal[], tell: () => Text[]): Finding | undefined {
    return effects.length > 0 ? { effects, area, causes: traceBack(this.#reasoner, reason()), tell } : undefined;
  }

  #digitsOf(cell: Position): number[] {
    return this.#reasoner.domainOf(cell).filter((digit) => !this.#reasoner.isFalse(this.#reasoner.is(cell, digit)));
  }

  #placesOf(digit: number, { region }: House): Position[] {
    return region.filter((cell) => !this.#reasoner.isFalse(this.#reasoner.is(cell, digit)));
  }

  /** The other cells that share a house with each of these. */
  #seenByAll(cells: Region): Position[] {
    const sees = (a: Position, b: Position): boolean =>
      a !== b && !!this.#housesAt[a]?.some((house) => this.#housesAt[b]?.includes(house));
    const near = new Set(this.#housesAt[cells[0]]?.flatMap(({ region }) => region));
    return [...near].filter((other) => cells.every((cell) => sees(cell, other)));
  }

  #denials(cells: Region, digits?: readonly number[]): Literal[] {
    return cells.flatMap((cell) =>
      (digits ?? this.#reasoner.domainOf(cell)).map((digit) => not(this.#reasoner.is(cell, digit))),
    );
  }

  #remove(cells: Region, digits: readonly number[]): Literal[] {
    return this.#denials(cells, digits).filter((literal) => this.#reasoner.isOpen(literal));
  }

  /** The candidates that these cells have lost, as a reason to be asked for. */
  #gone(cells: Region, digits?: readonly number[]): () => Literal[] {
    return () => this.#denials(cells, digits).filter((literal) => this.#reasoner.isTrue(literal));
  }
}
