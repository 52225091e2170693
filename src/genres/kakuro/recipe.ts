import { cellsOf, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import { kakuro } from './index.js';
import type { Board } from '../../model/board.js';
import type { Offset, Position, Region } from '../../model/coord.js';
import { cellsInDoubt, gridOf, totalOf } from '../../generator/grids.js';
import { KakuroDigits } from './recipe-digits.js';
import type { Order, Recipe } from '../../generator/recipe.js';
import { isInOnePiece } from '../../generator/rooms.js';
import { randomSolution } from '../../generator/searches.js';

const DOWN_AND_ACROSS: readonly Offset[] = [
  [1, 0],
  [0, 1],
];
/** Of the cells inside the top row and left column. */
const WHITE_SHARE = 0.72;
const LONGEST_RUN = 7;
/** A block may force no more cells than this to become blocks, itself and its twin included. */
const MOST_FORCED = 6;
const BLOCKING_CHANCE = 0.08;
const TUNING_WHIMS = [2, 1.5, 1, 1, 0.5, 0.5];
/** Now and then a great one, or the same few digits could go round in circles. */
const MENDING_WHIMS = [0.5, 0.5, 1, 1, 2, 6];

type IsWhite = (cell: Position) => boolean;

function runAfter(board: Board, isWhite: IsWhite, block: Position, step: Offset): Region {
  const run: Position[] = [];
  for (let cell = board.step(block, step); cell !== undefined && isWhite(cell); cell = board.step(cell, step))
    run.push(cell);
  return run;
}

function runsOf(board: Board, isWhite: IsWhite): Region[] {
  return board
    .all('cells')
    .flatMap((block) => (isWhite(block) ? [] : DOWN_AND_ACROSS.map((step) => runAfter(board, isWhite, block, step))))
    .filter((run) => run.length > 0);
}

function unclued(board: Board, whites: Set<Position>): { grid: TokenGrid } {
  return { grid: gridOf(board, (cell) => (whites.has(cell) ? '' : 'x')) };
}

function whiteIn(grid: TokenGrid): IsWhite {
  const tokens = cellsOf(grid);
  return (cell) => !tokens[cell];
}

/** Blocks a cell, its twin under a half turn, and every cell that would be left as a run of one, unless that spoils the grid. */
function withBlock(board: Board, whites: Set<Position>, cell: Position): Set<Position> {
  const left = new Set(whites);
  const blocked = [cell, board.cell(board.rows, board.cols) - cell];
  const isAlone = (white: Position, step: Offset): boolean => {
    const back: Offset = [-step[0], -step[1]];
    return !board.neighbours(white, [step, back]).some((next) => left.has(next));
  };
  for (const block of blocked) {
    if (!left.delete(block)) continue;
    blocked.push(...board.neighbours(block).filter((next) => DOWN_AND_ACROSS.some((step) => isAlone(next, step))));
  }
  const isModest = whites.size - left.size <= MOST_FORCED && 2 * left.size > (board.rows - 1) * (board.cols - 1);
  return isModest && isInOnePiece(board, [...left]) ? left : whites;
}

function whiteCells(order: Order): Set<Position> {
  const { board, random } = order;
  const inside = board.block(1, 1, board.rows - 1, board.cols - 1);
  let whites = new Set(inside);
  const longRuns = (longest: number): Region[] =>
    runsOf(board, (cell) => whites.has(cell)).filter((run) => run.length > longest);
  for (let tries = 2 * inside.length; tries > 0; tries--) {
    const tooLong = longRuns(LONGEST_RUN);
    if (tooLong.length === 0 && whites.size <= WHITE_SHARE * inside.length) break;
    whites = withBlock(board, whites, random.pick(tooLong.length > 0 ? random.pick(tooLong) : [...whites]));
  }
  return whites;
}

export const recipe: Recipe<{ grid: TokenGrid }> = {
  genre: kakuro,
  size: [10, 10],
  minSide: 4,
  maxSide: 25,

  layOut: (order) => unclued(order.board, whiteCells(order)),

  *fill(layout, { board, random }) {
    const design = kakuro.design(layout);
    const answer = yield* randomSolution(design, random);
    if (!answer) return undefined;
    const digits = new KakuroDigits(runsOf(board, whiteIn(layout.grid)), answer, random);
    for (const whim of TUNING_WHIMS) {
      for (const cell of random.shuffled(design.board.floor())) {
        digits.tune(cell, whim);
        yield;
      }
    }
    return answer;
  },

  derive({ layout, answer }, { board }) {
    const isWhite = whiteIn(layout.grid);
    const clueAt = (block: Position): Token => {
      const totals = DOWN_AND_ACROSS.map((step) => totalOf(answer, runAfter(board, isWhite, block, step)) || '');
      return totals.some(Boolean) ? totals.join() : 'x';
    };
    return { grid: gridOf(board, (cell) => (isWhite(cell) ? '' : clueAt(cell))) };
  },

  /** Changes a digit in doubt and tunes the others to it, or now and then blocks its cell. */
  mend({ layout, answer }, rival, { board, random }) {
    const [changed, ...others] = random.shuffled(cellsInDoubt(board, answer, rival));
    const isWhite = whiteIn(layout.grid);
    if (random.chance(BLOCKING_CHANCE)) {
      const whites = withBlock(board, new Set(board.all('cells').filter(isWhite)), changed);
      return { layout: unclued(board, whites), answer: answer.map((digit, cell) => (whites.has(cell) ? digit : 0)) };
    }
    const mended = answer.slice();
    const digits = new KakuroDigits(runsOf(board, isWhite), mended, random);
    const whim = random.pick(MENDING_WHIMS);
    digits.tune(changed, whim, answer[changed]);
    for (const cell of others) digits.tune(cell, whim);
    return { layout, answer: mended };
  },
};
