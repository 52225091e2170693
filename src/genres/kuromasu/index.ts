import { cellsOf } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { SIZES, boardFor, labelAt } from '../shared/clues.js';
import { lookouts } from '../shared/lookouts.js';
import { scatteredShading, shadingDesign } from '../shared/shading.js';

const data = record({ grid: tokenGrid(SIZES) });

export const kuromasu: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.kuromasu,
  rules:
    'Shade cells so that no two share a side, and all unshaded cells are connected. Circles stay unshaded. A number ' +
    'tells how many cells it sees along its row and column, itself included, before shaded cells stop its view.',
  data,
  texts: { kuromasu: gridText(SIZES) },
  link: gridLink(numbers),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const { constraints, drawings } = lookouts(board, tokens, (cell, clue) => [
      { type: 'dot', at: board.centre(cell), width: 0.84, outline: 'ink' },
      { ...labelAt(board, cell, clue), size: 0.52, maxWidth: 0.66, bold: true },
    ]);
    const design = shadingDesign(board, constraints.concat(scatteredShading(board)));
    return { ...design, drawings };
  },
};
