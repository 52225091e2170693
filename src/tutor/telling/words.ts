import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { penAt, valueName, type Design } from '../../model/puzzle.js';
import { namesOf } from './places.js';
import type { Reasoner } from '../techniques/reasoning/reasoner.js';
import { clauses, type Vocabulary } from '../techniques/vocabulary.js';

const MOST_NAMED = 10;

/** Says the same of some places. `each` is for a value such as "a bulb", which only fits one place at a time. */
type Verb = (places: Text, value: Text, number: 'one' | 'many' | 'each') => Text;

/** Whether anyone can see that a candidate is gone, so that it need not be listed among those that are left. */
export type IsGone = (position: Position, value: number) => boolean;

const IS: Verb = (places, value, number) => {
  if (number === 'one') return t`${places} is ${value}`;
  return number === 'many' ? t`${places} are ${value}` : t`${places} are each ${value}`;
};

const MUST_BE: Verb = (places, value, number) => {
  // "Must be not on the loop" is no English.
  const [, denied] = /^not (.*)/.exec(say(value)) ?? [];
  if (denied) return t`${places} cannot be ${denied}`;
  return number === 'each' ? t`${places} must each be ${value}` : t`${places} must be ${value}`;
};

const CAN_ONLY_BE: Verb = (places, value) => t`${places} can only be ${value}`;
const CANNOT_BE: Verb = (places, value) => t`${places} cannot be ${value}`;

/** Puts positions and statements about them into the genre's words. */
export class Words implements Vocabulary {
  readonly #puzzle: Design & { standIn?: number };
  readonly #reasoner: Reasoner;

  constructor(puzzle: Design, reasoner: Reasoner) {
    this.#puzzle = puzzle;
    this.#reasoner = reasoner;
  }

  valueAt(position: Position, value: number): Text {
    return value === this.#puzzle.standIn ? t`${value} or more` : valueName(this.#puzzle, position, value);
  }

  places(region: Region, joiner?: 'or'): Text {
    const names = namesOf(this.#puzzle, region, !joiner);
    const isLong = names.length > MOST_NAMED + 1;
    return listOf(isLong ? [...names.slice(0, MOST_NAMED), t`the others highlighted`] : names, joiner);
  }

  ruleOf({ wording }: Constraint, argument = 'count-reached'): Text {
    const { demand, because } = wording();
    return because?.[argument] ?? demand;
  }

  facts(literals: readonly Literal[]): Text {
    return this.#state(literals, IS);
  }

  conclusions(literals: readonly Literal[], isGone?: IsGone): Text {
    return this.#state(literals, MUST_BE, isGone);
  }

  /** The place and the value that a statement is about. */
  subjectOf(literal: Literal): [place: Text, value: Text] {
    const { variables } = this.#reasoner;
    const position = variables.positionOf(literal);
    return [this.places([position]), this.valueAt(position, variables.valueOf(literal))];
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
    const positions = literals.map((literal) => this.#reasoner.variables.positionOf(literal));
    const alike = new Map<string, { verb: Verb; value: Text; region: Position[] }>();
    for (const position of new Set(positions.sort((a, b) => a - b))) {
      const [verb, value] = this.#claimAt(position, literals, placing, isGone);
      const key = say(verb('', value, 'one'));
      const group = alike.get(key) ?? { verb, value, region: [] };
      group.region.push(position);
      alike.set(key, group);
    }
    return clauses(
      [...alike.values()].map(({ verb, value, region }) =>
        verb(this.places(region), value, this.#numberOf(region, value)),
      ),
    );
  }

  /** The shortest way to say what some statements leave to one position. */
  #claimAt(position: Position, literals: readonly Literal[], placing: Verb, isGone?: IsGone): [Verb, Text] {
    const { variables } = this.#reasoner;
    const named = (values: number[]): Text =>
      listOf(
        values.map((one) => this.valueAt(position, one)),
        'or',
      );
    const allowed = this.valuesLeft(position, literals);
    const isPlaced = literals.some((one) => variables.positionOf(one) === position && variables.commits(one));
    if (isPlaced) return [placing, named(allowed)];
    const lost = this.#reasoner.domainOf(position).filter((value) => !allowed.includes(value));
    const left = allowed.filter((value) => !isGone?.(position, value));
    if (left.length === 1 || left.length < lost.length) return [CAN_ONLY_BE, named(left)];
    // Of bridges, "not a single" would be read as none.
    if (lost[0] < 2 && penAt(this.#puzzle, position)?.type === 'lines') {
      return [placing, lost[0] ? t`either ${named(left)}` : t`at least ${named([1])}`];
    }
    return [CANNOT_BE, named(lost)];
  }

  #numberOf(region: Region, value: Text): Parameters<Verb>[2] {
    if (namesOf(this.#puzzle, region, false).length < 2) return 'one';
    return /^an? /.test(say(value)) ? 'each' : 'many';
  }
}
