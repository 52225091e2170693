import { TRUE, not, type Literal } from '../../../model/network.js';
import { NO_ITEM, type Item } from '../../../solver/agenda.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import { BY_SIDES } from '../rules.js';
import type { RuleTest } from './roles.js';

/**
 * Follows a supposition by the rules that a pattern names, and in its order. Clauses keep no state, so any of them may
 * run. Propagators run only up to the rank at which they have nothing left to say.
 */
export class Trial {
  readonly #reasoner: Reasoner;
  readonly #origins: (Origin | undefined)[] = [];
  /** The items that may have something to say, with the tags that woke them. */
  readonly #waiting = new Map<Item, number[] | undefined>();
  /** Those of them that belong to the stage that is running. */
  readonly #due = new Set<Item>();
  #isInStage: RuleTest = () => false;
  /** The first literal on the trail that has woken nothing yet. */
  #heard = 0;
  #rank = 0;

  constructor(reasoner: Reasoner) {
    this.#reasoner = reasoner;
  }

  /** Supposes some open literals, until `end`. */
  begin(supposed: readonly Literal[], rank: number): void {
    const reasoner = this.#reasoner;
    this.#rank = rank;
    this.#heard = reasoner.trail.length;
    this.#isInStage = () => false;
    reasoner.suppose(TRUE, rank);
    for (const literal of supposed) reasoner.accept(literal);
    this.#runDue();
  }

  end(): void {
    this.#waiting.clear();
    this.#due.clear();
    this.#reasoner.retract();
  }

  /** Has the clauses that speak of these literals looked at, as they may not have had their turn yet. */
  recall(literals: readonly Literal[]): void {
    for (const literal of literals) {
      this.#wakeClauses(literal, false);
      this.#wakeClauses(not(literal), false);
    }
  }

  /** Lets some rules take one step from what is known. Returns whether they found anything, short of a clash. */
  stage(isInStage: RuleTest): boolean {
    const { trail } = this.#reasoner;
    const before = trail.length;
    this.#isInStage = isInStage;
    for (const item of this.#waiting.keys()) if (isInStage(this.#originOf(item))) this.#due.add(item);
    this.#runDue();
    return trail.length > before && !this.#reasoner.clash;
  }

  #runDue(): void {
    this.#hear();
    for (const item of this.#due) {
      if (this.#reasoner.isPropagator(item)) this.#runClausesBehind(item);
      if (this.#reasoner.clash) return;
      this.#run(item);
    }
  }

  /** A propagator may count on its own rule's clauses. */
  #runClausesBehind(propagator: Item): void {
    const reasoner = this.#reasoner;
    const { constraint } = this.#originOf(propagator);
    for (const item of this.#waiting.keys()) {
      if (reasoner.clash) return;
      if (!reasoner.isPropagator(item) && this.#originOf(item).constraint === constraint) this.#run(item);
    }
  }

  #run(item: Item): void {
    const tags = this.#waiting.get(item);
    this.#waiting.delete(item);
    this.#due.delete(item);
    if (this.#reasoner.run(item, tags)) this.#hear();
  }

  /** A new mark is left for the next stage, but a helper variable is part of the step that found it. */
  #hear(): void {
    const reasoner = this.#reasoner;
    const { schedule, trail } = reasoner;
    while (this.#heard < trail.length) {
      const literal = trail.literals[this.#heard++];
      const isHelper = reasoner.isHelper(literal);
      this.#wakeClauses(literal, isHelper);
      schedule.alarm(literal);
      for (let item = schedule.peek(this.#rank); item !== NO_ITEM; item = schedule.peek(this.#rank)) {
        this.#wake(item, isHelper, [...(this.#waiting.get(item) ?? []), ...schedule.take(item)]);
      }
    }
  }

  #wakeClauses(literal: Literal, joinsStage: boolean): void {
    const { starts, items } = this.#reasoner.schedule.items.readers;
    for (let at = starts[literal]; at < starts[literal + 1]; at++) {
      // Counting a loop's inside and outside is a hard technique, and would only cloud a proof.
      if (this.#originOf(items[at]).argument !== BY_SIDES) this.#wake(items[at], joinsStage);
    }
  }

  #wake(item: Item, joinsStage: boolean, tags?: number[]): void {
    this.#waiting.set(item, tags);
    const origin = this.#originOf(item);
    const goesWithoutSaying = !origin.constraint || this.#reasoner.schedule.isBookkeeping(item);
    if (goesWithoutSaying || (joinsStage && this.#isInStage(origin))) this.#due.add(item);
  }

  /** Some propagators have several arguments, and only a conclusion tells which was used. */
  #originOf(item: Item): Origin {
    const { encoding, schedule } = this.#reasoner;
    let origin = this.#origins[item];
    if (!origin) {
      origin = this.#origins[item] = encoding.originOf(schedule.items.sources[item]);
      if (encoding.propagators[item]?.argument) origin.argument = undefined;
    }
    return origin;
  }
}
