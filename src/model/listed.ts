import type { Values } from './marks.js';

export interface Listed {
  /**
   * Every solution once, by a search of the design's own that is much faster on some boards. It gives undefined to
   * pause. The solver takes turns with it, and the first to finish answers.
   */
  listSolutions?: () => Iterator<Values | undefined, void>;
}
