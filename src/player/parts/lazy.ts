import { MOVE_CATALOGUE } from '../../genres/move-catalogue.js';
import { fetched, take } from '../../model/on-demand.js';
import type { Parts } from './parts.js';

/** Each part is loaded when it is first needed. The build makes a chunk of every file that an import can name. */
export const PARTS: Parts = {
  library: {
    moves: () => take('its reader of levels', () => import('../../formats/moves/texts.js')),
    genre: ({ name, title }) =>
      name in MOVE_CATALOGUE
        ? take(`the rules of ${title}`, () => import(`../../moves/${name}/index.ts`))[name]
        : take(`the rules of ${title}`, () => import(`../../genres/${name}/index.ts`))[name],
    reader: (name) => take(`its reader for the ${name} format`, () => import(`../../formats/${name}/reader.ts`)).read,
    grids: () => take('its reader of grid text', () => import('../../formats/grids.js')),
    adoptions: () => take('its list of genres', () => import('../../genres/lists/adoptions.js')).ADOPTIONS,
    recogniser: () =>
      take('its reader of drawn clues', () => import('../../formats/sudoku-import/recognition/recognise.js')).recognise,
    prover: () => take('its solver', () => import('../../formats/prover.js')).prove,
  },
  tutoring: () => fetched('its hints', import('../hints/tutoring.js')),
  solving: () => fetched('its solver', import('./solving.js')),
  comforts: () => fetched('its tools and settings', import('../comforts/comforts.js')),
  moves: () => take('its moving pieces', () => import('../moving/session.js')),
  planning: () => fetched('its hints', import('../moving/advisor.js')),
  packs: () => fetched('its list of puzzles', import('../pack/pack-view.js')),
};
