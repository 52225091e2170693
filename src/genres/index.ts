import { akari } from './akari.js';
import { fillomino } from './fillomino.js';
import type { Genre } from './genre.js';
import { heyawake } from './heyawake.js';
import { hitori } from './hitori.js';
import { kakuro } from './kakuro/index.js';
import { kenken } from './kenken.js';
import { lits } from './lits.js';
import { masyu } from './masyu.js';
import { nonogram } from './nonogram/index.js';
import { nurikabe } from './nurikabe.js';
import { nurimisaki } from './nurimisaki.js';
import { skyscrapers } from './skyscrapers.js';
import { slitherlink } from './slitherlink.js';
import { sudoku } from './sudoku/index.js';
import { suguru } from './suguru.js';
import { takuzu } from './takuzu.js';
import { yajilin } from './yajilin.js';
import { yinyang } from './yinyang.js';

export const GENRES: readonly Genre[] = [
  akari,
  fillomino,
  heyawake,
  hitori,
  kakuro,
  kenken,
  lits,
  masyu,
  nonogram,
  nurikabe,
  nurimisaki,
  skyscrapers,
  slitherlink,
  sudoku,
  suguru,
  takuzu,
  yajilin,
  yinyang,
];
