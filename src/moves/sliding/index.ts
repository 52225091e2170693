import { cellsOf, type Alphabet, type TokenGrid } from '../../codecs/alphabet.js';
import { choice, record, tokenGrid } from '../../codecs/fields.js';
import type { Genre } from '../../genres/genre.js';
import { MOVE_CATALOGUE } from '../../genres/move-catalogue.js';
import { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { Drawing } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { designOf } from '../design.js';
import { DIRECTIONS, DOWN, LEFT, NOWHERE, RIGHT, UP, waysFrom } from '../directions.js';
import { blockLooks, homeLooks, type Role } from './looks.js';
import { FREEDOMS, SlidingMechanics, shapeOf, type Block, type Freedom } from './mechanics.js';

export const WALL = '#';

const MAX_PIECES = 400;

const PIECES: Alphabet = { pattern: /^(#|\w{1,3})$/, expected: "a piece's label, or # for a wall", keepsCase: true };

const RULES: Record<Freedom, string> = {
  lengthwise: 'Bring each ringed piece to its marked place. A piece slides only along its length.',
  free: 'Bring each ringed piece to its marked place. Pieces slide in any direction, and never turn or jump.',
  step: 'Bring each ringed piece to its marked place, by sliding one piece by one cell at a time.',
};

export interface SlidingClues {
  grid: TokenGrid;
  /** The pieces that have a place to reach, drawn there. */
  goal: TokenGrid;
  freedom: Freedom;
}

export function cellsByLabel(grid: TokenGrid): Map<string, Position[]> {
  const pieces = new Map<string, Position[]>();
  cellsOf(grid).forEach((label, cell) => {
    if (!label || label === WALL) return;
    if (!pieces.has(label)) pieces.set(label, []);
    pieces.get(label)?.push(cell);
  });
  checkLimit(pieces.size, MAX_PIECES, 'pieces');
  return pieces;
}

function directionsOf(cells: readonly Position[], cols: number, freedom: Freedom): readonly number[] {
  if (freedom !== 'lengthwise' || cells.length === 1) return DIRECTIONS;
  if (cells.every((cell) => cell % cols === cells[0] % cols)) return [UP, DOWN];
  return cells.every((cell) => Math.floor(cell / cols) === Math.floor(cells[0] / cols)) ? [RIGHT, LEFT] : DIRECTIONS;
}

/** The goal in words, where every piece has one and none is marked on the board. */
function orderRules(goal: TokenGrid): string {
  const rows = goal.map((row) => row.map((label) => label || '_').join(' '));
  return `Slide the pieces into this order, where _ is a gap:\n${rows.join('\n')}`;
}

/** Takes any drawing, whether or not its pieces and its goal fit together. */
export function sketchOf({ grid, goal, freedom }: SlidingClues): Design & { mechanics: SlidingMechanics } {
  const board = new Board(grid.length, grid[0].length);
  cellsOf(grid).forEach((label, cell) => label === WALL && board.setMaterial(cell, 'wall'));
  const [shapes, homes] = [cellsByLabel(grid), cellsByLabel(goal)];
  const isOrdering = homes.size === shapes.size && homes.size > 2;
  const pieces = [...shapes].map(([label, cells]): Block => {
    const roleOf = (isHome: boolean): Role => {
      if (isOrdering) return isHome ? 'home' : 'tile';
      return homes.has(label) ? 'wanted' : 'plain';
    };
    return {
      label,
      name: t`piece ${label}`,
      cells,
      offsets: cells.map((cell) => cell - cells[0]),
      directions: directionsOf(cells, board.cols, freedom),
      home: homes.get(label)?.[0],
      looks: (isHome) => blockLooks(board, cells, label, roleOf(isHome)),
    };
  });
  const marked = isOrdering ? [] : [...homes];
  const ground = marked.map(([label, region]): Drawing => ({
    region,
    looks: homeLooks(board, region, homes.size > 1 ? label : ''),
  }));
  const mechanics = new SlidingMechanics(board, freedom, pieces, ground);
  return { ...designOf(board, mechanics), mechanics, rules: isOrdering ? orderRules(goal) : RULES[freedom] };
}

function checkPieces({ pieces, steps, board }: SlidingMechanics, goal: TokenGrid): void {
  for (const { label, cells } of pieces) {
    const own = new Set(cells);
    const joined = waysFrom(cells[0], (cell, way) =>
      own.has(steps[4 * cell + way]) ? steps[4 * cell + way] : NOWHERE,
    );
    if (joined.size < cells.length) throw invalid(`Piece ${label} is in several parts. Give each piece its own label.`);
  }
  const homes = cellsByLabel(goal);
  if (homes.size === 0) throw invalid('No piece has a goal.');
  for (const [label, cells] of homes) {
    const piece = pieces.find((block) => block.label === label);
    if (!piece) throw invalid(`The goal has a piece ${label}, which is not on the board.`);
    if (shapeOf(piece.cells, board.cols) !== shapeOf(cells, board.cols))
      throw invalid(`Piece ${label} has another shape in the goal.`);
  }
}

export const sliding: Genre<SlidingClues> = {
  ...MOVE_CATALOGUE.sliding,
  rules: 'Slide the pieces, without lifting any, until each that has a goal stands on it.',
  data: record({ grid: tokenGrid(PIECES), goal: tokenGrid(PIECES), freedom: choice(FREEDOMS) }),
  design(clues) {
    const [size, goalSize] = [clues.grid, clues.goal].map((grid) => `${grid.length}×${grid[0].length}`);
    if (size !== goalSize) throw invalid(`The goal is ${goalSize}, but the board is ${size}.`);
    const design = sketchOf(clues);
    checkPieces(design.mechanics, clues.goal);
    return design;
  },
};
