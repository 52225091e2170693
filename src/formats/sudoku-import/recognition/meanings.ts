import type { Clue } from '../../../genres/sudoku/variants/variant.js';
import { range } from '../../../model/board.js';
import type { Form, Shape } from './sketch.js';

/** One thing that a form can mean, and the words by which a rules text says so. Texts are in lower case. */
export interface Meaning {
  /** The constraint that it becomes. */
  type: string;
  form: Form;
  /** What solvers call it. With "rules apply", that says it all. */
  name?: RegExp;
  /** States the rule, in a sentence that has its name or one of the `NOUNS` of its form. */
  says: RegExp;
  /** Makes that sentence state something else. */
  unless?: RegExp;
  /** Tells its shapes from others where the sentence names no colour. */
  colour?: string;
  /** It is what the form means where there is no text to go by. */
  isUsual?: boolean;
  /** Lines that branch count as one. */
  isWhole?: boolean;
  /** The clue's further fields, or `false` to leave the shape as drawn. `text` is all of the rules. */
  terms?(shape: Shape, sentence: string, text: string): Partial<Clue> | false;
}

const LINE = /line|path|stripe/;
const DOT = /dot|kropki|circle/;
const OUTSIDE = /outside|external|clue/;
const SHADED =
  /(shaded|grey|colou?red|highlighted|red|blue|green|yellow|orange|purple|pink)\S* (\S+ )?(cell|area|region|box|square)/;

/** How a text speaks of each form. */
export const NOUNS: Readonly<Record<Form, RegExp>> = {
  line: LINE,
  'bulb-line': /thermo|bulb/,
  'ringed-line': LINE,
  'diamond-line': /diamond/,
  arrow: /arrow/,
  cage: /cage/,
  'white-dot': DOT,
  'black-dot': DOT,
  x: /\bx'?s?\b/,
  v: /\bv'?s?\b/,
  sign: /inequalit|sign|symbol|chevron|marking|[<>]/,
  'corner-circle': /circle|quad/,
  circle: /circle/,
  'all-circles': /circle/,
  square: /square/,
  shading: SHADED,
  'shaded-region': SHADED,
  'shaded-twins': SHADED,
  'slanted-number': /outside|external|clue|diagonal|arrow/,
  'outside-number': OUTSIDE,
  'rising-diagonal': /diagonal/,
  'falling-diagonal': /diagonal/,
  // A rule for the whole grid has only its name.
  grid: /(?!)/,
};

export const NO_REPEATS =
  /(not?|never) (\w+ ){0,3}repe|non.?repe|without repe|distinct|unique|different digits|(digits|numbers) (from )?1 ?(-|to) ?\d/;
const MAY_REPEAT =
  /(?<!no digits? )(may|can) (also )?repeat|repeats? (are|is) (allowed|permitted)|(may|can) include repeat/;
const EQUAL_SUMS =
  /region.sum|^(?=.*(box|region))(?=.*(sum|total))(?=.*(same|equal))|box borders? (divide|break|split|cut)/;
const SAME_DIGIT = /same (digit|number|value)|identical|repeat|equal|anti|differ|constraint|restriction/;
const NOT_CONSECUTIVE = /\b(not?|non|cannot|never)\b[^,]*consecutive|nonconsecutive/;
/** "All dots are given", and not "not all dots are given". */
const ALL_GIVEN = /(?<!not )\ball\b.*\b(given|shown|marked|indicated|provided)|negative constraint (applies|on|for)/;
const ODD_EVEN = /odd ?[/-] ?even|even ?[/-] ?odd/;
const NOT_PARITY = /number of|how many|count|sum|same|differ|adjacent/;
/** The rule is one of several that may hold, or holds for only some cells. */
const ONLY_SOME = /determin|whichever|except|shaded|circle|cage|line|consecutive|\bodd|\beven|parity/;
const NEIGHBOURS = /orthogonal|adjacent|neighbou?r|an edge|domino|nonconsecutive/;
/** Neighbours along something, and not all of them. */
const IN_PLACES = /line|cage|arrow|loop|path|along|whisper|thermo|region|box|\brow|column|diagonal|dot|shaded/;
const NOT_ALL = /\bno\b|\bnot\b|necessar|except/;

const numberIn = (pattern: RegExp, sentence: string): number | undefined =>
  Number(pattern.exec(sentence)?.slice(1).find(Boolean)) || undefined;

/** Killer cages allow no repeats unless the text says so. Without a total, it must say that they allow none. */
function cageTerms({ value }: Shape, _: string, text: string): Partial<Clue> | false {
  const onCages = text.split('\n').filter((sentence) => /cage|killer/.test(sentence));
  const repeats = onCages.some((sentence) => MAY_REPEAT.test(sentence));
  if (value !== undefined) return { repeats: repeats || undefined };
  return !repeats && onCages.some((sentence) => /killer/.test(sentence) || NO_REPEATS.test(sentence)) && {};
}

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

/** In the order in which they take their drawings: a thermometer's bulb is then no odd circle. */
export const MEANINGS: readonly Meaning[] = [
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

  {
    type: 'cage',
    form: 'cage',
    name: /(?<!little )killer/,
    says: /sum|add|total|killer cage/,
    isUsual: true,
    terms: cageTerms,
  },
  { type: 'cage', form: 'cage', says: NO_REPEATS, terms: () => ({ value: undefined }) },

  {
    type: 'difference',
    form: 'white-dot',
    name: /kropki/,
    says: /consecutive|differ/,
    unless: NOT_CONSECUTIVE,
    isUsual: true,
    terms({ value }, sentence) {
      const stated = value ?? numberIn(/differ\w* (?:by|of) (?:exactly )?(\d+)(?! or)/, sentence);
      return (stated !== undefined || /consecutive|kropki|^$/.test(sentence)) && { value: stated };
    },
  },
  {
    type: 'ratio',
    form: 'black-dot',
    name: /kropki/,
    says: /ratio|double|twice|half/,
    isUsual: true,
    terms: ({ value }, sentence) => ({ value: value ?? numberIn(/\b1 ?(?::|to) ?(\d)|(\d) ?(?::|to) ?1\b/, sentence) }),
  },
  { type: 'x', form: 'x', name: /\bxv\b/, says: /\b10\b/, isUsual: true },
  { type: 'v', form: 'v', name: /\bxv\b/, says: /\b5\b/, isUsual: true },
  { type: 'inequality', form: 'sign', name: /inequalit/, says: /small|lower|lesser|greater|larger/, isUsual: true },
  {
    type: 'quadruple',
    form: 'corner-circle',
    name: /quad/,
    says: /surround|touch|around|adjacent|appear|4 .*cells/,
    unless: /\bnot? |cannot|sum/,
    isUsual: true,
  },
  {
    type: 'counting-circles',
    form: 'all-circles',
    name: /counting circle/,
    says: /(how many|number of) (times|circles).*(circles|contain)|appears? (exactly )?(that many|[nx]) times in circles/,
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
    says: /(sum|add|total).*(diagonal|direction|arrow)|(diagonal|arrow).*(sum|add|total)/,
    isUsual: true,
  },
  {
    type: 'sandwich',
    form: 'outside-number',
    name: /sandwich/,
    says: /sandwich|between.* 1 .* \d|between.*(smallest|lowest).*(largest|highest)/,
    isUsual: true,
  },
  { type: 'x-sum', form: 'outside-number', name: /\bx.?sum/, says: /\bx.?sum|sum of the first [xn]\b/ },
  { type: 'skyscraper', form: 'outside-number', name: /skyscraper/, says: /skyscraper|building/ },
  {
    type: 'numbered-room',
    form: 'outside-number',
    name: /numbered room/,
    says: /numbered room|[nx].?th (cell|position)/,
  },

  { type: 'anti-knight', form: 'grid', name: /knight/, says: SAME_DIGIT, unless: ONLY_SOME },
  { type: 'anti-king', form: 'grid', name: /\b(anti)?king/, says: SAME_DIGIT, unless: ONLY_SOME },
  {
    type: 'disjoint-groups',
    form: 'grid',
    name: /disjoint|same (relative )?(position|place|location)/,
    says: /disjoint|box|region/,
    unless: /clone/,
  },
  {
    type: 'nonconsecutive',
    form: 'grid',
    name: NEIGHBOURS,
    says: NOT_CONSECUTIVE,
    unless: IN_PLACES,
  },
  {
    type: 'nonconsecutive',
    form: 'grid',
    name: NEIGHBOURS,
    says: /differ.*at least \d/,
    unless: IN_PLACES,
    terms: (_, sentence) => ({ values: range((numberIn(/at least (\d)/, sentence) ?? 0) - 1, 1) }),
  },
  {
    type: 'negative-xv',
    form: 'grid',
    name: NEIGHBOURS,
    says: /\b(no|not|cannot|never)\b.*(sum|add)\w* (up )?to \d+((,| or) \d+)*$/,
    unless: IN_PLACES,
    terms: (_, sentence) => ({
      values: sentence
        .split(/.* to /)[1]
        .match(/\d+/g)
        ?.map(Number),
    }),
  },
  { type: 'group-squares', form: 'grid', name: /2x2|global entropy/, says: /global entropy|low.*(mid|medium).*high/ },
  { type: 'nonconsecutive', form: 'grid', name: /(?<!blacks? )\b(kropki|dots)/, says: ALL_GIVEN, unless: NOT_ALL },
  { type: 'negative-ratio', form: 'grid', name: /(?<!white )\b(kropki|dots)/, says: ALL_GIVEN, unless: NOT_ALL },
  {
    type: 'negative-xv',
    form: 'grid',
    name: /\b(x|v|xv)'?s?\b/,
    says: ALL_GIVEN,
    unless: NOT_ALL,
    terms(_, sentence) {
      const [hasX, hasV] = [/\bxv?'?s?\b/, /\bx?v'?s?\b/].map((letter) => letter.test(sentence));
      return { values: hasX && hasV ? undefined : [hasX ? 10 : 5] };
    },
  },
];
