// `npm run genres` keeps this list in step with the catalogue.
import type { Genre } from '../genre.js';
import { akari } from '../akari/index.js';
import { aqre } from '../aqre/index.js';
import { battleships } from '../battleships/index.js';
import { cave } from '../cave/index.js';
import { countryroad } from '../countryroad/index.js';
import { cryptarithm } from '../cryptarithm/index.js';
import { dominosa } from '../dominosa/index.js';
import { doublechoco } from '../doublechoco/index.js';
import { drawn } from '../drawn/index.js';
import { easyasabc } from '../easyasabc/index.js';
import { fillomino } from '../fillomino/index.js';
import { futoshiki } from '../futoshiki/index.js';
import { galaxies } from '../galaxies/index.js';
import { hashi } from '../hashi/index.js';
import { heyawake } from '../heyawake/index.js';
import { hidato } from '../hidato/index.js';
import { hitori } from '../hitori/index.js';
import { kakuro } from '../kakuro/index.js';
import { kenken } from '../kenken/index.js';
import { kuromasu } from '../kuromasu/index.js';
import { lits } from '../lits/index.js';
import { logic } from '../logic/index.js';
import { masyu } from '../masyu/index.js';
import { minesweeper } from '../minesweeper/index.js';
import { nonogram } from '../nonogram/index.js';
import { norinori } from '../norinori/index.js';
import { numberlink } from '../numberlink/index.js';
import { nurikabe } from '../nurikabe/index.js';
import { nurimisaki } from '../nurimisaki/index.js';
import { packing } from '../packing/index.js';
import { pipes } from '../pipes/index.js';
import { ripple } from '../ripple/index.js';
import { shakashaka } from '../shakashaka/index.js';
import { shikaku } from '../shikaku/index.js';
import { shimaguni } from '../shimaguni/index.js';
import { shingoki } from '../shingoki/index.js';
import { simpleloop } from '../simpleloop/index.js';
import { skyscrapers } from '../skyscrapers/index.js';
import { slant } from '../slant/index.js';
import { slitherlink } from '../slitherlink/index.js';
import { starbattle } from '../starbattle/index.js';
import { str8ts } from '../str8ts/index.js';
import { sudoku } from '../sudoku/index.js';
import { suguru } from '../suguru/index.js';
import { takuzu } from '../takuzu/index.js';
import { tapa } from '../tapa/index.js';
import { tents } from '../tents/index.js';
import { tiles } from '../tiles/index.js';
import { yajilin } from '../yajilin/index.js';
import { yinyang } from '../yinyang/index.js';

export const GENRES: Readonly<Record<string, Genre>> = {
  akari,
  aqre,
  battleships,
  cave,
  countryroad,
  cryptarithm,
  dominosa,
  doublechoco,
  drawn,
  easyasabc,
  fillomino,
  futoshiki,
  galaxies,
  hashi,
  heyawake,
  hidato,
  hitori,
  kakuro,
  kenken,
  kuromasu,
  lits,
  logic,
  masyu,
  minesweeper,
  nonogram,
  norinori,
  numberlink,
  nurikabe,
  nurimisaki,
  packing,
  pipes,
  ripple,
  shakashaka,
  shikaku,
  shimaguni,
  shingoki,
  simpleloop,
  skyscrapers,
  slant,
  slitherlink,
  starbattle,
  str8ts,
  sudoku,
  suguru,
  takuzu,
  tapa,
  tents,
  tiles,
  yajilin,
  yinyang,
};
