import { channelsOf, darknessOf } from '../../../model/colour.js';

/** The hue, in degrees, that setters have in mind with each word. */
const HUES: Readonly<Record<string, number>> = {
  red: 0,
  salmon: 15,
  peach: 25,
  brown: 25,
  orange: 30,
  gold: 48,
  yellow: 58,
  green: 120,
  mint: 160,
  teal: 180,
  turquoise: 180,
  aqua: 180,
  cyan: 185,
  blue: 210,
  lavender: 268,
  lilac: 270,
  violet: 275,
  purple: 285,
  magenta: 305,
  pink: 320,
};

/** The words without a hue, each with its darkness. */
const GREYS: Readonly<Record<string, number>> = { white: 0, grey: 70, black: 255 };

const COLOUR_WORDS = new RegExp(`\\b(${Object.keys({ ...HUES, ...GREYS }).join('|')})(?=(en)?\\b)`, 'g');

/** How many degrees off a hue may be and still go by a name. */
const LEEWAY = 50;

export const colourWordsIn = (sentence: string): string[] => [...new Set(sentence.match(COLOUR_WORDS))];

/** Whether a colour shows on white paper. */
export const isInked = (hex?: string): hex is string => !!hex && hex.slice(7) !== '00' && darknessOf(hex) > 6;

export function isAlike(a?: string, b?: string): boolean {
  const others = b ? channelsOf(b) : [];
  return !!a && channelsOf(a).every((channel, index) => Math.abs(channel - others[index]) < 40);
}

function remoteness(hex: string, word: string): number {
  const [red, green, blue] = channelsOf(hex);
  const isGrey = Math.max(red, green, blue) - Math.min(red, green, blue) < 20;
  if (word in GREYS) return isGrey && word !== 'white' ? Math.abs(darknessOf(hex) - GREYS[word]) / 4 : Infinity;
  const hue = (Math.atan2(Math.sqrt(3) * (green - blue), 2 * red - green - blue) * 180) / Math.PI;
  return isGrey ? Infinity : 180 - Math.abs(((hue - HUES[word] + 720) % 360) - 180);
}

/** The word, of those that a text uses, that best names a colour. One setter's purple is another's pink. */
export function nameAmong(words: readonly string[], hex = ''): string | undefined {
  const fitting = hex ? words.filter((word) => remoteness(hex, word) <= LEEWAY) : [];
  return fitting.sort((a, b) => remoteness(hex, a) - remoteness(hex, b))[0];
}
