// What the ways from one placed number to the next say.
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { t, type Text } from '../../../model/phrase.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import type { Vocabulary } from '../vocabulary.js';
import { choiceOf, sparing, type Choice } from './choices.js';
import type { Anchor, Gap } from './gap.js';
import type { Path } from './path.js';

/** Draws one kind of conclusion from the routes that are left. */
type Conclude = (choice?: Choice) => Finding | undefined;

export class Routes {
  readonly #path: Path;
  readonly #words: Vocabulary;

  constructor(path: Path, words: Vocabulary) {
    this.#path = path;
    this.#words = words;
  }

  /** A placed number has one cell beside it that can take the next. */
  *nextNumbers(): Scan {
    for (const gap of this.#path.gaps()) {
      const { start, end, values } = gap;
      yield this.#nextTo(gap, start, values[0], end) ?? (end && this.#nextTo(gap, end, values[gap.length - 1], start));
    }
  }

  /** All the routes of a gap put a number in the same cell. */
  *agreements(): Scan {
    for (const gap of this.#path.gaps()) yield this.#placing(choiceOf(this.#path, gap));
  }

  /** The same, of the routes that take in the cells which only this gap can reach. */
  *loneCells(): Scan {
    for (const gap of this.#path.gaps()) yield* this.#withLoneCells(gap, this.#placing);
  }

  /** A gap needs a cell for itself, or has no use for it. */
  *claims(): Scan {
    for (const conclude of [this.#keeping, this.#leaving]) {
      for (const gap of this.#path.gaps()) {
        yield conclude(choiceOf(this.#path, gap));
        yield* this.#withLoneCells(gap, conclude);
      }
    }
  }

  /** Some routes of a gap would leave another gap none. It is told without lone cells where it can be. */
  *crossings(): Scan {
    const path = this.#path;
    for (const usesLoneCells of [false, true]) {
      const choices: Choice[] = [];
      for (const gap of path.gaps()) {
        const choice = choiceOf(path, gap, usesLoneCells ? path.loneCellsOf(gap) : []);
        yield void (choice && choices.push(choice));
      }
      for (const choice of choices) {
        const rivals = new Set([...choice.gap.reach.keys()].flatMap((cell) => path.rivalsAt(cell, choice.gap)));
        for (const spared of choices.filter(({ gap }) => rivals.has(gap))) {
          const left = sparing(choice, spared);
          yield this.#placing(left) ?? this.#keeping(left) ?? this.#leaving(left);
        }
      }
    }
  }

  #nextTo(gap: Gap, anchor: Anchor, value: number, goal?: Anchor): Finding | undefined {
    const { placed, reasoner, neighboursOf } = this.#path;
    const around = neighboursOf(anchor.cell);
    const places = around.filter((cell) => gap.reach.get(cell)?.includes(value));
    if (places.length !== 1) return undefined;
    const effects = [reasoner.is(places[0], value)];
    const touching = t`the ${value} must touch the ${anchor.value} at ${this.#words.places([anchor.cell])}`;
    const findingBy = (reason: Text, causes: Literal[]): Finding => ({
      effects,
      causes,
      area: [],
      tell: () => [reason, t`so ${this.#words.conclusions(effects)}.`],
    });
    const numbers = [...placed].filter(([cell]) => cell === anchor.cell || around.includes(cell));
    if (numbers.length === around.length) {
      const filled = numbers.map(([cell, number]) => reasoner.is(cell, number));
      return findingBy(t`${touching}, which has only one free cell beside it.`, filled);
    }
    const struck = gap.struckFrom(around).filter((denial) => reasoner.variables.valueOf(denial) === value);
    const causes = [...gap.numbersInTheWay(), ...struck];
    if (goal && gap.length === 1 && struck.length === 0) {
      return findingBy(
        t`the ${value} must touch both the ${anchor.value} and the ${goal.value}, and only one free cell does.`,
        causes,
      );
    }
    const which = goal && struck.length === 0 ? t`is near enough to the ${goal.value}` : t`is left for it`;
    return findingBy(t`${touching}, and only one cell there ${which}.`, causes);
  }

  /** What follows from the cells that only one gap can reach, told with as few of them as will do. */
  *#withLoneCells(gap: Gap, conclude: Conclude): Scan {
    let needed = this.#path.loneCellsOf(gap);
    let found = needed.length > 0 ? conclude(choiceOf(this.#path, gap, needed)) : undefined;
    for (const cell of found ? needed : []) {
      yield;
      const fewer = needed.filter((other) => other !== cell);
      const simpler = conclude(choiceOf(this.#path, gap, fewer));
      if (simpler?.effects.length === found?.effects.length) [needed, found] = [fewer, simpler];
    }
    yield found;
  }

  readonly #placing: Conclude = (choice) => {
    if (!choice) return undefined;
    const { gap, routes, name } = choice;
    const [first] = routes;
    const cells = first.filter((cell, index) => routes.every((route) => route[index] === cell));
    const effects = cells.map((cell) => this.#path.reasoner.is(cell, gap.values[first.indexOf(cell)]));
    return this.#finding(choice, effects, () => [
      routes.length === 1
        ? t`there is only one ${name}.`
        : t`every ${name} has the same ${cells.length === 1 ? t`number` : t`numbers`} in ${this.#words.places(cells)}.`,
      t`so ${this.#words.conclusions(effects)}.`,
    ]);
  };

  readonly #keeping: Conclude = (choice) => {
    if (!choice) return undefined;
    const { gap, routes, name } = choice;
    const rivalsAt = (cell: Position): Gap[] => this.#path.rivalsAt(cell, gap);
    const cells = routes[0].filter(
      (cell) => rivalsAt(cell).length > 0 && routes.every((route) => route.includes(cell)),
    );
    const effects = cells.flatMap((cell) => rivalsAt(cell).flatMap((rival) => this.#strike(rival, [cell])));
    return this.#finding(choice, effects, () => [
      t`every ${name} passes through ${this.#words.places(cells)}, so no other numbers can go there.`,
    ]);
  };

  readonly #leaving: Conclude = (choice) => {
    if (!choice) return undefined;
    const { gap, routes, name } = choice;
    const used = new Set(routes.flat());
    const cells = [...gap.reach.keys()].filter((cell) => !used.has(cell));
    return this.#finding(choice, this.#strike(gap, cells), () => [
      t`no ${name} passes through ${this.#words.places(cells, 'or')}, so other numbers must go there.`,
    ]);
  };

  #strike({ reach }: Gap, cells: Region): Literal[] {
    return cells.flatMap((cell) => reach.get(cell)?.map((value) => not(this.#path.reasoner.is(cell, value))) ?? []);
  }

  #finding(choice: Choice, effects: Literal[], verdict: () => Text[]): Finding | undefined {
    if (effects.length === 0) return undefined;
    const tell = (): Text[] => [...choice.tell(this.#words), ...verdict()];
    return { effects, causes: choice.causes(), area: choice.area, tell };
  }
}
