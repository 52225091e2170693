import { akari } from './akari.js';
import { fillomino } from './fillomino.js';
import type { Genre } from './genre.js';
import { hashi } from './hashi.js';
import { heyawake } from './heyawake.js';
import { hitori } from './hitori.js';
import { kakuro } from './kakuro/index.js';
import { kenken } from './kenken.js';
import { lits } from './lits.js';
import { logic } from './logic/index.js';
import { masyu } from './masyu.js';
import { nonogram } from './nonogram/index.js';
import { nurikabe } from './nurikabe.js';
import { nurimisaki } from './nurimisaki.js';
import { skyscrapers } from './skyscrapers.js';
import { slitherlink } from './slitherlink.js';
import { starbattle } from './starbattle.js';
import { sudoku } from './sudoku/index.js';
import { suguru } from './suguru.js';
import { takuzu } from './takuzu.js';
import { tents } from './tents.js';
import { yajilin } from './yajilin.js';
import { yinyang } from './yinyang.js';

export const GENRES: readonly Genre[] = [
  akari,
  fillomino,
  hashi,
  heyawake,
  hitori,
  kakuro,
  kenken,
  lits,
  logic,
  masyu,
  nonogram,
  nurikabe,
  nurimisaki,
  skyscrapers,
  slitherlink,
  starbattle,
  sudoku,
  suguru,
  takuzu,
  tents,
  yajilin,
  yinyang,
];
