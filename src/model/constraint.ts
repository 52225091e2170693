import type { Position, Region } from './coord.js';
import type { Drawing } from './look.js';
import type { Values } from './marks.js';
import type { Network } from './network.js';
import type { Text } from './phrase.js';

/** One way in which the marks break a constraint. */
export interface Fault {
  at: Region;
  /** Which way, where the rule has several: `too-many`, `too-few`. */
  kind?: string;
  /** The number at fault, such as a repeated digit. */
  value?: number;
}

/** One use of a rule by the tutor. */
export interface Use {
  argument: string;
  /** The arguments, of this rule or others, that it rests on by way of helper variables. */
  restsOn: readonly string[];
  /** Where it concludes something, and the value that it first places or rules out. */
  at: Region;
  value: number;
  /** Where the marks and eliminations lie that it rests on. */
  causes: Region;
  /** The board just before, with `UNDECIDED` for a blank. */
  markAt(position: Position): number;
}

/** A constraint in the genre's own words, for conflicts, screen readers and hints. */
export interface Wording {
  /** "row 3", "the 2 at r3c4". */
  name: Text;
  /** What it asks, as a whole sentence: "the 2 at r3c4 needs exactly 2 bulbs beside it." */
  demand: Text;
  /** What is wrong, as a whole sentence. The default repeats the demand. */
  broken?: (fault: Fault) => Text;
  /** For each of the rule's arguments, a clause that completes "…, because …": "the loop would close too early". */
  because?: Readonly<Record<string, Text>>;
  /** A clause that is tried before `because`, for a reason that only holds on some boards. It names its own causes. */
  explain?: (use: Use) => Text | undefined;
  /** For each argument, a sentence for when another rule's step rests on it. The default is the demand. */
  reminders?: Readonly<Record<string, Text>>;
  /** Completes "but then …", where a chain finds that it cannot be met. The default is what is broken, or the demand. */
  impasse?: Text;
}

/** What a genre says about any constraint. `region` holds every position that the rule reads. */
export interface Statement extends Drawing {
  /** A function, as a large board has thousands of constraints and few are ever put into words. */
  wording: () => Wording;
  /** What the genre's patterns call constraints of this sort: `wall`, `corridor`. */
  role?: string;
  /** Its looks dim once it is finished. */
  dims?: boolean;
  /** While this holds, a fault is no conflict yet: a further stroke can mend it, as when a bridge is doubled. */
  isPending?: (values: Values) => boolean;
}

export interface Rule<Terms> {
  /** Set on the few rules that the player must know when it sees them. Other code asks a rule's maker. */
  readonly kind?: 'given' | 'distinct' | 'count';
  /**
   * The faults that no further marks can repair. With the whole region decided, there are none exactly when the rule
   * holds. It shares no logic with `post`, because the tests judge one by the other.
   */
  check(constraint: Terms & Statement, values: Values): Fault[];
  /** States the rule to the solver. */
  post(constraint: Terms & Statement, network: Network): void;
}

export type Constraint<Terms = unknown> = Terms & Statement & { rule: Rule<Terms> };

/** Makes constraints of one rule, and picks them out of a list. */
export interface ConstraintMaker<Terms> {
  (statement: Terms & Statement): Constraint<Terms>;
  made(constraint: Constraint): constraint is Constraint<Terms>;
}

export function defineRule<Terms = object>(rule: Rule<Terms>): ConstraintMaker<Terms> {
  const make = (statement: Terms & Statement): Constraint<Terms> => {
    const constraint = statement as Constraint<Terms>;
    constraint.rule = rule;
    return constraint;
  };
  make.made = (constraint: Constraint): constraint is Constraint<Terms> => constraint.rule === rule;
  return make;
}
