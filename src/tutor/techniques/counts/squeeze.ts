import type { Constraint } from '../../../model/constraint.js';
import type { Region } from '../../../model/coord.js';
import type { Literal } from '../../../model/network.js';
import { listOf, say, t, type Text } from '../../../model/phrase.js';
import type { Variables } from '../../../solver/variables.js';
import { clauses, inWords, type Vocabulary } from '../vocabulary.js';

export interface Tally {
  constraint: Constraint;
  value: number;
  min: number;
  max: number;
  /** The statements that it counts. */
  literals: Literal[];
  /** How many of them are true. */
  held: number;
}

/** Some of one count's open statements, of which another count has room for only so many. */
export interface Share {
  limit: Tally;
  literals: Literal[];
  room: number;
}

/** Counts that can only be met by filling every share, and all that is outside the shares. */
export interface Squeeze {
  needy: Tally[];
  /** How many more they need, and the open statements that can give them. */
  need: number;
  open: Literal[];
  shares: Share[];
  outside: Literal[];
  effects: Literal[];
}

export function tellSqueeze(squeeze: Squeeze, words: Vocabulary, variables: Variables): Text[] {
  const { needy, need, open, shares, outside, effects } = squeeze;
  const limits = shares.map(({ limit }) => limit);
  const placesOf = (literals: Literal[]): Region => literals.map((one) => variables.positionOf(one));
  const [{ constraint }] = needy;
  const effect = words.conclusions(effects);
  const namesOf = (tallies: Tally[]): Text => listOf(tallies.map((tally) => tally.constraint.wording().name));
  const { demand } = constraint.wording();
  if (needy.length > 1) {
    const claim = t`${namesOf(needy)} need ${need} more between them, and can only get them from ${namesOf(limits)}.`;
    return [claim, t`that is all that those have room for, so ${effect}.`];
  }
  const needed = words.someOf(need, open);
  const rules = new Map(limits.map((limit) => words.ruleOf(limit.constraint)).map((rule) => [say(rule), rule]));
  const quoted = [...rules.values()].reduce((all, rule) => t`${all}; ${rule}`);
  if (shares.length === 1 && outside.length === 0) {
    const whichever = need === 1 ? t`whichever it is` : t`whichever they are`;
    return [demand, t`so ${needed}.`, t`${whichever}, ${effect} (${quoted}).`];
  }
  const bounds = shares.map(
    ({ literals, room }) => t`${words.places(placesOf(literals))} can give only ${inWords(room)}`,
  );
  return [demand, t`so ${needed}, but ${clauses(bounds)} (${quoted}).`, t`there is nothing to spare, so ${effect}.`];
}
