import type { ValueOf } from '../../codecs/fields.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { lettersOf } from './equation.js';
import { cryptarithm } from './index.js';

/** Words of common letters, so that many sets of them get by with ten. */
const WORDS = `
  AN AS AT BE DO GO HE IN IS IT ME NO ON OR SO TO UP US WE
  AIR ANT ART ASH ATE CAT DEN DOT EAR EAT EEL END ERA HAT HEN ICE INN LID NET NUT OAR OAT ODD OIL ONE ORE RAT RED
  ROD SEA SEE SET SUN TAN TEA TEN TIE TIN TOE TOO TWO
  ACRE AREA DART DATE DEAL DEER DOOR EAST HARE HEAT IDEA IRON LAND LANE LEAD LINE LION MOON NEAR NEST NOON NOSE
  NOTE RAIN READ REED REST ROAD ROOT ROSE SAIL SALT SAND SEAL SEED SOIL STAR TAIL TALE TENT TIDE TOAD TREE
  ALERT ASTER DANCE EARTH HEART HERON HORSE HOTEL LASER LEASE LEMON METAL NORTH OCEAN ONION OTTER RADIO RAISE
  ROAST SALAD SENSE SHEET SHORE SLATE SNAIL STAIR START STEAM STEEL STONE STORE TASTE TOAST TOTAL TRADE TRAIL TRAIN
  ARTIST DESERT DINNER EASTER ISLAND LADDER LESSON LETTER LISTEN NATION NETTLE ORANGE RAISIN READER REASON SADDLE
  SAILOR SEASON SENIOR SILENT SISTER STREAM STREET TALENT TENNIS THREAD`
  .trim()
  .split(/\s+/);

/** Rows are words, the result included, and columns are the letters of the result. */
function pickWords({ board: { rows, cols }, random }: Order): string[] {
  const words = [random.pick(WORDS.filter(({ length }) => length === cols))];
  const addends = WORDS.filter(({ length }) => length === cols || length === cols - 1);
  while (words.length < rows) {
    // A word may come twice, so one always fits.
    words.unshift(random.pick(addends.filter((word) => lettersOf([...words, word]).length <= 10)));
  }
  return words;
}

export const recipe: Recipe<ValueOf<typeof cryptarithm.data>> = {
  genre: cryptarithm,
  size: [3, 5],
  minSide: 3,
  maxSide: 6,

  layOut: (order) => ({ equation: { words: pickWords(order), operator: '+' } }),
  derive: ({ layout }) => layout,
};
