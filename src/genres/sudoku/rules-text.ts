import { listOf, sentence, t, type Text } from '../../model/phrase.js';
import type { SudokuClues } from './data.js';
import type { Hex } from '../shared/drawings.js';
import { HOUSE_KINDS, type Layout } from './layout.js';
import { VARIANTS } from './variants/index.js';
import { titleOf } from './site.js';
import { hueOf } from './variants/looks.js';
import type { Site } from './variants/variant.js';

/** Each name with the hue, in degrees, at which it ends. */
const HUES = { red: 15, orange: 45, yellow: 70, green: 160, teal: 185, blue: 250, purple: 285, pink: 345 };
const LEAST_TINT = 24;

function colourName(hex: Hex): string {
  const hue = hueOf(hex, LEAST_TINT);
  if (hue === undefined) return 'grey';
  return Object.entries(HUES).find(([, end]) => hue < end)?.[0] ?? 'red';
}

/** The same for all clues that one paragraph explains. */
function sortOf({ clue, value, colour }: Site): string {
  const { type, repeats, wholeBoxes, groups, values } = clue;
  const statedValue = VARIANTS[type].usualValue && value;
  return JSON.stringify([type, colour, repeats, wholeBoxes, groups, values, clue.value === undefined, statedValue]);
}

function explain({ clue, value, colour }: Site): Text {
  const { picks, demand, usualValue, colour: usualColour } = VARIANTS[clue.type];
  const title = titleOf(clue);
  const each = usualColour && !clue.readFrom ? t`each ${colourName(colour)} ${title}` : t`each ${title}`;
  return demand(picks === 'grid' ? t`the ${title}` : each, usualValue ? value : t`its number`, {
    ...clue,
    cells: undefined,
  });
}

/** The rules of this very puzzle, a paragraph for each kind of clue that holds. */
export function rulesText(clues: SudokuClues, layout: Layout, sites: readonly Site[], drawnOnly: Set<string>): string {
  const { digits, letters } = layout;
  const nouns = { rows: t`row`, columns: t`column`, boxes: clues.rooms ? t`outlined region` : t`box` };
  const kinds = HOUSE_KINDS.filter((kind) => layout[kind].length > 0 && !drawnOnly.has(kind));
  const houses = listOf(
    kinds.map((kind) => nouns[kind]),
    'or',
  );
  const symbols = digits.map((digit) => letters?.[digit] ?? digit);
  const fill = letters
    ? t`fill each cell with ${listOf(symbols, 'or')}`
    : t`fill each cell with a digit from ${digits[0]} to ${digits[digits.length - 1]}`;
  const fog = clues.fogTriggers
    ? t`certain correct digits clear the fog from other cells.`
    : t`a correct digit clears the fog from its cell and the cells around it.`;
  const where = (clues.grids?.length ?? 0) > 1 ? t`${houses} of any of the overlapping grids` : houses;
  const sorts = new Map(sites.map((site) => [sortOf(site), site]));
  const paragraphs = [
    kinds.length > 0 ? t`${fill}, so that no digit repeats in a ${where}.` : t`${fill}.`,
    ...[...sorts.values()].filter(({ clue }) => !drawnOnly.has(clue.type)).map(explain),
    ...(clues.fog ? [fog] : []),
  ];
  return [...new Set(paragraphs.map((paragraph) => sentence(paragraph)))].join('\n');
}
