import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['number'],
  read(sheet) {
    const grid = textGrid(sheet);
    return grid.flat().includes('') ? undefined : { grid };
  },
};
