// What solvers of a genre know by sight. docs/patterns.md explains the notation.
import type { Board } from '../model/board.js';
import type { Constraint, Use } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import type { Text } from '../model/phrase.js';
import type { Design } from '../model/puzzle.js';

interface Named {
  name: Text;
  /** Trivial patterns are tried before any rule, so that they can sum up what the rules would find bit by bit. */
  tier: 'trivial' | 'easy' | 'medium';
}

/** What a character of a picture asks of its place. */
export interface Sign {
  clue?: RegExp;
  value?: number;
  /** The places with this character are one whole room, and this is its clue. */
  room?: RegExp;
}

/** Where a picture has been found. */
export interface Spot {
  /** The places that show this character before the arrow: all, or the nth in the picture's reading order. */
  at(character: string, nth?: number): Text;
  /** The clue at the first of them. */
  clue(character: string): Text;
}

/** A small piece of board before and after, which holds however it is turned or flipped. */
export interface Picture extends Named {
  picture: string;
  /** Characters beyond the standard ones. */
  signs?: Readonly<Record<string, Sign>>;
  reason(spot: Spot): Text;
}

/** The rules of one stage of a combination, as they were used. */
export interface Stage {
  /** "the 2 at r3c4". */
  names: Text;
  /** The places that they mark. */
  places: Text;
  /** What they mark there: "r1c1 and r1c2 are shaded". */
  facts: Text;
}

/** Where a combination has been found. */
export interface Case {
  /** "r1c1 or r1c2": each place at which the supposition fails for this same reason. */
  place: Text;
  /** The supposed value, or "2 or 3". */
  value: Text;
  /** The last is that in which a rule breaks. */
  stages: readonly Stage[];
  /** The roles and arguments of all the rules that were used. */
  reasons: ReadonlySet<string>;
  /** The name of the rule that would be broken. */
  broken: Text;
  /** The clue or cell that this rule is about, or else its name. */
  about: Text;
}

/** A mark that cannot be, because some rules would each take one step from it and then another would be broken. */
export interface Combination extends Named {
  /** The default is any value. */
  suppose?: number;
  /** Where both take marks. */
  on?: 'cells' | 'edges';
  /**
   * The rules in turn, each as `role` or `role:argument`, with spaces between those that share a stage. Each stage must
   * be needed. One that ends in `…` may take up to three steps.
   */
  stages: readonly string[];
  breaks: string;
  /** The most constraints, the broken one included, that the objection still describes. */
  most?: number;
  /** Why the supposed mark cannot be. */
  objection(found: Case): Text;
}

/** One use of a rule that has a nickname. */
export interface Sighting extends Use {
  board: Board;
  /** The puzzle's clues, in the genre's own type. */
  clues: unknown;
  /** There is none where a place is down to its last candidate. */
  constraint?: Constraint;
  /** The values that the causes leave to a position. */
  before(position: Position): number[];
  /** Those that the effects leave of these. */
  after(position: Position): number[];
}

/** What solvers call one argument of one rule, given as `role` or `role:argument`. */
export interface Nickname {
  name: Text;
  rule: string;
  /** A sentence that takes the place of the rule's own words, and of its list of causes. */
  explain?(sighting: Sighting): Text | undefined;
}

/** What solvers count on beyond the rules, in a puzzle with just one solution. Its constraints have the role in `rule`. */
export interface Convention extends Nickname {
  constraints(puzzle: Design, solution: Values): Constraint[];
}

export type Pattern = Picture | Combination | Nickname | Convention;

/** The first that applies is used, so the plainest come first. */
export type Patterns = readonly Pattern[];

/** The fields of a genre's clues that pictures are held against, by row and column. */
export interface Layout {
  grid?: readonly (readonly string[])[];
  rooms?: readonly (readonly number[])[];
}
