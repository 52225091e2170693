import type { Constraint } from '../../../model/constraint.js';
import { blankValues, type Values } from '../../../model/marks.js';
import { listOf, t, type Text } from '../../../model/phrase.js';
import type { Design } from '../../../model/puzzle.js';
import { arithmetic } from '../../../rules/sums/arithmetic.js';
import { sum } from '../../../rules/sums/sum.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import type { House, Houses } from './houses.js';

/** A cage whose candidates can be combined in more ways than this is not looked through. */
const MOST_FILLINGS = 1500;
const MOST_NAMED = 3;

/** A digit for each cell of a cage. */
type Filling = readonly number[];

/** A cage that needs a digit within one house takes it from the rest of that house. */
export class Cages {
  readonly #houses: Houses;
  readonly #cages: Constraint[];
  readonly #values: Values;
  /** The candidates that each cage had when it last had nothing to say. */
  readonly #spent = new Map<Constraint, string>();

  constructor({ board, constraints }: Design, houses: Houses) {
    const isInHouses = ({ region }: Constraint): boolean => region.every((cell) => houses.at(cell).length > 0);
    const cages: Constraint[] = [...constraints.filter(sum.made), ...constraints.filter(arithmetic.made)];
    this.#houses = houses;
    this.#cages = cages.filter(isInHouses).filter(({ region }) => new Set(region).size === region.length);
    this.#values = blankValues(board);
  }

  *lockedDigits(): Scan {
    const houses = this.#houses;
    for (const cage of this.#cages) {
      yield;
      const around = this.#housesAround(cage);
      if (around.length === 0) continue;
      const choices = cage.region.map((cell) => houses.digitsOf(cell));
      const state = choices.join(' ');
      const size = choices.reduce((product, { length }) => product * length, 1);
      if (size === 1 || size > MOST_FILLINGS || this.#spent.get(cage) === state) continue;
      const fillings: Filling[] = [];
      for (const filling of this.#fillingsOf(cage, choices)) {
        if (filling) fillings.push(filling);
        yield;
      }
      for (const house of around) yield this.#lockedIn(house, cage, fillings);
      this.#spent.set(cage, state);
    }
  }

  /** The houses that have several cells in a cage, and some outside. */
  #housesAround({ region }: Constraint): House[] {
    return [...new Set(region.flatMap((cell) => this.#houses.at(cell)))].filter((house) => {
      const { length } = house.region.filter((cell) => region.includes(cell));
      return length > 1 && length < house.region.length;
    });
  }

  /** Gives undefined for each one that breaks the cage's rule, so that the caller can pause. */
  *#fillingsOf(cage: Constraint, choices: number[][], digits: Filling = []): Generator<Filling | undefined> {
    const { region, rule } = cage;
    if (digits.length === region.length) {
      region.forEach((cell, place) => (this.#values[cell] = digits[place]));
      return yield rule.check(cage, this.#values).length === 0 ? digits : undefined;
    }
    const cell = region[digits.length];
    for (const digit of choices[digits.length]) {
      const repeats = digits.some((other, place) => other === digit && this.#houses.sees(cell, region[place]));
      if (!repeats) yield* this.#fillingsOf(cage, choices, [...digits, digit]);
    }
  }

  #lockedIn(house: House, cage: Constraint, fillings: readonly Filling[]): Finding | undefined {
    const houses = this.#houses;
    const { region } = cage;
    const isInside = region.map((cell) => house.region.includes(cell));
    const holds = (filling: Filling, digit: number): boolean =>
      filling.some((other, place) => other === digit && isInside[place]);
    const rest = house.region.filter((cell) => !region.includes(cell));
    const digits = [...new Set(fillings[0])]
      .filter((digit) => fillings.every((filling) => holds(filling, digit)) && houses.remove(rest, [digit]).length > 0)
      .sort((a, b) => a - b);
    if (digits.length === 0) return undefined;
    return houses.finding(houses.remove(rest, digits), region, houses.whyGone(region), (outcome) => [
      ...this.#tell(cage, fillings, t`it has ${listOf(digits)} in ${house.name()}`),
      t`so ${outcome}.`,
    ]);
  }

  #tell(cage: Constraint, fillings: readonly Filling[], claim: Text): Text[] {
    const { name } = cage.wording();
    const sets = new Set(fillings.map((filling) => `{${[...filling].sort((a, b) => a - b).join(', ')}}`));
    // A sum with weights may be one of several along a line, whose digits are then more than these.
    const isWhole = !(sum.made(cage) && cage.weights);
    if (!isWhole || sets.size > MOST_NAMED) return [t`however ${name} is filled from its candidates, ${claim}.`];
    return [t`the candidates of ${name} leave ${listOf([...sets].sort(), 'or')}.`, t`however it is filled, ${claim}.`];
  }
}
