import type { Alphabet, Token } from '../../codecs/alphabet.js';
import { flag, mismatch, optional, record, text, list, tokenGrid } from '../../codecs/fields.js';
import type { Field, ValueOf } from '../../codecs/fields.js';
import { gridLines, type TextCodec } from '../../codecs/text.js';

export const GAP = '#';

const CELLS: Alphabet = {
  pattern: /^[#A-Z]$/,
  expected: "# for a cell outside the shape, or a piece's letter",
  respell: (token) => token.toUpperCase(),
};

const PIECES: Alphabet = {
  pattern: /^(?=.{1,400}$)[./]*([A-Z])(?:\1|[./])*$/,
  expected: 'a piece drawn in one capital letter and dots, with / between its rows, such as TTT/.T.',
  keepsCase: true,
};

const piece: Field<Token> = {
  ...text,
  read(json, path) {
    if (typeof json !== 'string' || !PIECES.pattern.test(json)) throw mismatch(path, PIECES.expected, json);
    return json;
  },
};

export const SETTINGS = {
  pieces: optional(list(piece), []),
  rotate: optional(flag, true),
  reflect: optional(flag, true),
};

export const data = record({ grid: tokenGrid(CELLS), ...SETTINGS });

export type Clues = ValueOf<typeof data>;

export const packingText: TextCodec<Clues> = {
  read: (reader) => ({
    grid: reader.grid(CELLS),
    pieces: reader.line(PIECES).filter(Boolean),
    rotate: true,
    reflect: true,
  }),
  write: ({ grid, pieces, rotate, reflect }) =>
    rotate && reflect && pieces.length > 1 ? gridLines(grid, [pieces]) : undefined,
};
