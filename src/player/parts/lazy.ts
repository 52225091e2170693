import type { ForeignName } from '../../formats/foreign.js';
import type { Reader } from '../../formats/library.js';
import type { Genre } from '../../genres/genre.js';
import { LOADERS } from '../../genres/lists/loaders.js';
import { fetched, take } from '../../model/on-demand.js';
import type { Parts } from './parts.js';

const GENRE_LOADERS: typeof LOADERS = {
  ...LOADERS,
  sliding: () => import('../../moves/sliding/index.js'),
  sokoban: () => import('../../moves/sokoban/index.js'),
};

const READER_LOADERS: Record<ForeignName, () => Promise<{ read: Reader }>> = {
  fpuzzles: () => import('../../formats/fpuzzles/reader.js'),
  non: () => import('../../formats/non/reader.js'),
  penpa: () => import('../../formats/penpa/reader.js'),
  sudokumaker: () => import('../../formats/sudokumaker/reader.js'),
  sudokupad: () => import('../../formats/sudokupad/reader.js'),
  webpbn: () => import('../../formats/webpbn/reader.js'),
};

/** Each part is loaded when it is first needed. */
export const PARTS: Parts = {
  library: {
    moves: () => take('its reader of levels', () => import('../../formats/moves/texts.js')),
    // A genre's module exports it under its name.
    genre: ({ name, title }) => (take(`the rules of ${title}`, GENRE_LOADERS[name]) as Record<string, Genre>)[name],
    reader: (name) => take(`its reader for the ${name} format`, READER_LOADERS[name]).read,
    gridText: () => take('its reader of grid text', () => import('../../formats/grid-text.js')),
    grids: () => take('its reader of plain text', () => import('../../formats/grids.js')),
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
