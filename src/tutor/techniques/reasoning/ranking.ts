import type { Constraint } from '../../../model/constraint.js';
import type { Origin } from '../../../solver/encoding.js';
import type { Technique } from '../families.js';
import { techniqueOf } from '../rules.js';

/** The rank of what goes without saying, such as a digit leaving its peers. The techniques are ranked from 1. */
export const BOOKKEEPING = 0;

/** The arguments of that rank, besides a repeat. */
const UNSPOKEN: readonly (string | undefined)[] = ['same', 'far-from-givens'];

/** How hard each argument of a rule is, under one order of the techniques. */
export class Ranking {
  readonly order: readonly Technique[];
  readonly #implied: ReadonlySet<Constraint | undefined>;

  constructor(order: readonly Technique[], implied: readonly Constraint[]) {
    this.order = order;
    this.#implied = new Set(implied);
  }

  /** Whether a constraint only follows from the puzzle's rules, and is none of them. */
  isImplied(constraint?: Constraint): boolean {
    return this.#implied.has(constraint);
  }

  techniqueOf(origin: Origin): Technique {
    return techniqueOf(origin, this.isImplied(origin.constraint));
  }

  rankOf(origin: Origin): number {
    return UNSPOKEN.includes(origin.argument) ? BOOKKEEPING : this.rankOfTechnique(this.techniqueOf(origin));
  }

  rankOfTechnique(technique: Technique): number {
    return this.order.indexOf(technique) + 1;
  }
}
