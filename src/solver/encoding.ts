import type { Board } from '../model/board.js';
import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { TRUE, not, type Literal, type Network, type Propagator, type Watcher } from '../model/network.js';
import { MOST_MEMBERS } from './choices.js';
import { Clauses } from './clauses.js';
import { IntList } from './int-list.js';
import { Variables } from './variables.js';
import type { Task } from './work.js';

/** A constraint's index and one of its arguments, packed into a number. */
export type Source = number;

/** Where a conclusion came from. Without a constraint, it follows from a position holding exactly one value. */
export interface Origin {
  constraint?: Constraint;
  argument?: string;
}

export const NO_TAG = -0x80000000;

/** Enough for most puzzles, as growing an array costs more than filling it. */
const ROOM_PER_VARIABLE = 6;
/** Every decision copies the state of all choices, so only boards up to this many cells have any. */
const MOST_CELLS_FOR_CHOICES = 625;
const ARGUMENT_BITS = 8;
const POSITIONS_PER_SLICE = 64;

/** Collects what the rules state. An `Engine` then runs it. */
export class Encoding implements Network {
  readonly board: Board;
  readonly isForSearch: boolean;
  readonly variables: Variables;
  readonly clauses: Clauses;
  /** The at-most-one groups, laid out like clauses. */
  readonly groups: Clauses;
  /** The exactly-one groups, likewise. Hints have none, as they tell the two halves apart. */
  readonly choices: Clauses;
  readonly propagators: Propagator[] = [];
  readonly propagatorSources: Source[] = [];
  /** Pairs of a propagator's index and a tag. */
  readonly alarms = new IntList();
  /** Pairs of a literal and the offset of its alarm. */
  readonly literalAlarms = new IntList();
  /** Pairs of a position and the offset of its alarm. */
  readonly positionAlarms = new IntList();
  readonly #constraints: (Constraint | undefined)[] = [undefined];
  readonly #arguments: (string | undefined)[] = [undefined];
  readonly #hasChoices: boolean;
  #source: Source = 0;

  constructor(board: Board, { isForSearch = false } = {}) {
    this.board = board;
    this.isForSearch = isForSearch;
    this.variables = new Variables(board);
    this.#hasChoices = isForSearch && board.rows * board.cols <= MOST_CELLS_FOR_CHOICES;
    const room = ROOM_PER_VARIABLE * this.variables.count;
    this.clauses = new Clauses(this.#hasChoices ? 0 : 2 * room);
    this.groups = new Clauses(this.#hasChoices ? 0 : room);
    this.choices = new Clauses(this.#hasChoices ? room : 0);
    for (let position = 0; position < board.size; position++) this.#postOneValue(position);
  }

  post(constraint: Constraint): void {
    this.#source = (this.#constraints.push(constraint) - 1) << ARGUMENT_BITS;
    constraint.rule.post(constraint, this);
    this.#source = 0;
  }

  *postAll(constraints: readonly Constraint[]): Task<void> {
    let posted = 0;
    for (const constraint of constraints) {
      this.post(constraint);
      posted += constraint.region.length;
      if (posted < POSITIONS_PER_SLICE) continue;
      posted = 0;
      yield;
    }
  }

  originOf(source: Source): Origin {
    return {
      constraint: this.#constraints[source >> ARGUMENT_BITS],
      argument: this.#arguments[source % (1 << ARGUMENT_BITS)],
    };
  }

  is(position: Position, value: number): Literal {
    return this.variables.is(position, value);
  }

  newFlag(): Literal {
    return this.variables.addFlag();
  }

  newNumber(lowest: number, highest: number): Position {
    const position = this.variables.addNumber(lowest, highest);
    this.#postOneValue(position);
    return position;
  }

  argue(argument: string): void {
    let index = this.#arguments.indexOf(argument);
    if (index < 0) index = this.#arguments.push(argument) - 1;
    this.#source = ((this.#source >> ARGUMENT_BITS) << ARGUMENT_BITS) | index;
  }

  atLeastOne(literals: readonly Literal[]): void {
    this.clauses.addSimplified(literals, this.#source);
  }

  atMostOne(literals: readonly Literal[]): void {
    if (this.groups.addSimplified(literals, this.#source)) return;
    const certain = literals.indexOf(TRUE);
    literals.forEach((literal, at) => at !== certain && this.atLeastOne([not(literal)]));
  }

  exactlyOne(literals: readonly Literal[]): void {
    const { memory } = this.choices;
    const choice = memory.length;
    if (this.#hasChoices && literals.length <= MOST_MEMBERS && this.choices.addSimplified(literals, this.#source)) {
      if (memory.items[choice] > 1) return;
      memory.length = choice;
    }
    this.atMostOne(literals);
    this.atLeastOne(literals);
  }

  add(propagator: Propagator): Watcher {
    const index = this.propagators.push(propagator) - 1;
    this.propagatorSources.push(this.#source);
    const setAlarm = (list: IntList, key: number, tag: number): void => {
      list.push(key);
      list.push(this.alarms.length);
      this.alarms.push(index);
      this.alarms.push(tag);
    };
    return {
      onTrue: (literal, tag = NO_TAG) => setAlarm(this.literalAlarms, literal, tag),
      onChange: (position, tag = NO_TAG) => setAlarm(this.positionAlarms, position, tag),
    };
  }

  #postOneValue(position: Position): void {
    const lowest = this.variables.lowest(position);
    const highest = this.variables.highest(position);
    if (highest - lowest < 2) return;
    const values: Literal[] = [];
    for (let value = lowest; value <= highest; value++) values.push(this.is(position, value));
    this.exactlyOne(values);
  }
}
