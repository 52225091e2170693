import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { not, type Literal } from '../model/network.js';
import { listOf, t, type Text } from '../model/phrase.js';
import { count, type CountTerms } from '../rules/count.js';
import { traceBack, type Finding, type Scan } from './links.js';
import type { Reasoner } from './reasoner.js';
import type { Words } from './words.js';

interface Tally {
  constraint: Constraint<CountTerms>;
  /** The statements that it counts. */
  literals: Literal[];
}

/** Some of one count's open statements, of which another count has room for only so many. */
interface Share {
  limit: Tally;
  literals: Literal[];
  room: number;
}

/** With more shares than this, nobody sees the pattern. */
const MOST_SHARES = 5;

/** What counts say together about the positions that they share. */
export class Counts {
  readonly #reasoner: Reasoner;
  readonly #words: Words;
  readonly #tallies: Tally[];
  /** For each statement, the counts that limit it. */
  readonly #limitsOn: (Tally[] | undefined)[] = [];
  #cursor = 0;

  constructor(constraints: readonly Constraint[], reasoner: Reasoner, words: Words) {
    this.#reasoner = reasoner;
    this.#words = words;
    this.#tallies = constraints.filter(count.made).flatMap((constraint) => {
      const { region, value = 1, min, max } = constraint;
      const tally = { constraint, literals: region.map((position) => reasoner.is(position, value)) };
      if (max !== undefined) for (const literal of tally.literals) (this.#limitsOn[literal] ??= []).push(tally);
      return min ? tally : [];
    });
  }

  /** One count needs so many in the part that it shares with another, that the other has none to spare. */
  *overlaps(): Scan {
    for (const [needy, open] of this.#unmet()) {
      for (const share of this.#sharesOf(open, open, needy)) yield this.#squeeze(needy, open, [share]);
      yield;
    }
  }

  /** One count's region falls into parts that can only just hold what it needs. */
  *covers(): Scan {
    for (const [needy, open] of this.#unmet()) {
      const shares: Share[] = [];
      for (let rest = open; rest.length > 0 && shares.length <= MOST_SHARES;) {
        const excess = ({ literals, room }: Share): number => literals.length / room;
        const [share] = this.#sharesOf([rest[0]], rest, needy).sort((a, b) => excess(b) - excess(a));
        if (share) shares.push(share);
        rest = rest.slice(1).filter((literal) => !share?.literals.includes(literal));
      }
      yield shares.length > 1 && shares.length <= MOST_SHARES ? this.#squeeze(needy, open, shares) : undefined;
    }
  }

  /** Each count that needs more, with its open statements. It goes on from where the last look ended. */
  *#unmet(): Generator<[Tally, Literal[]]> {
    for (let left = this.#tallies.length; left > 0; left--) {
      const tally = this.#tallies[this.#cursor++ % this.#tallies.length];
      if (this.#needOf(tally) > 0) yield [tally, this.#openOf(tally)];
    }
  }

  #openOf({ literals }: Tally): Literal[] {
    return literals.filter((literal) => this.#reasoner.isOpen(literal));
  }

  #heldOf({ literals }: Tally): Literal[] {
    return literals.filter((literal) => this.#reasoner.isTrue(literal));
  }

  #needOf(tally: Tally): number {
    return (tally.constraint.min ?? 0) - this.#heldOf(tally).length;
  }

  /** The parts of `open` that other counts on any of `touching` cannot let be filled. */
  #sharesOf(touching: Literal[], open: Literal[], needy: Tally): Share[] {
    return [...new Set(touching.flatMap((literal) => this.#limitsOn[literal] ?? []))].flatMap((limit) => {
      const literals = open.filter((literal) => limit.literals.includes(literal));
      const room = (limit.constraint.max ?? 0) - this.#heldOf(limit).length;
      return limit !== needy && room > 0 && room < literals.length ? { limit, literals, room } : [];
    });
  }

  /** If the count can only be met by filling every share and all that is outside them, says what follows. */
  #squeeze(needy: Tally, open: Literal[], shares: Share[]): Finding | undefined {
    const reasoner = this.#reasoner;
    const words = this.#words;
    const outside = open.filter((literal) => shares.every(({ literals }) => !literals.includes(literal)));
    const need = this.#needOf(needy);
    if (shares.reduce((sum, { room }) => sum + room, outside.length) !== need) return undefined;
    const spare = shares.flatMap(({ limit, literals }) => this.#openOf(limit).filter((one) => !literals.includes(one)));
    const effects = [...outside, ...new Set(spare.map(not))];
    if (effects.length === 0) return undefined;
    const placesOf = (literals: Literal[]): Position[] => literals.map((one) => reasoner.variables.positionOf(one));
    const lost = needy.literals.map(not).filter((literal) => reasoner.isTrue(literal));
    const tallies = [needy, ...shares.map(({ limit }) => limit)];
    const tell = (): Text[] => {
      const value = words.valueAt(placesOf(open)[0], needy.constraint.value ?? 1);
      const limits = shares.map(({ limit, literals, room }) => {
        return t`at most ${room} of ${words.places(placesOf(literals))} can be ${value} (${words.ruleOf(limit.constraint)})`;
      });
      return [
        needy.constraint.wording().demand,
        t`that takes ${need} of ${words.places(placesOf(open))}, but ${listOf(limits)}.`,
        t`there is nothing to spare, so ${words.conclusions(effects)}.`,
      ];
    };
    return {
      effects,
      causes: traceBack(reasoner, [...lost, ...tallies.flatMap((tally) => this.#heldOf(tally))]),
      area: [...placesOf(open), ...tallies.flatMap(({ constraint }) => constraint.about ?? [])],
      tell,
    };
  }
}
