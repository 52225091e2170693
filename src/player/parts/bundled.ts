import { WHOLE_LIBRARY } from '../../formats/whole-library.js';
import * as comforts from '../comforts/comforts.js';
import * as planning from '../moving/advisor.js';
import * as moving from '../moving/session.js';
import * as packs from '../pack/pack-view.js';
import type { Parts } from './parts.js';
import * as solving from './solving.js';
import * as tutoring from '../hints/tutoring.js';

/** Everything is at hand. The lazy builds put lazy.ts in the place of this file. */
export const PARTS: Parts = {
  library: WHOLE_LIBRARY,
  tutoring: async () => tutoring,
  solving: async () => solving,
  comforts: async () => comforts,
  moves: () => moving,
  planning: async () => planning,
  packs: async () => packs,
};
