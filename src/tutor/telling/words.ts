import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { penAt, valueName, type Design } from '../../model/puzzle.js';
import type { Variables } from '../../solver/variables.js';
import { orBriefly } from './brevity.js';
import { finishedPiece, joinClauses } from './joins.js';
import { namesOf } from './places.js';
import type { Reasoner } from '../techniques/reasoning/reasoner.js';
import { clauses, inWords, type Vocabulary } from '../techniques/vocabulary.js';

const MOST_NAMED = 10;
/** How many places and clauses a list keeps in a text that is too long. */
const FEW_NAMED = 3;
const FEW_CLAUSES = 2;

/** Says the same of some places. */
type Verb = (places: Text, value: Text, isPlural: boolean) => Text;

/** Whether anyone can see that a candidate is gone, so that it need not be listed among those that are left. */
export type IsGone = (position: Position, value: number) => boolean;

/** A place has a bulb or a bridge, but it is shaded or a 5. */
const isThing = (value: Text): boolean => /^(at least )?an? /.test(say(value));

const IS: Verb = (places, value, isPlural) => {
  if (isThing(value)) return isPlural ? t`${places} each have ${value}` : t`${places} has ${value}`;
  return isPlural ? t`${places} are ${value}` : t`${places} is ${value}`;
};

const MUST_BE: Verb = (places, value, isPlural) => {
  // "Must be not on the loop" is no English.
  const [, denied] = /^not (.*)/.exec(say(value)) ?? [];
  if (denied) return t`${places} cannot be ${denied}`;
  if (!isThing(value)) return t`${places} must be ${value}`;
  return isPlural ? t`${places} must each have ${value}` : t`${places} must have ${value}`;
};

const CAN_ONLY_BE: Verb = (places, value) =>
  isThing(value) ? t`${places} can only have ${value}` : t`${places} can only be ${value}`;

const CANNOT_BE: Verb = (places, value) =>
  isThing(value) ? t`${places} cannot have ${value}` : t`${places} cannot be ${value}`;

/** How statements are put. */
interface Manner {
  placing: Verb;
  isGone?: IsGone;
  /** It names the values that are ruled out, even if fewer are left. */
  denies?: boolean;
}

/** Puts positions and statements about them into the genre's words. */
export class Words implements Vocabulary {
  readonly #puzzle: Design & { standIn?: number };
  readonly #reasoner: Reasoner;

  constructor(puzzle: Design, reasoner: Reasoner) {
    this.#puzzle = puzzle;
    this.#reasoner = reasoner;
  }

  get variables(): Variables {
    return this.#reasoner.variables;
  }

  /** Whether lines are borders, and people speak of the cells that belong together. */
  get joinsCells(): boolean {
    return this.#puzzle.pens.some((pen) => pen.type === 'lines' && pen.joinsCells);
  }

  valueAt(position: Position, value: number): Text {
    return value === this.#puzzle.standIn ? t`${value} or more` : valueName(this.#puzzle, position, value);
  }

  places(region: Region, joiner?: 'or'): Text {
    const names = namesOf(this.#puzzle, region, !joiner);
    const upTo = (most: number): Text =>
      listOf(names.length > most + 2 ? [...names.slice(0, most), t`the others highlighted`] : names, joiner);
    return orBriefly(upTo(MOST_NAMED), 'lists', upTo(FEW_NAMED));
  }

  ruleOf({ wording }: Constraint, argument = 'count-reached'): Text {
    const { name, demand, because } = wording();
    return orBriefly(because?.[argument] ?? demand, 'rules', t`see ${name}`);
  }

  facts(literals: readonly Literal[]): Text {
    return this.#state(literals, { placing: IS });
  }

  conclusions(literals: readonly Literal[], isGone?: IsGone): Text {
    const all = this.#state(literals, { placing: MUST_BE, isGone });
    return literals.length > 1 ? orBriefly(all, 'effects', t`the marks shown follow`) : all;
  }

  /** Parts what a rule concludes from the last digits that this leaves, which its reason does not speak of. */
  split(effects: readonly Literal[]): [concluded: Literal[], left: Literal[]] {
    const { variables } = this;
    const narrowed = new Set(effects.filter((one) => !variables.commits(one)).map((one) => variables.positionOf(one)));
    const isLeft = (effect: Literal): boolean => {
      const position = variables.positionOf(effect);
      return variables.commits(effect) && narrowed.has(position) && penAt(this.#puzzle, position)?.type !== 'lines';
    };
    return [effects.filter((effect) => !isLeft(effect)), effects.filter(isLeft)];
  }

  /** Conclusions that a reason is given for. It is the reason for what is ruled out, and not for what is left. */
  claims(literals: readonly Literal[], mood: 'is' | 'must'): Text {
    return this.#state(literals, { placing: mood === 'is' ? IS : MUST_BE, denies: true });
  }

  someOf(amount: number, literals: readonly Literal[]): Text {
    const places = this.places(literals.map((literal) => this.variables.positionOf(literal)));
    const [, value] = this.subjectOf(literals[0]);
    return MUST_BE(t`${inWords(amount)} of ${places}`, value, false);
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

  #state(literals: readonly Literal[], manner: Manner): Text {
    if (!this.joinsCells) return this.#stateByPlace(literals, manner);
    const finished = manner.placing === MUST_BE && this.#pieceFinishedBy(literals);
    if (finished) return finished;
    const [joins, borders] = [0, 1].map((mark) =>
      literals.map((one) => this.variables.positionOf(one)).filter((at) => this.valuesLeft(at, literals)[0] === mark),
    );
    const [said, left] = joinClauses(this.#puzzle.board, joins, borders, manner.placing === IS);
    const rest = literals.filter((literal) => left.includes(this.variables.positionOf(literal)));
    return clauses(rest.length > 0 ? [...said, this.#stateByPlace(rest, manner)] : said);
  }

  #pieceFinishedBy(literals: readonly Literal[]): Text | undefined {
    const reasoner = this.#reasoner;
    if (!literals.every((literal) => reasoner.isTrue(literal))) return undefined;
    const end = Math.max(...literals.map((literal) => reasoner.timeOf(literal))) + 1;
    const edges = literals.map((literal) => this.variables.positionOf(literal));
    return finishedPiece(this.#puzzle.board, edges, (edge) => reasoner.markBefore(edge, end));
  }

  #stateByPlace(literals: readonly Literal[], manner: Manner): Text {
    const literalsAt = new Map<Position, Literal[]>();
    for (const literal of literals) {
      const position = this.variables.positionOf(literal);
      literalsAt.set(position, [...(literalsAt.get(position) ?? []), literal]);
    }
    const alike = new Map<string, { verb: Verb; value: Text; region: Position[] }>();
    for (const [position, own] of [...literalsAt].sort(([a], [b]) => a - b)) {
      const [verb, value] = this.#claimAt(position, own, manner);
      const key = say(verb('', value, false));
      const group = alike.get(key) ?? { verb, value, region: [] };
      group.region.push(position);
      alike.set(key, group);
    }
    const all = [...alike.values()].map(({ verb, value, region }) =>
      verb(this.places(region), value, namesOf(this.#puzzle, region, false).length > 1),
    );
    if (all.length <= FEW_CLAUSES + 1) return clauses(all);
    return orBriefly(clauses(all), 'lists', clauses([...all.slice(0, FEW_CLAUSES), t`so on as highlighted`]));
  }

  /** The shortest way to say what the statements about one position leave to it. */
  #claimAt(position: Position, literals: readonly Literal[], { placing, isGone, denies }: Manner): [Verb, Text] {
    const { variables } = this.#reasoner;
    const named = (values: number[]): Text =>
      listOf(
        values.map((one) => this.valueAt(position, one)),
        'or',
      );
    const allowed = this.valuesLeft(position, literals);
    if (literals.some((one) => variables.commits(one))) return [placing, named(allowed)];
    const lost = this.#reasoner.domainOf(position).filter((value) => !allowed.includes(value));
    const left = allowed.filter((value) => !isGone?.(position, value));
    const isLine = penAt(this.#puzzle, position)?.type === 'lines';
    const isShorter = left.length === 1 || left.length < lost.length;
    if (isShorter && (isLine || !denies)) return [CAN_ONLY_BE, named(left)];
    // Of bridges, "not a single" would be read as none.
    if (lost[0] < 2 && isLine) {
      return [placing, lost[0] ? t`either ${named(left)}` : t`at least ${named([1])}`];
    }
    return [CANNOT_BE, named(lost)];
  }
}
