import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['borders'],
  needs: ['number'],
  read(sheet) {
    const grid = textGrid(sheet);
    return grid.flat().every(Boolean) ? { grid } : undefined;
  },
};
