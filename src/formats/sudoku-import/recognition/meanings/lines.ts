import type { Clue } from '../../../../genres/sudoku/variants/variant.js';
import type { Shape } from '../sketch.js';
import { MAY_REPEAT, NO_REPEATS, numberIn, type Meaning } from './meaning.js';

const EQUAL_SUMS =
  /region.sum|^(?=.*(box|region))(?=.*(sum|total))(?=.*(same|equal))|box borders? (divide|break|split|cut)/;

function whisperTerms(_: Shape, sentence: string): Partial<Clue> {
  const stated = numberIn(/(?:least|minimum(?: difference)?(?: of)?) (\d+)|(\d+) or (?:more|greater|higher)/, sentence);
  return { value: stated ?? (/dutch/.test(sentence) ? 4 : undefined) };
}

function diagonal(type: 'rising-diagonal' | 'falling-diagonal'): Meaning {
  return {
    type,
    form: type,
    name: /diagonal|sudoku.?x/,
    says: NO_REPEATS,
    unless: MAY_REPEAT,
    isUsual: true,
  };
}

export const OF_LINES: readonly Meaning[] = [
  diagonal('rising-diagonal'),
  diagonal('falling-diagonal'),
  {
    type: 'slow-thermometer',
    form: 'bulb-line',
    says: /slow|(stay|remain)s? the same|not decrease|or equal/,
  },
  {
    type: 'thermometer',
    form: 'bulb-line',
    name: /thermo/,
    says: /increas|ascend|\bris(e|ing)|grow|(larger|bigger|higher|greater)/,
    unless: /slow|the same|or equal|decreas/,
    isUsual: true,
  },
  {
    type: 'arrow',
    form: 'arrow',
    name: /arrow/,
    says: /(sum|add|total).*(circle|pill|bulb|oval)|(circle|pill|bulb|oval).*(sum|add|total)/,
    isUsual: true,
  },
  {
    type: 'between',
    form: 'ringed-line',
    name: /between line/,
    says: /between (the (values|digits|numbers|two circled)|those)|(strictly|lie|be|in|values?) between/,
    unless: /sum|lockout/,
  },
  {
    type: 'double-arrow',
    form: 'ringed-line',
    name: /double arrow/,
    says: /(sum|total).*(sum|total|equal|same).*circle|circle.*(sum|total).*(sum|total)/,
  },
  { type: 'lockout', form: 'diamond-line', name: /lockout/, says: /lockout|not.* between/ },

  {
    type: 'renban',
    form: 'line',
    name: /renban/,
    says: /renban|consecutive.*(order|set|sequence|repe)|(set|sequence|string|run|repe).*consecutive/,
    unless: /nabner|no (2|pair)|low|not be consec|sum/,
    colour: 'purple',
    isWhole: true,
  },
  {
    type: 'whisper',
    form: 'line',
    name: /whisper/,
    says: /german whisper|differ.*(least|or more|or greater)|(least|minimum).*(differ|apart)/,
    unless: /dutch/,
    colour: 'green',
    terms: whisperTerms,
  },
  { type: 'whisper', form: 'line', name: /dutch/, says: /dutch/, colour: 'orange', terms: whisperTerms },
  {
    type: 'region-sum',
    form: 'line',
    name: /region.sum|equal.sum/,
    says: EQUAL_SUMS,
    colour: 'blue',
  },
  {
    type: 'region-sum',
    form: 'line',
    says: EQUAL_SUMS,
    colour: 'blue',
    isWhole: true,
    terms: () => ({ wholeBoxes: true }),
  },
  { type: 'palindrome', form: 'line', name: /palindrom/, says: /palindrom|reads? the same/, colour: 'grey' },
  {
    type: 'nabner',
    form: 'line',
    name: /nabner/,
    says: /nabner|no (2|pair of) digits.*consecutive/,
    unless: /adjacent|neighbou?r/,
    colour: 'gold',
    isWhole: true,
  },
  { type: 'entropic', form: 'line', name: /entrop/, says: /entropic|low.*(mid|medium).*high/, colour: 'peach' },
  { type: 'modular', form: 'line', name: /modular/, says: /modular|1\W*4\W*7.*2\W*5\W*8|remainders/, colour: 'teal' },
  {
    type: 'parity',
    form: 'line',
    name: /parity line/,
    says: /alternat.*(odd|even|parity)|(odd|even|parity).*alternat|(different|opposite) parit|1 (odd|even).* 1 (odd|even)/,
    colour: 'red',
  },
  {
    type: 'zipper',
    form: 'line',
    name: /zipper/,
    says: /zipper|(equal distance|equidistant|same distance).*(cent|middle)/,
    colour: 'lavender',
  },
  {
    type: 'sum-line',
    form: 'line',
    name: /\b10.line/,
    says: /\b10.line|(group|segment|section|string)s.*(sum|add|total)\w* (up )?(to )?10\b/,
    colour: 'grey',
  },
  { type: 'sequence', form: 'line', name: /sequence line/, says: /arithmetic (sequence|progression)/ },
];
