// `npm run genres` keeps this list in step with the catalogue.
import type { Adoption } from '../shared/adoption.js';
import { adoption as akari } from '../akari/adoption.js';
import { adoption as aqre } from '../aqre/adoption.js';
import { adoption as battleships } from '../battleships/adoption.js';
import { adoption as cave } from '../cave/adoption.js';
import { adoption as countryroad } from '../countryroad/adoption.js';
import { adoption as dominosa } from '../dominosa/adoption.js';
import { adoption as doublechoco } from '../doublechoco/adoption.js';
import { adoption as easyasabc } from '../easyasabc/adoption.js';
import { adoption as fillomino } from '../fillomino/adoption.js';
import { adoption as futoshiki } from '../futoshiki/adoption.js';
import { adoption as galaxies } from '../galaxies/adoption.js';
import { adoption as hashi } from '../hashi/adoption.js';
import { adoption as heyawake } from '../heyawake/adoption.js';
import { adoption as hidato } from '../hidato/adoption.js';
import { adoption as hitori } from '../hitori/adoption.js';
import { adoption as kakuro } from '../kakuro/adoption.js';
import { adoption as kenken } from '../kenken/adoption.js';
import { adoption as kuromasu } from '../kuromasu/adoption.js';
import { adoption as lits } from '../lits/adoption.js';
import { adoption as masyu } from '../masyu/adoption.js';
import { adoption as minesweeper } from '../minesweeper/adoption.js';
import { adoption as nonogram } from '../nonogram/adoption.js';
import { adoption as norinori } from '../norinori/adoption.js';
import { adoption as numberlink } from '../numberlink/adoption.js';
import { adoption as nurikabe } from '../nurikabe/adoption.js';
import { adoption as nurimisaki } from '../nurimisaki/adoption.js';
import { adoption as ripple } from '../ripple/adoption.js';
import { adoption as shakashaka } from '../shakashaka/adoption.js';
import { adoption as shikaku } from '../shikaku/adoption.js';
import { adoption as shimaguni } from '../shimaguni/adoption.js';
import { adoption as shingoki } from '../shingoki/adoption.js';
import { adoption as simpleloop } from '../simpleloop/adoption.js';
import { adoption as skyscrapers } from '../skyscrapers/adoption.js';
import { adoption as slant } from '../slant/adoption.js';
import { adoption as slitherlink } from '../slitherlink/adoption.js';
import { adoption as starbattle } from '../starbattle/adoption.js';
import { adoption as str8ts } from '../str8ts/adoption.js';
import { adoption as sudoku } from '../sudoku/adoption.js';
import { adoption as suguru } from '../suguru/adoption.js';
import { adoption as takuzu } from '../takuzu/adoption.js';
import { adoption as tapa } from '../tapa/adoption.js';
import { adoption as tents } from '../tents/adoption.js';
import { adoption as yajilin } from '../yajilin/adoption.js';
import { adoption as yinyang } from '../yinyang/adoption.js';

export const ADOPTIONS: Readonly<Record<string, Adoption>> = {
  akari,
  aqre,
  battleships,
  cave,
  countryroad,
  dominosa,
  doublechoco,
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
  masyu,
  minesweeper,
  nonogram,
  norinori,
  numberlink,
  nurikabe,
  nurimisaki,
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
  yajilin,
  yinyang,
};
