// `npm run genres` keeps this list in step with the catalogue.
import type { Editing } from '../../editor/editing.js';
import { editing as akari } from '../akari/editing.js';
import { editing as aqre } from '../aqre/editing.js';
import { editing as battleships } from '../battleships/editing.js';
import { editing as countryroad } from '../countryroad/editing.js';
import { editing as cryptarithm } from '../cryptarithm/editing.js';
import { editing as dominosa } from '../dominosa/editing.js';
import { editing as doublechoco } from '../doublechoco/editing.js';
import { editing as drawn } from '../drawn/editing.js';
import { editing as easyasabc } from '../easyasabc/editing.js';
import { editing as futoshiki } from '../futoshiki/editing.js';
import { editing as galaxies } from '../galaxies/editing.js';
import { editing as hashi } from '../hashi/editing.js';
import { editing as heyawake } from '../heyawake/editing.js';
import { editing as hidato } from '../hidato/editing.js';
import { editing as hitori } from '../hitori/editing.js';
import { editing as kakuro } from '../kakuro/editing.js';
import { editing as kenken } from '../kenken/editing.js';
import { editing as logic } from '../logic/editing/index.js';
import { editing as masyu } from '../masyu/editing.js';
import { editing as minesweeper } from '../minesweeper/editing.js';
import { editing as nonogram } from '../nonogram/editing/index.js';
import { editing as numberlink } from '../numberlink/editing.js';
import { editing as nurikabe } from '../nurikabe/editing.js';
import { editing as nurimisaki } from '../nurimisaki/editing.js';
import { editing as packing } from '../packing/editing.js';
import { editing as pipes } from '../pipes/editing.js';
import { editing as ripple } from '../ripple/editing.js';
import { editing as shakashaka } from '../shakashaka/editing.js';
import { editing as shikaku } from '../shikaku/editing.js';
import { editing as shimaguni } from '../shimaguni/editing.js';
import { editing as shingoki } from '../shingoki/editing.js';
import { editing as simpleloop } from '../simpleloop/editing.js';
import { editing as skyscrapers } from '../skyscrapers/editing.js';
import { editing as slant } from '../slant/editing.js';
import { editing as starbattle } from '../starbattle/editing.js';
import { editing as str8ts } from '../str8ts/editing.js';
import { editing as sudoku } from '../sudoku/editing/index.js';
import { editing as suguru } from '../suguru/editing.js';
import { editing as takuzu } from '../takuzu/editing.js';
import { editing as tapa } from '../tapa/editing.js';
import { editing as tents } from '../tents/editing.js';
import { editing as tiles } from '../tiles/editing/index.js';
import { editing as yajilin } from '../yajilin/editing.js';
import { editing as yinyang } from '../yinyang/editing.js';

export const EDITINGS: Readonly<Record<string, Editing>> = {
  akari,
  aqre,
  battleships,
  countryroad,
  cryptarithm,
  dominosa,
  doublechoco,
  drawn,
  easyasabc,
  futoshiki,
  galaxies,
  hashi,
  heyawake,
  hidato,
  hitori,
  kakuro,
  kenken,
  logic,
  masyu,
  minesweeper,
  nonogram,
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
