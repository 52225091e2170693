import { akari } from './akari.js';
import type { Genre } from './genre.js';
import { slitherlink } from './slitherlink.js';
import { sudoku } from './sudoku/index.js';
import { takuzu } from './takuzu.js';

export const GENRES: readonly Genre[] = [akari, slitherlink, sudoku, takuzu];
