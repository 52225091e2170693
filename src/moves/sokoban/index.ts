import { cellsOf, type TokenGrid } from '../../codecs/alphabet.js';
import { list, quote, record, text, type Field } from '../../codecs/fields.js';
import type { Genre } from '../../genres/genre.js';
import { MOVE_CATALOGUE } from '../../genres/move-catalogue.js';
import { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit, checkSize } from '../../model/limits.js';
import type { Drawing } from '../../model/look.js';
import type { Piece } from '../../model/mechanics.js';
import { counted, say, t } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { designOf } from '../design.js';
import { stepsOn, waysFrom } from '../directions.js';
import { boxLooks, goalLooks, keeperLooks } from './looks.js';
import { SokobanMechanics } from './mechanics.js';
import { Warehouse } from './warehouse.js';

const MAX_BOXES = 500;

/** Rows of XSB. Floor is the empty token. */
export const xsbRows: Field<TokenGrid> = {
  shape: list(text).shape,
  read(json, path) {
    const rows = list(text).read(json, path);
    const cols = rows.reduce((widest, row) => Math.max(widest, row.length), 0);
    checkSize(rows.length, cols);
    return rows.map((row, index) => {
      const [stray] = /[^-_ #$.*@+]/.exec(row) ?? [];
      if (stray) throw invalid(`${path}[${index}] has ${quote(stray)}; expected one of # $ . * @ + or a space.`);
      return Array.from(row.padEnd(cols), (sign) => ('-_ '.includes(sign) ? '' : sign));
    });
  },
  write: (grid) => grid.map((row) => row.map((sign) => sign || ' ').join('')),
};

export interface SokobanClues {
  grid: TokenGrid;
}

/** Takes any drawing, with the keeper and the boxes that it has. */
export function sketchOf({ grid }: SokobanClues): Design {
  const [rows, cols, signs] = [grid.length, grid[0].length, cellsOf(grid)];
  const board = new Board(rows, cols);
  const where = (wanted: string): Position[] =>
    signs.flatMap((sign, cell) => (sign && wanted.includes(sign) ? cell : []));
  const [keepers, boxes, goals] = [where('@+'), where('$*'), where('.*+')];
  checkLimit(boxes.length, MAX_BOXES, 'boxes');
  const steps = stepsOn(rows, cols, (cell) => signs[cell] !== '#');
  const inside = keepers.length === 1 ? waysFrom(keepers[0], (cell, way) => steps[4 * cell + way]) : undefined;
  signs.forEach((sign, cell) => {
    if (sign === '#') board.setMaterial(cell, 'wall');
    else if (!sign && inside && !inside.has(cell)) board.setMaterial(cell, 'hole');
  });
  const pieces: Piece[] = [
    ...keepers.map((cell) => ({ name: t`the keeper`, cells: [cell], looks: () => keeperLooks(board.centre(cell)) })),
    ...boxes.map((cell) => ({
      name: t`a box`,
      cells: [cell],
      looks: (isHome: boolean) => boxLooks(board.centre(cell), isHome),
    })),
  ];
  const ground = goals.map((cell): Drawing => ({ region: [cell], looks: goalLooks(board.centre(cell)) }));
  return designOf(board, new SokobanMechanics(new Warehouse(steps, goals), cols, pieces, ground));
}

function checkCounts({ grid }: SokobanClues): void {
  const count = (wanted: string): number => cellsOf(grid).filter((sign) => sign && wanted.includes(sign)).length;
  const [keepers, boxes, goals] = [count('@+'), count('$*'), count('.*+')];
  if (keepers !== 1)
    throw invalid(`A level needs one keeper, and this has ${keepers || 'none'}. In text it is @ or +.`);
  if (boxes === goals && boxes > 0) return;
  const [someBoxes, someGoals] = [say(counted(boxes, 'box', 'boxes')), say(counted(goals, 'goal', 'goals'))];
  throw invalid(`A level needs boxes, and a goal for each. This has ${someBoxes} and ${someGoals}.`);
}

export const sokoban: Genre<SokobanClues> = {
  ...MOVE_CATALOGUE.sokoban,
  rules: 'Push every box onto a goal. The keeper pushes one box at a time, and cannot pull.',
  data: record({ grid: xsbRows }),
  design(clues) {
    checkCounts(clues);
    return sketchOf(clues);
  },
};
