import { cellsOf, toGrid } from '../../codecs/alphabet.js';
import { cellAt } from '../../codecs/cells.js';
import { NO_ROOM } from '../../codecs/rooms.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import { HOLE, MIN_SIZE } from '../../genres/sudoku/layout.js';
import { range } from '../../model/board.js';
import { linesIn, type Import } from './imported.js';
import { digitRangeIn } from './ruleset.js';

const CLUE_WORDS = /total|sum|clue|cage|circle|line|arrow|dot|outside|letter|thermo|label/;
const GRID_WORDS = /\b(rows?|columns?|grid|place|fill)\b/;
/** Without those, only a bare range counts, or one that follows words on the puzzle as a whole. */
const PUZZLE_WORDS = /\b(sudoku|rules|puzzle|cells?|enter|put|write|insert|us(e|ing))\b|^\W*(only )?(the )?$/;

/** Some programs escape line breaks twice. */
export function withLineBreaks(found: Import): Import {
  const texts = ['rules', 'msgcorrect'].map((key) => [key, linesIn(found.metadata[key]).replace(/(\\r)?\\n/g, '\n')]);
  return { ...found, metadata: { ...found.metadata, ...Object.fromEntries(texts) } };
}

/** The range that a text gives for the digits of the grid, and not one that it gives for some clue. */
export function digitsOfGrid(rules: string): [number, number] | undefined {
  for (const sentence of rules.toLowerCase().split(/[.!?;](?:\s|$)|\n/, 500)) {
    const [before] = sentence.split(/(?:digits|numbers)(?: from)? [01]/);
    const namesGrid = GRID_WORDS.test(sentence);
    const isAboutGrid = namesGrid ? !CLUE_WORDS.test(before) : !CLUE_WORDS.test(sentence) && PUZZLE_WORDS.test(before);
    const digits = isAboutGrid && digitRangeIn(sentence);
    if (digits) return digits;
  }
  return undefined;
}

/** Where the regions make up a square within the board, the digits around it are clues and not givens. */
export function withMargin(found: Import): Import {
  const { grid, rooms = [], solution, drawings = [], constraints = [] } = found;
  const [tokens, roomAt, cols] = [cellsOf(grid), cellsOf(rooms), grid[0].length];
  const inner = range(roomAt.length).filter((cell) => roomAt[cell] !== NO_ROOM);
  const margin = range(roomAt.length).filter((cell) => roomAt[cell] === NO_ROOM && tokens[cell] !== HOLE);
  const side = Math.sqrt(inner.length);
  const isSquare = inner.every((cell, place) => cell === inner[0] + Math.floor(place / side) * cols + (place % side));
  const isMargin = solution
    ? margin.every((cell) => !solution[cell] || solution[cell] === tokens[cell])
    : margin.some((cell) => tokens[cell]);
  if (!Number.isInteger(side) || side < MIN_SIZE || !isSquare || margin.length === 0 || !isMargin) return found;
  const isInner = ([row, col]: readonly number[]): boolean => rooms[row]?.[col] !== NO_ROOM;
  if (!constraints.every(({ cells = [] }) => cells.every(isInner))) return found;

  const labels = margin.flatMap((cell): Decoration[] => {
    const [row, col] = cellAt(cell, cols);
    return tokens[cell] ? [{ type: 'label', text: tokens[cell], at: [col + 0.5, row + 0.5] }] : [];
  });
  const isOneRegion = inner.every((cell) => roomAt[cell] === roomAt[inner[0]]);
  const inside = (token: string, cell: number, blank: string): string => (roomAt[cell] === NO_ROOM ? blank : token);
  return {
    ...found,
    grid: toGrid(
      tokens.map((token, cell) => inside(token, cell, HOLE)),
      cols,
    ),
    rooms: isOneRegion ? rooms.map((line) => line.map(() => NO_ROOM)) : rooms,
    solution: solution?.map((token, cell) => inside(token, cell, '')),
    digitCount: side,
    drawings: [...drawings, ...labels],
    otherRules: labels.length > 0 ? 'yes' : found.otherRules,
  };
}
