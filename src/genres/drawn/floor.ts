import { cellsOf } from '../../codecs/alphabet.js';
import { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { CLOSED, FREE, PEN_KINDS, type Answer, type Clues, type PenKind, type TextClue } from './data.js';
import { positionAt } from './geometry.js';
import { FAMILIES, USUAL_FAMILIES } from './marks.js';
import { LETTERS, toolFor, type Tool } from './pens.js';

/** What an answer asks of one pen: a value for each position that is judged. */
export interface Demand {
  tool: Tool;
  wanted: Map<Position, number>;
}

/** The board with its floor laid, the tools that mark it, and the alternative answers. */
export interface Floor {
  board: Board;
  tools: Tool[];
  answers: Demand[][];
}

type Tokens = Map<Position, string>;

const MOST_ANSWERS = 20;
const LARGEST_VALUE = 0x7fff;

export const isOnEdges = (kind: PenKind): boolean => kind === 'lines' || kind === 'borders';
const isMark = (token: string): boolean => token !== '' && token !== FREE;

/** A plain digit or letter in the middle of a cell, which takes no other. */
export function isGiven({ text, size, colour, disc, arrow }: TextClue): boolean {
  return !!text.trim() && (!size || size === 'big') && !colour && !disc && arrow === undefined;
}

/** The positions that a pen may mark, each with its token. */
function tokensOf(board: Board, kind: PenKind, part: NonNullable<Answer[PenKind]>): Tokens {
  const grids = Array.isArray(part) ? { cells: part } : part;
  const tokens: Tokens = new Map();
  for (const layer of Object.keys(grids) as (keyof typeof grids)[]) {
    const rows: readonly (string | string[])[] = grids[layer];
    const [height, width] = [board.heightOf(layer), board.widthOf(layer)];
    if (rows.length !== height || rows.some((row) => row.length !== width)) {
      throw invalid(`The ${kind} of an answer must have ${height} rows of ${width} ${layer}.`);
    }
    const written = cellsOf(rows.map((row) => [...row]));
    const odd = isOnEdges(kind) ? written.find((token) => !/[.12_?]/.test(token)) : undefined;
    if (odd) throw invalid(`The ${kind} of an answer have "${odd}"; expected 1, 2, _, ? or . for none.`);
    board.all(layer).forEach((position, index) => {
      const token = written[index] === '.' ? '' : written[index];
      // Nobody can drag a line off the board.
      const leaves = kind === 'lines' && !token && board.cellsBeside(position).length < 2;
      if (token !== CLOSED && !leaves) tokens.set(position, token);
    });
  }
  return tokens;
}

/** Without an answer there is no telling which pens the puzzle needs, so it has them all. */
function everyTool(board: Board, { texts }: Clues): Map<Tool, Set<Position>> {
  const givens = texts.filter(isGiven);
  const taken = new Set(givens.map(({ at }) => positionAt(board, at)));
  const hasLetters = givens.some(({ text }) => LETTERS.includes(text));
  const symbols = USUAL_FAMILIES.map((family) => FAMILIES[family][0].token);
  const cells = board.all('cells');
  return new Map([
    [toolFor('shading', []), new Set(cells)],
    [
      toolFor('digits', hasLetters ? ['0', ...LETTERS] : ['0', '99']),
      new Set(cells.filter((cell) => !taken.has(cell))),
    ],
    [toolFor('lines', []), new Set(board.innerEdges())],
    [toolFor('borders', []), new Set(board.all('edgesH', 'edgesV'))],
    [toolFor('symbols', symbols), new Set(cells)],
  ]);
}

/** Lays the floor of the cells, or that of the edges, for all the tools that mark them. */
function lay(board: Board, reaches: [Tool, Set<Position>][]): void {
  if (reaches.length === 1) {
    const [[{ lowest, highest }, reach]] = reaches;
    return void board.setFloor(reach, lowest, highest);
  }
  const floor = [...new Set(reaches.flatMap(([, reach]) => [...reach]))];
  let unit = 1;
  for (const [tool, reach] of reaches) {
    const base = tool.highest + 2;
    tool.pen.share = { unit, base, closed: new Set(floor.filter((position) => !reach.has(position))) };
    unit *= base;
  }
  checkLimit(unit - 1, LARGEST_VALUE, 'ways to mark a cell');
  board.setFloor(floor, 0, unit - 1);
}

export function floorOf(clues: Clues): Floor {
  const board = new Board(clues.grid.length, clues.grid[0].length);
  checkLimit(clues.answers.length, MOST_ANSWERS, 'answers');
  const reaches = clues.answers.length > 0 ? new Map<Tool, Set<Position>>() : everyTool(board, clues);
  const answers = clues.answers.map((): Demand[] => []);
  for (const kind of PEN_KINDS) {
    const parts = clues.answers.map(({ [kind]: part }) => part && tokensOf(board, kind, part));
    const entries = parts.flatMap((part) => [...(part ?? [])]);
    if (entries.length === 0) continue;
    const tool = toolFor(kind, [...new Set(entries.map(([, token]) => token))].filter(isMark));
    reaches.set(tool, new Set(entries.map(([position]) => position)));
    parts.forEach((part, index) => {
      if (!part) return;
      const judged = [...part].filter(([, token]) => token !== FREE);
      const wanted = new Map(judged.map(([position, token]) => [position, token ? tool.valueOf(token) : tool.blank]));
      answers[index].push({ tool, wanted });
    });
  }
  const asksForMarks = ({ tool, wanted }: Demand): boolean =>
    [...wanted.values()].some((value) => value !== tool.blank);
  if (!answers.every((answer) => answer.some(asksForMarks))) throw invalid('An answer needs at least one mark.');
  for (const onEdges of [false, true]) {
    const sharing = [...reaches].filter(([{ kind }]) => isOnEdges(kind) === onEdges);
    lay(board, sharing);
  }
  return { board, tools: [...reaches.keys()], answers };
}
