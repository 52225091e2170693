import type { Constraint } from '../model/constraint.js';
import type { Position, Region } from '../model/coord.js';
import type { Literal } from '../model/network.js';
import { listOf, say, t, type Text } from '../model/phrase.js';
import { penAt, valueName, type Design } from '../model/puzzle.js';
import { namesOf } from './places.js';
import type { Reasoner } from './reasoner.js';

const MOST_NAMED = 10;

/** Says the same of some places. `each` is for a value such as "a bulb", which only fits one place at a time. */
type Verb = (places: Text, value: Text, number: 'one' | 'many' | 'each') => Text;

/** Whether anyone can see that a candidate is gone, so that it need not be listed among those that are left. */
export type IsGone = (position: Position, value: number) => boolean;

const IS: Verb = (places, value, number) =>
  number === 'one'
    ? t`${places} is ${value}`
    : number === 'many'
      ? t`${places} are ${value}`
      : t`${places} are each ${value}`;

const MUST_BE: Verb = (places, value, number) => {
  // "Must be not on the loop" is no English.
  const [, denied] = /^not (.*)/.exec(say(value)) ?? [];
  if (denied) return t`${places} cannot be ${denied}`;
  return number === 'each' ? t`${places} must each be ${value}` : t`${places} must be ${value}`;
};

const CAN_ONLY_BE: Verb = (places, value) => t`${places} can only be ${value}`;
const CANNOT_BE: Verb = (places, value) => t`${places} cannot be ${value}`;

/** "a, b, and c", for clauses that may have an "and" of their own. */
export function clauses(parts: readonly Text[]): Text {
  return parts.reduce((all, part, at) => (at < parts.length - 1 ? t`${all}, ${part}` : t`${all}, and ${part}`));
}

/** Puts positions and statements about them into the genre's words. */
export class Words {
  readonly #puzzle: Design & { standIn?: number };
  readonly #reasoner: Reasoner;

  constructor(puzzle: Design, reasoner: Reasoner) {
    this.#puzzle = puzzle;
    this.#reasoner = reasoner;
  }

  valueAt(position: Position, value: number): Text {
    return value === this.#puzzle.standIn ? t`${value} or more` : valueName(this.#puzzle, position, value);
  }

  /** "r1c1, r1c2 and r2c4 to r2c9". */
  places(region: Region, joiner?: 'or'): Text {
    const names = namesOf(this.#puzzle, region, !joiner);
    const isLong = names.length > MOST_NAMED + 1;
    return listOf(isLong ? [...names.slice(0, MOST_NAMED), t`the others highlighted`] : names, joiner);
  }

  /** A rule in a few words, to stand in brackets. */
  ruleOf({ wording }: Constraint, argument = 'count-reached'): Text {
    const { demand, because } = wording();
    return because?.[argument] ?? demand;
  }

  /** "r1c1 is 5, and r1c2 cannot be 3". */
  facts(literals: readonly Literal[]): Text {
    return this.#state(literals, IS);
  }

  /** "r1c1 must be 5, and r1c2 cannot be 3". */
  conclusions(literals: readonly Literal[], isGone?: IsGone): Text {
    return this.#state(literals, MUST_BE, isGone);
  }

  /** The values that some statements leave to a position. */
  valuesLeft(position: Position, literals: readonly Literal[]): number[] {
    const { variables } = this.#reasoner;
    const own = literals.filter((literal) => variables.positionOf(literal) === position);
    return this.#reasoner
      .domainOf(position)
      .filter((value) => own.every((literal) => (variables.valueOf(literal) === value) === variables.commits(literal)));
  }

  #state(literals: readonly Literal[], placing: Verb, isGone?: IsGone): Text {
    const { variables } = this.#reasoner;
    const positions = literals.map((literal) => variables.positionOf(literal));
    const placed = new Set(positions.filter((_, index) => variables.commits(literals[index])));
    const alike = new Map<string, { verb: Verb; value: Text; region: Position[] }>();
    for (const position of new Set([...positions].sort((a, b) => a - b))) {
      const allowed = this.valuesLeft(position, literals);
      const lost = this.#reasoner.domainOf(position).filter((value) => !allowed.includes(value));
      const left = allowed.filter((value) => placed.has(position) || !isGone?.(position, value));
      const named = (values: number[]): Text =>
        listOf(
          values.map((one) => this.valueAt(position, one)),
          'or',
        );
      let [verb, value] = [CANNOT_BE, named(lost)];
      if (placed.has(position)) [verb, value] = [placing, named(left)];
      else if (left.length === 1 || left.length < lost.length) [verb, value] = [CAN_ONLY_BE, named(left)];
      // Of bridges, "not a single" would be read as none.
      else if (lost[0] < 2 && penAt(this.#puzzle, position)?.type === 'lines') {
        [verb, value] = [placing, lost[0] ? t`either ${named(left)}` : t`at least ${named([1])}`];
      }
      const key = say(verb('', value, 'one'));
      const group = alike.get(key) ?? { verb, value, region: [] };
      group.region.push(position);
      alike.set(key, group);
    }
    return clauses(
      [...alike.values()].map(({ verb, value, region }) => {
        const isOne = namesOf(this.#puzzle, region, false).length < 2;
        return verb(this.places(region), value, isOne ? 'one' : /^an? /.test(say(value)) ? 'each' : 'many');
      }),
    );
  }
}
