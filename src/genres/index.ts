import { akari } from './akari.js';
import type { Genre } from './genre.js';
import { masyu } from './masyu.js';
import { slitherlink } from './slitherlink.js';
import { sudoku } from './sudoku/index.js';
import { takuzu } from './takuzu.js';
import { yajilin } from './yajilin.js';

export const GENRES: readonly Genre[] = [akari, masyu, slitherlink, sudoku, takuzu, yajilin];
