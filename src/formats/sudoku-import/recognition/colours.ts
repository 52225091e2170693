import { hueOf } from '../../../genres/sudoku/variants/looks.js';
import { channelsOf, darknessOf } from '../../../model/colour.js';

/** The hues, in degrees, that setters have in mind with each word. */
const HUES: Readonly<Record<string, readonly [from: number, to: number]>> = {
  red: [-10, 10],
  salmon: [5, 25],
  peach: [18, 32],
  brown: [15, 35],
  orange: [20, 40],
  gold: [42, 55],
  yellow: [50, 65],
  green: [85, 145],
  mint: [150, 172],
  teal: [165, 185],
  turquoise: [165, 185],
  aqua: [170, 190],
  cyan: [175, 192],
  blue: [194, 245],
  lavender: [255, 275],
  lilac: [260, 285],
  violet: [265, 290],
  purple: [270, 300],
  magenta: [295, 315],
  pink: [300, 345],
};

/** The words without a hue, each with its darkness. */
const GREYS: Readonly<Record<string, number>> = { white: 0, grey: 70, black: 255 };

const COLOUR_WORDS = new RegExp(`\\b(${Object.keys({ ...HUES, ...GREYS }).join('|')})(?=(en)?\\b)`, 'g');

/** How many degrees off a hue may be and still go by a name. */
const LEEWAY = 35;
const LEAST_TINT = 20;

export const colourWordsIn = (sentence: string): string[] => [...new Set(sentence.match(COLOUR_WORDS))];

/** Whether a colour shows on white paper. */
export const isInked = (hex?: string): hex is string => !!hex && hex.slice(7) !== '00' && darknessOf(hex) > 6;

export function isAlike(a?: string, b?: string): boolean {
  const others = b ? channelsOf(b) : [];
  return !!a && channelsOf(a).every((channel, index) => Math.abs(channel - others[index]) < 40);
}

function remoteness(hex: string, word: string): number {
  const isGreyWord = word in GREYS;
  const hue = hueOf(hex, LEAST_TINT);
  if (isGreyWord !== (hue === undefined) || word === 'white') return Infinity;
  if (hue === undefined) return Math.abs(darknessOf(hex) - GREYS[word]) / 4;
  const [from, to] = HUES[word];
  const offMiddle = 180 - Math.abs(((hue - (from + to) / 2 + 720) % 360) - 180);
  // Within a word's range, nearer its middle is still a little better.
  return Math.max(0, offMiddle - (to - from) / 2) + offMiddle / 20;
}

/** The word, of those that a text uses, that best names a colour. One setter's purple is another's pink. */
export function nameAmong(words: readonly string[], hex = ''): string | undefined {
  const fitting = hex ? words.filter((word) => remoteness(hex, word) <= LEEWAY) : [];
  return fitting.sort((a, b) => remoteness(hex, a) - remoteness(hex, b))[0];
}
