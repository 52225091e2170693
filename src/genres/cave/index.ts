import { cellsOf } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { t } from '../../model/phrase.js';
import { anchored } from '../../rules/regions/anchored.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { SIZES, boardFor, labelAt } from '../shared/clues.js';
import { lookouts } from '../shared/lookouts.js';
import { UNSHADED, allConnected, noCheckerboards, shadingDesign } from '../shared/shading.js';

const data = record({ grid: tokenGrid(SIZES) });

function wallsReachRim(board: Board): Constraint {
  return anchored({
    role: 'walls',
    board,
    region: board.all('cells'),
    wording: () => ({
      name: t`the shaded cells`,
      demand: t`every group of shaded cells must reach the rim.`,
      broken: () => t`some shaded cells are cut off from the rim.`,
      because: {
        'cut-point': t`it is the only way left for some shaded cells to reach the rim`,
        unreachable: t`shaded cells there could not reach the rim`,
      },
    }),
  });
}

export const cave: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.cave,
  rules:
    'Shade walls so that the unshaded cells form one connected cave, with all the numbers in it. Every group of shaded ' +
    'cells must reach the rim. A number tells how many cells it sees along its row and column, itself included.',
  data,
  texts: { cave: gridText(SIZES) },
  link: gridLink(numbers),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const { constraints, drawings } = lookouts(board, tokens, (cell, clue) => [labelAt(board, cell, clue)]);
    const design = shadingDesign(board, [...constraints, allConnected(board, UNSHADED), wallsReachRim(board)]);
    const implied = (): Constraint[] => noCheckerboards(board, t`or the cave would be cut in two or enclose a wall`);
    return { ...design, drawings, implied };
  },
};
