import type { Library } from '../../formats/library.js';
import type * as Comforting from '../comforts/comforts.js';
import type * as Planning from '../moving/advisor.js';
import type * as Moving from '../moving/session.js';
import type * as Packs from '../pack/pack-view.js';
import type * as Solving from './solving.js';
import type * as Tutoring from '../hints/tutoring.js';

/** The code that not every game needs. A part that cannot be loaded rejects with `load-failed`, and may be asked for again. */
export interface Parts {
  /** Throws `NotLoaded` for what it does not have yet. */
  library: Library;
  tutoring(): Promise<typeof Tutoring>;
  solving(): Promise<typeof Solving>;
  comforts(): Promise<typeof Comforting>;
  /** The play of a puzzle of moves. Like the library, it throws `NotLoaded`. */
  moves(): typeof Moving;
  planning(): Promise<typeof Planning>;
  packs(): Promise<typeof Packs>;
}
