import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['mine', 'shading'],
  needs: ['number'],
  read: (sheet) => ({ mines: sheet.mentions(sheet.markCount) ? sheet.markCount : undefined, grid: textGrid(sheet) }),
};
