import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { not, type Literal } from '../model/network.js';
import { t } from '../model/phrase.js';
import { count, type CountTerms } from '../rules/count.js';
import type { Scan } from './houses.js';
import { traceBack } from './links.js';
import type { Reasoner } from './reasoner.js';
import type { Words } from './words.js';

interface Tally {
  constraint: Constraint<CountTerms>;
  /** The statements that it counts. */
  literals: Literal[];
}

/** What two counts say together about the positions that they share. */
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
    this.#tallies = constraints.filter(count.made).map((constraint) => {
      const { region, value = 1, max } = constraint;
      const tally = { constraint, literals: region.map((position) => reasoner.is(position, value)) };
      if (max !== undefined) for (const literal of tally.literals) (this.#limitsOn[literal] ??= []).push(tally);
      return tally;
    });
  }

  /** One count needs so many in the shared part that the other has none to spare. */
  *overlaps(): Scan {
    const reasoner = this.#reasoner;
    const words = this.#words;
    const openOf = ({ literals }: Tally): Literal[] => literals.filter((literal) => reasoner.isOpen(literal));
    const heldOf = ({ literals }: Tally): Literal[] => literals.filter((literal) => reasoner.isTrue(literal));
    for (let left = this.#tallies.length; left > 0; left--) {
      const needy = this.#tallies[this.#cursor++ % this.#tallies.length];
      const need = (needy.constraint.min ?? 0) - heldOf(needy).length;
      const open = need > 0 ? openOf(needy) : [];
      for (const limited of new Set(open.flatMap((literal) => this.#limitsOn[literal] ?? []))) {
        const room = (limited.constraint.max ?? 0) - heldOf(limited).length;
        const outside = open.filter((literal) => !limited.literals.includes(literal));
        if (limited === needy || need - outside.length !== room) continue;
        const effects = [
          ...outside,
          ...openOf(limited)
            .filter((literal) => !open.includes(literal))
            .map(not),
        ];
        if (effects.length === 0) continue;
        const shared = open
          .filter((literal) => !outside.includes(literal))
          .map((literal) => reasoner.variables.positionOf(literal));
        const reason = [...needy.literals.map(not).filter((literal) => reasoner.isTrue(literal)), ...heldOf(limited)];
        yield {
          effects,
          causes: traceBack(reasoner, reason),
          area: [...shared, ...[needy, limited].flatMap(({ constraint }): Position | [] => constraint.about ?? [])],
          tell() {
            const [first, second] = [needy, limited].map(({ constraint }) => constraint.wording());
            const value = words.valueAt(shared[0], needy.constraint.value ?? 1);
            return [
              first.demand,
              t`for that, at least ${room} of ${words.places(shared)} must be ${value}.`,
              t`that is all that ${second.name} has room for, so ${words.conclusions(effects)}.`,
            ];
          },
        };
      }
      yield;
    }
  }
}
