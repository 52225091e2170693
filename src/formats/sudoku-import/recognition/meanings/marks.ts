import type { Clue } from '../../../../genres/sudoku/variants/variant.js';
import type { Shape } from '../sketch.js';
import { MAY_REPEAT, NOT_CONSECUTIVE, NOUNS, NO_REPEATS, anyOf, numberIn, type Meaning } from './meaning.js';

const ODD_EVEN = /odd ?[/-] ?even|even ?[/-] ?odd/;
const NOT_PARITY = /number of|how many|count|sum|same|differ|adjacent/;

export const isOnCages = (sentence: string): boolean => NOUNS.cage.test(sentence) || /killer/.test(sentence);

/** Killer cages allow no repeats unless the text says so. Without a total, it must say that they allow none. */
function cageTerms({ value }: Shape, _: string, text: string): Partial<Clue> | false {
  const onCages = text.split('\n').filter(isOnCages);
  const repeats = onCages.some((sentence) => MAY_REPEAT.test(sentence));
  if (value !== undefined) return { repeats: repeats || undefined };
  return !repeats && onCages.some((sentence) => /killer/.test(sentence) || NO_REPEATS.test(sentence)) && {};
}

export const OF_MARKS: readonly Meaning[] = [
  {
    type: 'cage',
    form: 'cage',
    name: /(?<!little )killer/,
    says: /sum|add|total|killer (cage|sudoku)/,
    isUsual: true,
    terms: cageTerms,
  },
  { type: 'cage', form: 'cage', says: NO_REPEATS, terms: () => ({ value: undefined }) },

  {
    type: 'difference',
    form: 'white-dot',
    name: /kropki/,
    says: /consecutive|sequential|differ|\b1 apart/,
    unless: NOT_CONSECUTIVE,
    isUsual: true,
    terms({ value }, sentence) {
      const stated = value ?? numberIn(/differ\w* (?:by|of) (?:exactly )?(\d+)(?! or)/, sentence);
      return (stated !== undefined || /consecutive|sequential|kropki|\b1 apart|^$/.test(sentence)) && { value: stated };
    },
  },
  {
    type: 'ratio',
    form: 'black-dot',
    name: /kropki/,
    says: /ratio|double|twice|half|2 times|(factor|quotient) of 2/,
    isUsual: true,
    terms: ({ value }, sentence) => ({ value: value ?? numberIn(/\b1 ?(?::|to) ?(\d)|(\d) ?(?::|to) ?1\b/, sentence) }),
  },
  { type: 'x', form: 'x', name: /\bxv\b/, says: /\b10\b|(sum|add).*numeral|numeral.*(sum|add)/, isUsual: true },
  { type: 'v', form: 'v', name: /\bxv\b/, says: /\b5\b|(sum|add).*numeral|numeral.*(sum|add)/, isUsual: true },
  { type: 'inequality', form: 'sign', name: /inequalit/, says: /small|lower|lesser|greater|larger/, isUsual: true },
  {
    type: 'quadruple',
    form: 'corner-circle',
    name: /quad/,
    says: /surround|touch|around|adjacent|neighbou?r|overlap|appear|4 .*cells/,
    unless: /\bnot? |cannot|sum/,
    isUsual: true,
  },
  {
    type: 'counting-circles',
    form: 'all-circles',
    name: /counting circle/,
    says: anyOf(
      /(how many|number of|counts the) (times|circles).*(circles|contain)/,
      /appears? (in )?(exactly )?(that many|[nx]) (times in )?circles/,
    ),
    unless: /colou?r|line|row|box/,
  },
  {
    type: 'odd',
    form: 'circle',
    name: ODD_EVEN,
    says: /\bodds?\b/,
    unless: NOT_PARITY,
    isUsual: true,
  },
  {
    type: 'even',
    form: 'square',
    name: ODD_EVEN,
    says: /\bevens?\b/,
    unless: NOT_PARITY,
    isUsual: true,
  },

  { type: 'extra-region', form: 'shaded-region', name: /windoku|extra region/, says: NO_REPEATS, isUsual: true },
  { type: 'clone', form: 'shaded-twins', name: /clone/, says: /clone|same (digits|numbers) in the same/ },
  {
    type: 'maximum',
    form: 'shading',
    name: /fortress|\bmax|cells? with/,
    says: /(greater|larger|higher|bigger) than|surrounded by (lower|smaller)/,
  },
  {
    type: 'minimum',
    form: 'shading',
    name: /\bmin(imum)?\b|cells? with/,
    says: /(less|smaller|lower) than|surrounded by (higher|larger)/,
  },
  { type: 'column-indexer', form: 'shading', name: /index|column 1/, says: /indicates? the column|column index/ },
  { type: 'row-indexer', form: 'shading', name: /index|row 1/, says: /indicates? the row|row index/ },

  {
    type: 'little-killer',
    form: 'slanted-number',
    name: /little killer/,
    says: /(sum|add|total).*(diagonal|direction|arrow|point)|(diagonal|arrow).*(sum|add|total)/,
    isUsual: true,
  },
  {
    type: 'sandwich',
    form: 'outside-number',
    name: /sandwich/,
    says: /sandwich|between.* (1 .* \d|\d and (the )?1\b)|between.*(smallest|lowest).*(largest|highest)/,
    isUsual: true,
  },
  {
    type: 'x-sum',
    form: 'outside-number',
    name: /\bx.?sum/,
    says: /\bx.?sum|(sum|total) of the (first|nearest) [xn]\b/,
  },
  { type: 'skyscraper', form: 'outside-number', name: /skyscraper/, says: /skyscraper|building/ },
  {
    type: 'numbered-room',
    form: 'outside-number',
    name: /numbered room/,
    says: /numbered room|[nx].?th (cell|position)/,
  },
];
