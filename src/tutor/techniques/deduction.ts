import type { Region } from '../../model/coord.js';
import type { Literal } from '../../model/network.js';
import type { Text } from '../../model/phrase.js';
import type { Chain } from './chains/chain.js';
import type { Technique } from './families.js';
import type { Link } from './reasoning/links.js';

/** Some statements, with the grounds for them: a whole deduction, or one part of a longer argument. */
export interface Passage {
  effects: Literal[];
  /** The marks and eliminations that it rests on. */
  causes: Literal[];
  /** The clues and houses that it is about. */
  area: Region;
  /** Its sentences, which stand alone. They are built only for a step that is shown. */
  tell(): Text[];
}

/** What a technique has found. Its effects are still open, and the tutor accepts them. */
export interface Finding extends Passage {
  /** For people, where it has a better name than its technique's, as one pattern among many has. */
  name?: Text;
  /** The whole argument in order, where `tell` only sums it up. */
  parts?(): Passage[];
  /** Where it is no more than a chain. */
  chain?: Chain;
}

/** One step of the logic, before it is put into words. */
export interface Deduction extends Finding {
  technique: Technique;
  /** Where it is the use of one rule. */
  link?: Link;
}
