import type { Clue } from '../../../../genres/sudoku/variants/variant.js';
import type { Form, Shape } from '../sketch.js';

/** One thing that a form can mean, and the words by which a rules text says so. Texts are in lower case. */
export interface Meaning {
  /** The constraint that it becomes. */
  type: string;
  form: Form;
  /** What solvers call it. With "rules apply", that says it all. */
  name?: RegExp;
  /** How a text speaks of what it holds for, in place of the `NOUNS` of its form. */
  noun?: RegExp;
  /** States the rule, in a sentence that has its name or its noun. */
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

export const anyOf = (...patterns: RegExp[]): RegExp => new RegExp(patterns.map(({ source }) => source).join('|'));

const LINE = /line|path|stripe/;
const DOT = /dot|kropki|circle/;
const OUTSIDE = /outside|external|clue|(around|beside) the grid/;
const SHADED =
  /(shaded|grey|colou?red|highlighted|red|blue|green|yellow|orange|purple|pink)\S* (\S+ )?(cell|area|region|box|square)/;

/** How a text speaks of each form. */
export const NOUNS: Readonly<Record<Form, RegExp>> = {
  line: LINE,
  'bulb-line': /thermo|bulb|round end|circle.*\btip/,
  'ringed-line': LINE,
  'diamond-line': /diamond/,
  arrow: /arrow|shaft/,
  cage: /cage|(dashed|dotted) (area|region|box|outline|shape)/,
  'white-dot': DOT,
  'black-dot': DOT,
  x: /\bx'?s?\b|roman numeral/,
  v: /\bv'?s?\b|roman numeral/,
  sign: /inequalit|sign|symbol|chevron|marking|[<>]/,
  'corner-circle': /circle|quad/,
  circle: /circle/,
  'all-circles': /circle/,
  square: /square/,
  shading: SHADED,
  'shaded-region': SHADED,
  'shaded-twins': SHADED,
  'slanted-number': anyOf(OUTSIDE, /diagonal|arrow/),
  'outside-number': OUTSIDE,
  'rising-diagonal': /diagonal/,
  'falling-diagonal': /diagonal/,
  // A rule for the whole grid has only its name, or a noun of its own.
  grid: /(?!)/,
};

export const NO_REPEATS = anyOf(
  /(not?|never) (\w+ ){0,3}repe|non.?repe|without repe/,
  /distinct|unique|different digits|be (all )?different/,
  /(digits|numbers|contains?|holds?) (from )?1 ?(-|to) ?\d/,
  /(each|every) (digit|number) (exactly )?once|all \d digits/,
);
export const MAY_REPEAT =
  /(?<!no digits? )(may|can) (also )?repeat|repeats? (are|is) (allowed|permitted)|(may|can) include repeat/;
export const LOW_MIDDLE_HIGH = anyOf(
  /(low|small).*(mid|medium).*(high|large)|high.*(mid|medium).*low/,
  /1\W*2\W*3.*4\W*5\W*6.*7\W*8\W*9|1-3.*4-6.*7-9/,
);
export const NOT_CONSECUTIVE = /\b(not?(?! all)|non|cannot|never)\b[^,]*consecutive|nonconsecutive/;

export const numberIn = (pattern: RegExp, sentence: string): number | undefined =>
  Number(pattern.exec(sentence)?.slice(1).find(Boolean)) || undefined;
