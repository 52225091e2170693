import { tidy, type SudokuClues } from './data.js';
import { sudoku } from './index.js';
import { MAX_SIZE, MIN_SIZE, boxRooms, usualBox } from './layout.js';
import { range } from '../../model/board.js';
import { gridOf, spareTokens } from '../../generator/grids.js';
import type { Recipe } from '../../generator/recipe.js';
import { cages, jumbled, kropkiDots, thermometers } from './recipe-variants.js';

/** On a larger grid, regions drawn at random seldom have an answer that can be found, so they are fitted to one. */
const LARGEST_FREE_JIGSAW = 12;

export const recipe: Recipe<SudokuClues> = {
  genre: sudoku,
  size: [9, 9],
  minSide: MIN_SIZE,
  maxSide: MAX_SIZE,
  isSquare: true,
  symmetry: 'rotational',
  keepsSymmetry: ({ variant }) => variant === 'classic' || variant === 'jigsaw',
  choices: { variant: ['classic', 'killer', 'thermo', 'kropki', 'jigsaw'] },

  layOut(order) {
    const { board, choices } = order;
    const grid = gridOf(board);
    if (choices.variant !== 'jigsaw' || board.rows > LARGEST_FREE_JIGSAW) return { grid };
    return { grid, rooms: jumbled(boxRooms(board.rows), order, () => true) };
  },

  *derive(draft, order) {
    const { layout, answer } = draft;
    const { board, choices } = order;
    const clues = { ...layout, grid: gridOf(board, (cell) => String(answer[cell])) };
    if (choices.variant === 'killer') clues.constraints = yield* cages(draft, order);
    if (choices.variant === 'thermo') clues.constraints = thermometers(answer, order);
    if (choices.variant === 'kropki') clues.constraints = kropkiDots(answer, order);
    if (choices.variant === 'jigsaw') {
      clues.rooms ??= jumbled(boxRooms(board.rows), order, (a, b) => answer[a] === answer[b]);
    }
    const tidied = tidy(clues);
    return choices.variant === 'jigsaw' && !tidied.rooms ? undefined : tidied;
  },

  spares: (clues) => spareTokens(clues),

  enumeration: {
    blanks: [''],
    tokens: (board) => range(board.rows, 1).map(String),
    withGrid: (grid) => ({ grid }),
    clueAt: (_, answer, cell) => String(answer[cell]),
    maySwapAxes({ rows }) {
      const box = usualBox(rows);
      return !box || box[0] === box[1];
    },
  },
};
