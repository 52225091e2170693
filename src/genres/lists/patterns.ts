// `npm run genres` keeps this list in step with the catalogue.
import type { Patterns } from '../../tutor/pattern.js';
import { PATTERNS as akari } from '../akari/patterns.js';
import { PATTERNS as aqre } from '../aqre/patterns.js';
import { PATTERNS as battleships } from '../battleships/patterns.js';
import { PATTERNS as cave } from '../cave/patterns.js';
import { PATTERNS as countryroad } from '../countryroad/patterns.js';
import { PATTERNS as cryptarithm } from '../cryptarithm/patterns.js';
import { PATTERNS as dominosa } from '../dominosa/patterns.js';
import { PATTERNS as doublechoco } from '../doublechoco/patterns.js';
import { PATTERNS as easyasabc } from '../easyasabc/patterns.js';
import { PATTERNS as fillomino } from '../fillomino/patterns.js';
import { PATTERNS as futoshiki } from '../futoshiki/patterns.js';
import { PATTERNS as galaxies } from '../galaxies/patterns.js';
import { PATTERNS as hashi } from '../hashi/patterns.js';
import { PATTERNS as heyawake } from '../heyawake/patterns.js';
import { PATTERNS as hidato } from '../hidato/patterns.js';
import { PATTERNS as hitori } from '../hitori/patterns.js';
import { PATTERNS as kuromasu } from '../kuromasu/patterns.js';
import { PATTERNS as lits } from '../lits/patterns.js';
import { PATTERNS as masyu } from '../masyu/patterns.js';
import { PATTERNS as minesweeper } from '../minesweeper/patterns.js';
import { PATTERNS as norinori } from '../norinori/patterns.js';
import { PATTERNS as numberlink } from '../numberlink/patterns.js';
import { PATTERNS as nurikabe } from '../nurikabe/patterns.js';
import { PATTERNS as nurimisaki } from '../nurimisaki/patterns.js';
import { PATTERNS as packing } from '../packing/patterns.js';
import { PATTERNS as pipes } from '../pipes/patterns.js';
import { PATTERNS as ripple } from '../ripple/patterns.js';
import { PATTERNS as shakashaka } from '../shakashaka/patterns.js';
import { PATTERNS as shikaku } from '../shikaku/patterns.js';
import { PATTERNS as shimaguni } from '../shimaguni/patterns.js';
import { PATTERNS as shingoki } from '../shingoki/patterns.js';
import { PATTERNS as simpleloop } from '../simpleloop/patterns.js';
import { PATTERNS as slant } from '../slant/patterns.js';
import { PATTERNS as slitherlink } from '../slitherlink/patterns.js';
import { PATTERNS as starbattle } from '../starbattle/patterns.js';
import { PATTERNS as str8ts } from '../str8ts/patterns.js';
import { PATTERNS as takuzu } from '../takuzu/patterns.js';
import { PATTERNS as tapa } from '../tapa/patterns.js';
import { PATTERNS as tents } from '../tents/patterns.js';
import { PATTERNS as tiles } from '../tiles/patterns.js';
import { PATTERNS as yajilin } from '../yajilin/patterns.js';
import { PATTERNS as yinyang } from '../yinyang/patterns.js';

export const PATTERNS: Readonly<Record<string, Patterns>> = {
  akari,
  aqre,
  battleships,
  cave,
  countryroad,
  cryptarithm,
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
  kuromasu,
  lits,
  masyu,
  minesweeper,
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
  slant,
  slitherlink,
  starbattle,
  str8ts,
  takuzu,
  tapa,
  tents,
  tiles,
  yajilin,
  yinyang,
};
