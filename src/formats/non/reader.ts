import { quote } from '../../codecs/fields.js';
import { createPuzzle } from '../../genres/genre.js';
import { paintedIn, type NonogramClues } from '../../genres/nonogram/clues.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { range } from '../../model/board.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';
import type { Colour } from '../../model/look.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readMeta } from '../meta.js';
import { headedSize } from './detect.js';
import { readRuns, withoutRemark, withoutStraySigns } from './runs.js';
import { linesIn, sectionsOf, unexpected, type Section } from './sections.js';
import { CREDITS, readString } from './strings.js';

/** In the first dialect any line that is not runs has a key, known or not. The second has six keywords. */
const KEYED_LINE = /^([^\p{Nd}\s,]\S*)(.*)/u;
const HEADING_LINE = /^(title|author|rows|columns|grid|solution)$/i;

/** For the colours that a file uses without saying what they are. */
const SPARE_COLOURS: Colour[] = [
  '#d9413a',
  '#2f6fd0',
  '#3a9b4b',
  '#f2c230',
  '#8a4fc0',
  '#ef8a2b',
  '#35b8c4',
  '#8a5a36',
];

const find = (sections: Section[], keyword: string): Section | undefined =>
  sections.find((section) => section.keyword === keyword);

function required(sections: Section[], keyword: string): Section {
  const section = find(sections, keyword);
  if (section) return section;
  throw invalid(`This .non file has no "${keyword}". It may be cut off.`);
}

/** Each colour by its sign: plain black if it is used, those that are declared, then the rest. */
function readPalette(sections: Section[], signs: Set<string>): Map<string, Colour> {
  const palette = new Map<string, Colour>(signs.delete('') ? [['', '#000000']] : []);
  if (signs.size === 0) return new Map();
  for (const { keyword, value, number } of sections) {
    if (!/^colou?r$/.test(keyword)) continue;
    const [, sign, colour] = /^(\S)\s+"?(#[\da-f]{6})"?$/i.exec(value) ?? [];
    if (!sign) throw unexpected(number, value, 'a letter and a colour, such as a #ff0000');
    palette.set(sign, colour.toLowerCase() as Colour);
  }
  const spare = SPARE_COLOURS.filter((colour) => ![...palette.values()].includes(colour));
  for (const sign of [...signs].sort()) {
    const colour = palette.get(sign) ?? spare.shift();
    if (!colour) throw invalid(`This .non file needs a "color" line for ${quote(sign)}.`);
    palette.set(sign, colour);
  }
  return palette;
}

function readClues(sections: Section[], rows: number, cols: number): NonogramClues {
  const declared = sections.filter(({ keyword }) => /^colou?r$/.test(keyword)).map(({ value }) => value[0]);
  const [left, top] = withoutStraySigns(
    [readRuns(sections, required(sections, 'rows'), rows), readRuns(sections, required(sections, 'columns'), cols)],
    declared,
  );
  const palette = readPalette(sections, new Set([...left, ...top].flat().map(([, sign]) => sign)));
  const signs = [...palette.keys()];
  const toLines = (lines: typeof top, count: number): NonogramClues['top'] =>
    range(count).map((index) =>
      (lines[index] ?? []).map(([length, sign]) => ({ length, value: signs.indexOf(sign) + 1 || 1 })),
    );
  const clues = { top: toLines(top, cols), left: toLines(left, rows), colours: [...palette.values()] };
  if (left.length + top.length < rows + cols && paintedIn(clues.top) !== paintedIn(clues.left)) {
    throw new PuzzleError('truncated', 'This .non file looks cut off: it ends before all rows and columns are listed.');
  }
  return clues;
}

function readKeyed(text: string): Puzzle {
  const sections = sectionsOf(text, KEYED_LINE);
  if (sections.filter(({ keyword }) => keyword === 'rows').length > 1) {
    throw new PuzzleError('unsupported', 'This file holds several nonograms. Give one at a time.');
  }
  const [rows, cols] = ['height', 'width'].map((keyword) => {
    const { value, number } = required(sections, keyword);
    const side = withoutRemark(value).trim();
    if (!/^\d+$/.test(side)) throw unexpected(number, value, `the ${keyword} as a number`);
    return Number(side);
  });
  checkSize(rows, cols);
  const credits = Object.entries(CREDITS).map(([field, key]) => [field, readString(find(sections, key)?.value ?? '')]);
  return createPuzzle(nonogram, readClues(sections, rows, cols), readMeta(Object.fromEntries(credits)));
}

/** The marks of a `grid` section, as the changes that a saved game lists. */
function readMarks(section: Section, rows: number, cols: number): number[][] {
  return linesIn(section, rows).flatMap(({ number, text }, row) => {
    const cells = text.toLowerCase().replace(/\s/g, '');
    if (cells.length !== cols || /[^#x.]/.test(cells)) throw unexpected(number, text, `${cols} of #, X and .`);
    return [...cells].flatMap((cell, col) => (cell === '.' ? [] : [[row * cols + col, Number(cell === '#')]]));
  });
}

function readHeaded(text: string, rows: number, cols: number): Puzzle {
  checkSize(rows, cols);
  const sections = sectionsOf(text, HEADING_LINE);
  const written = (keyword: string): string | undefined =>
    find(sections, keyword)?.lines.find((line) => line.text)?.text;
  const meta = readMeta({ title: written('title'), author: written('author') });
  const puzzle = createPuzzle(nonogram, readClues(sections, rows, cols), meta);
  const state = written('grid') ? readMarks(required(sections, 'grid'), rows, cols) : [];
  if (state.length > 0) puzzle.progress = { version: 1, elapsed: 0, moves: 0, hints: 0, state };
  return puzzle;
}

export function read(text: string): Puzzle {
  const size = headedSize(text);
  return size ? readHeaded(text, ...size) : readKeyed(text);
}
