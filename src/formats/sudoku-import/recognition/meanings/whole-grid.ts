import { range } from '../../../../model/board.js';
import { LOW_MIDDLE_HIGH, NOT_CONSECUTIVE, anyOf, numberIn, type Meaning } from './meaning.js';

const SAME_DIGIT =
  /same (digit|number|value)|identical|matching|itself|repeat|equal|anti|differ|constraint|restriction/;
/** The rule is one of several that may hold, or holds for only some cells. */
const ONLY_SOME = /determin|whichever|except|shaded|circle|cage|line|consecutive|\bodd|\beven|parity/;
const TOUCHING = /(not|never) touch.*(diagonal|corner)|diagonally (adjacent|touching).*(not|never)\b/;
const NEIGHBOURS = /orthogonal|adjacent|neighbou?r|an edge|a side|domino/;
/** Neighbours along something, and not all of them. */
const IN_PLACES = /line|cage|arrow|loop|path|along|whisper|thermo|region|box|\brow|column|diagonal|dot|shaded/;
/** "All dots are given", and not "not all dots are given". */
const ALL_GIVEN = /(?<!not )\ball\b.*\b(given|shown|marked|indicated|provided)|negative constraint (applies|on|for)/;
const NOT_ALL = /\bno\b|\bnot\b|necessar|except/;

export const OF_WHOLE_GRID: readonly Meaning[] = [
  { type: 'anti-knight', form: 'grid', name: /knight/, says: SAME_DIGIT, unless: ONLY_SOME },
  { type: 'anti-king', form: 'grid', name: /\b(anti)?king/, noun: TOUCHING, says: SAME_DIGIT, unless: ONLY_SOME },
  {
    type: 'disjoint-groups',
    form: 'grid',
    name: /disjoint|same (relative )?(position|place|location|spot)/,
    says: /disjoint|box|region/,
    unless: /clone/,
  },
  {
    type: 'nonconsecutive',
    form: 'grid',
    name: /non-?consecutive/,
    noun: NEIGHBOURS,
    says: anyOf(NOT_CONSECUTIVE, /^consecutive (digits|numbers) .*(not|never)\b/, /(not|never) differ by 1$/),
    unless: IN_PLACES,
  },
  {
    type: 'nonconsecutive',
    form: 'grid',
    noun: NEIGHBOURS,
    says: /differ.*at least \d/,
    unless: IN_PLACES,
    terms: (_, sentence) => ({ values: range((numberIn(/at least (\d)/, sentence) ?? 0) - 1, 1) }),
  },
  {
    type: 'negative-xv',
    form: 'grid',
    noun: NEIGHBOURS,
    says: /\b(no|not|cannot|never)\b.*(sum|add)\w* (up )?to \d+((,| or) \d+)*$/,
    unless: IN_PLACES,
    terms: (_, sentence) => ({
      values: sentence
        .split(/.* to /)[1]
        .match(/\d+/g)
        ?.map(Number),
    }),
  },
  {
    type: 'group-squares',
    form: 'grid',
    name: /global entropy/,
    noun: /2x2/,
    says: anyOf(/global entropy/, LOW_MIDDLE_HIGH),
  },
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
