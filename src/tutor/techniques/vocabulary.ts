// What a technique may ask of the telling, which it never imports.
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import { t, type Text } from '../../model/phrase.js';
import type { Chain } from './chains/chain.js';
import type { Passage } from './deduction.js';

/** Positions and statements about them, in the genre's words. */
export interface Vocabulary {
  valueAt(position: Position, value: number): Text;
  /** "r1c1, r1c2 and r2c4 to r2c9". */
  places(region: Region, joiner?: 'or'): Text;
  /** A rule in a few words, to stand in brackets. */
  ruleOf(constraint: Constraint, argument?: string): Text;
  /** "r1c1 is 5, and r1c2 cannot be 3". */
  facts(literals: readonly Literal[]): Text;
  /** "r1c1 must be 5, and r1c2 cannot be 3". */
  conclusions(literals: readonly Literal[]): Text;
  /** "two of r1c1, r1c2 and r1c3 must be shaded". The statements are all about one value. */
  someOf(amount: number, literals: readonly Literal[]): Text;
}

/** `time` is the length that the trail had when the chain was found. */
export interface ChainTeller {
  summary(chain: Chain, time: number): Text[];
  parts(chain: Chain, time: number): Passage[];
}

const AMOUNTS = [t`none`, t`one`, t`two`, t`three`, t`four`, t`five`];

/** A small amount as a word, so that it is not taken for a digit or a clue. */
export function inWords(amount: number): Text | number {
  return AMOUNTS[amount] ?? amount;
}

/** "a, b, and c", for clauses that may have an "and" of their own. */
export function clauses(parts: readonly Text[]): Text {
  return parts.reduce((all, part, at) => (at < parts.length - 1 ? t`${all}, ${part}` : t`${all}, and ${part}`));
}
