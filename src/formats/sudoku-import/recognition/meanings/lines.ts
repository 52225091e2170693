import type { Clue } from '../../../../genres/sudoku/variants/variant.js';
import type { Shape } from '../sketch.js';
import { LOW_MIDDLE_HIGH, MAY_REPEAT, NO_REPEATS, anyOf, numberIn, type Meaning } from './meaning.js';

const EQUAL_SUMS = anyOf(
  /region.sum|box borders? (divide|break|split|cut)/,
  /^(?=.*(box|region))(?=.*(sum|total|\badd))(?=.*(same|equal))/,
);

const AT_LEAST = anyOf(
  /(?:least|minimum(?: difference)?(?: of)?|no less than|≥|>=) ?(\d+)/,
  /(\d+)(?: or (?:more|greater|higher)|\+(?! ?\d))/,
);

function whisperTerms(_: Shape, sentence: string): Partial<Clue> {
  const exceeded = numberIn(/(?<!not? )(?:more|greater) than (\d+)/, sentence);
  const stated = numberIn(AT_LEAST, sentence) ?? (exceeded && exceeded + 1);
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
    says: /slow|(stay|remain)s? the same|(not|never) decrease|or equal/,
  },
  {
    type: 'thermometer',
    form: 'bulb-line',
    name: /thermo/,
    says: /increas|ascend|\bris(e|ing)|grow|climb|go up|larger|bigger|higher|greater|more than/,
    unless: /slow|the same|or equal|decreas/,
    isUsual: true,
  },
  {
    type: 'arrow',
    form: 'arrow',
    name: /arrow/,
    says: /^(?=.*(sum|add|total))(?=.*(circle|pill|bulb|oval|base|start))/,
    isUsual: true,
  },
  {
    type: 'between',
    form: 'ringed-line',
    name: /between line/,
    says: anyOf(
      /between (the (values|digits|numbers|2 circled)|those)/,
      /(strictly|numerically|lie|fall|be|in|values?) between/,
      /(greater|larger|higher) than.* and (less|smaller|lower) than/,
    ),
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
    says: anyOf(
      /renban|\b(run|straight)\b.*any order/,
      /consecutive.*(order|set|sequence|repe|arrange)|(set|sequence|string|run|repe).*consecutive/,
    ),
    unless: /nabner|no (2|pair)|\blow|not be consec|sum/,
    colour: 'purple',
    isWhole: true,
  },
  {
    type: 'whisper',
    form: 'line',
    name: /whisper/,
    says: anyOf(
      /german whisper|(is an?|are) whisper/,
      /differ.*(least|or (more|greater|higher)|no less than|≥|>=|\d\+|(by|is|be|of) (more|greater) than)/,
      /(least|minimum|or more).*(differ|apart)/,
    ),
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
  {
    type: 'palindrome',
    form: 'line',
    name: /palindrom/,
    says: /palindrom|reads? the same|same (forward|backward)/,
    colour: 'grey',
  },
  {
    type: 'nabner',
    form: 'line',
    name: /nabner/,
    says: /nabner|no (2|pair of) (digits|of them).*consecutive/,
    unless: /adjacent|neighbou?r/,
    colour: 'gold',
    isWhole: true,
  },
  {
    type: 'entropic',
    form: 'line',
    name: /entrop/,
    says: anyOf(/entrop(ic|y line)/, LOW_MIDDLE_HIGH),
    colour: 'peach',
  },
  {
    type: 'modular',
    form: 'line',
    name: /modular/,
    says: /modular|\bmod.?3|1\W*4\W*7.*2\W*5\W*8|remainders/,
    colour: 'teal',
  },
  {
    type: 'parity',
    form: 'line',
    name: /parity line/,
    says: anyOf(
      /alternat.*(odd|even|parity)|(odd|even|parity).*alternat/,
      /(different|opposite|not (have|share) the same) parit/,
      /1 (odd|even).* 1 (odd|even)|(adjacent|neighbou?r).*sum to an odd/,
    ),
    colour: 'red',
  },
  {
    type: 'zipper',
    form: 'line',
    name: /zipper/,
    says: /zipper|(equal distance|equidistant|equally far|same distance).*(cent|middle)/,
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
