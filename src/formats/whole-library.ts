import type { Genre } from '../genres/genre.js';
import { ADOPTIONS } from '../genres/lists/adoptions.js';
import { GENRES } from '../genres/lists/genres.js';
import { MOVE_GENRES } from '../moves/genres.js';
import type { ForeignName } from './foreign.js';
import { read as fpuzzles } from './fpuzzles/reader.js';
import { listingNamed } from './genre-names.js';
import * as gridText from './grid-text.js';
import * as grids from './grids.js';
import type { Library, Reader } from './library.js';
import * as moves from './moves/texts.js';
import { read as non } from './non/reader.js';
import { read as penpa } from './penpa/reader.js';
import { prove } from './prover.js';
import { recognise } from './sudoku-import/recognition/recognise.js';
import { read as sudokumaker } from './sudokumaker/reader.js';
import { read as sudokupad } from './sudokupad/reader.js';
import { read as webpbn } from './webpbn/reader.js';

const READERS: Record<ForeignName, Reader> = { fpuzzles, non, penpa, sudokumaker, sudokupad, webpbn };

/** Has every genre and reader at hand. */
export const WHOLE_LIBRARY: Library = {
  genre: ({ name }) => GENRES[name] ?? MOVE_GENRES[name],
  moves: () => moves,
  reader: (format) => READERS[format],
  gridText: () => gridText,
  grids: () => grids,
  adoptions: () => ADOPTIONS,
  recogniser: () => recognise,
  prover: () => prove,
};

export const genreNamed = (name: unknown): Genre => WHOLE_LIBRARY.genre(listingNamed(name));
