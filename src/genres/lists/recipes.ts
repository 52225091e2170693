// `npm run genres` keeps this list in step with the catalogue.
import type { Recipe } from '../../generator/recipe.js';
import { recipe as akari } from '../akari/recipe.js';
import { recipe as aqre } from '../aqre/recipe.js';
import { recipe as battleships } from '../battleships/recipe.js';
import { recipe as cave } from '../cave/recipe.js';
import { recipe as countryroad } from '../countryroad/recipe.js';
import { recipe as cryptarithm } from '../cryptarithm/recipe.js';
import { recipe as dominosa } from '../dominosa/recipe.js';
import { recipe as doublechoco } from '../doublechoco/recipe.js';
import { recipe as easyasabc } from '../easyasabc/recipe.js';
import { recipe as fillomino } from '../fillomino/recipe.js';
import { recipe as futoshiki } from '../futoshiki/recipe.js';
import { recipe as galaxies } from '../galaxies/recipe.js';
import { recipe as hashi } from '../hashi/recipe.js';
import { recipe as heyawake } from '../heyawake/recipe.js';
import { recipe as hidato } from '../hidato/recipe.js';
import { recipe as hitori } from '../hitori/recipe.js';
import { recipe as kakuro } from '../kakuro/recipe.js';
import { recipe as kenken } from '../kenken/recipe.js';
import { recipe as kuromasu } from '../kuromasu/recipe.js';
import { recipe as lits } from '../lits/recipe.js';
import { recipe as logic } from '../logic/recipe.js';
import { recipe as masyu } from '../masyu/recipe.js';
import { recipe as minesweeper } from '../minesweeper/recipe.js';
import { recipe as nonogram } from '../nonogram/recipe.js';
import { recipe as norinori } from '../norinori/recipe.js';
import { recipe as numberlink } from '../numberlink/recipe.js';
import { recipe as nurikabe } from '../nurikabe/recipe.js';
import { recipe as nurimisaki } from '../nurimisaki/recipe.js';
import { recipe as packing } from '../packing/recipe.js';
import { recipe as pipes } from '../pipes/recipe.js';
import { recipe as ripple } from '../ripple/recipe.js';
import { recipe as shakashaka } from '../shakashaka/recipe.js';
import { recipe as shikaku } from '../shikaku/recipe.js';
import { recipe as shimaguni } from '../shimaguni/recipe.js';
import { recipe as shingoki } from '../shingoki/recipe.js';
import { recipe as simpleloop } from '../simpleloop/recipe.js';
import { recipe as skyscrapers } from '../skyscrapers/recipe.js';
import { recipe as slant } from '../slant/recipe.js';
import { recipe as slitherlink } from '../slitherlink/recipe.js';
import { recipe as starbattle } from '../starbattle/recipe.js';
import { recipe as str8ts } from '../str8ts/recipe.js';
import { recipe as sudoku } from '../sudoku/recipe.js';
import { recipe as suguru } from '../suguru/recipe.js';
import { recipe as takuzu } from '../takuzu/recipe.js';
import { recipe as tapa } from '../tapa/recipe.js';
import { recipe as tents } from '../tents/recipe.js';
import { recipe as tiles } from '../tiles/recipe.js';
import { recipe as yajilin } from '../yajilin/recipe.js';
import { recipe as yinyang } from '../yinyang/recipe.js';

export const RECIPES: Readonly<Record<string, Recipe>> = {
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
