import type { Alphabet } from '../../codecs/alphabet.js';
import { choice, decimal, flag, integer, list, optional, record, text, tokenGrid } from '../../codecs/fields.js';
import type { ValueOf } from '../../codecs/fields.js';
import { colour, decoration, point } from '../shared/drawings.js';
import { MARK_NAMES } from './marks.js';

/** In an answer: a position that takes no mark, and one whose mark is not judged. */
export const CLOSED = '_';
export const FREE = '?';

const OUTLINE: Alphabet = { pattern: /^_$/, expected: '_ for a place outside the grid' };
const OTHERS = '_ where none can be made, or ? where any will do';
const SHADING: Alphabet = { pattern: /^[1_?]$/, expected: `1 for a shaded cell, ${OTHERS}` };
const DIGITS: Alphabet = { pattern: /^\S{1,20}$/, expected: `a number or a letter, ${OTHERS}`, keepsCase: true };
const SYMBOLS: Alphabet = {
  pattern: new RegExp(`^(${MARK_NAMES.join('|')}|[_?])$`),
  expected: `a mark (${MARK_NAMES.join(', ')}), ${OTHERS}`,
};

const angle = optional(decimal(-360, 360));

const textClue = record({
  text,
  at: point,
  size: optional(choice(['big', 'medium', 'small', 'corner', 'caption', 'tapa', 'quadruple', 'candidates'])),
  colour: optional(colour),
  disc: optional(choice(['white', 'black', 'red', 'blank'])),
  /** The way that an arrow beside the text points, clockwise from the right. */
  arrow: angle,
  angle,
});

const symbolClue = record({
  name: text,
  at: point,
  variant: optional(integer(0, 999)),
  /** Which of its parts are drawn, for a symbol that has several. */
  parts: optional(list(integer(0, 99))),
  colour: optional(colour),
  /** It lies over the grid and the setter's lines. */
  over: optional(flag, false),
  angle,
  mirrored: optional(flag, false),
});

/** Rows with a character for each edge. */
const edges = optional(record({ edgesH: list(text), edgesV: list(text) }));

const answer = record({
  digits: optional(tokenGrid(DIGITS)),
  shading: optional(tokenGrid(SHADING)),
  lines: edges,
  borders: edges,
  symbols: optional(tokenGrid(SYMBOLS)),
});

export const data = record({
  grid: tokenGrid(OUTLINE),
  gridLines: optional(choice(['solid', 'dashed', 'none']), 'solid'),
  cornerDots: optional(flag, false),
  frame: optional(flag, true),
  /** The middles of the edges on which neither grid nor frame is drawn. */
  erased: optional(list(point), []),
  drawings: optional(list(decoration), []),
  texts: optional(list(textClue), []),
  symbols: optional(list(symbolClue), []),
  /** Any one of them solves the puzzle. */
  answers: optional(list(answer), []),
  /** What the source had and this data does not hold. */
  undrawn: optional(list(text), []),
  /** The setter's answer has marks that no pen here can make. */
  partlyChecked: optional(flag, false),
});

export type Clues = ValueOf<typeof data>;
export type TextClue = ValueOf<typeof textClue>;
export type SymbolClue = ValueOf<typeof symbolClue>;
export type Answer = ValueOf<typeof answer>;
export type PenKind = keyof Answer;

export const PEN_KINDS: readonly PenKind[] = ['digits', 'shading', 'lines', 'borders', 'symbols'];
