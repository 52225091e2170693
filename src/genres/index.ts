import { akari } from './akari.js';
import type { Genre } from './genre.js';
import { kakuro } from './kakuro/index.js';
import { kenken } from './kenken.js';
import { masyu } from './masyu.js';
import { skyscrapers } from './skyscrapers.js';
import { slitherlink } from './slitherlink.js';
import { sudoku } from './sudoku/index.js';
import { suguru } from './suguru.js';
import { takuzu } from './takuzu.js';
import { yajilin } from './yajilin.js';

export const GENRES: readonly Genre[] = [
  akari,
  kakuro,
  kenken,
  masyu,
  skyscrapers,
  slitherlink,
  sudoku,
  suguru,
  takuzu,
  yajilin,
];
