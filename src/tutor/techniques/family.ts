import type { Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import type { Text } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import type { Task } from '../../solver/work.js';
import type { Patterns } from '../pattern.js';
import type { Rating } from '../step.js';
import type { Finding } from './deduction.js';
import type { Reasoner } from './reasoning/reasoner.js';
import type { ChainTeller, Vocabulary } from './vocabulary.js';

/** A family's techniques by id, each with its name for people and its rating in the default profile. */
export type Techniques = Record<string, Rating & { name: Text }>;

/** One puzzle, as the tutor works on it. */
export interface Setting {
  puzzle: Design;
  /** In the genre's own type. */
  clues: unknown;
  patterns: Patterns;
  reasoner: Reasoner;
  /** Any solution that agrees with the marks. It may save work, but is never a reason. */
  solution?: Values;
}

/** What a family has to work with. */
export interface Context extends Setting {
  /** The positions that take a mark. Of edges that are marked as one, only the first. */
  positions: Region;
  words: Vocabulary;
  chainTeller: ChainTeller;
}

/** Looks for one use of a technique. The rules up to the technique's `rank` have nothing left to say. */
export type Finder = (rank: number) => Task<Finding | undefined>;

export type Finders<Table extends Techniques> = Record<keyof Table, Finder>;

/** Looks over the board in small parts, each of which may find something. */
export type Scan = Iterable<Finding | undefined>;

const LOOKS_PER_SLICE = 64;

/** The first thing that a scan finds. */
export function* firstOf(scan: Scan, looksPerSlice = LOOKS_PER_SLICE): Task<Finding | undefined> {
  let looks = 0;
  for (const found of scan) {
    if (found) return found;
    if (looks++ % looksPerSlice === 0) yield;
  }
  return undefined;
}
