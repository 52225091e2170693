import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['mine', 'shading'],
  needs: ['number'],
  read: (sheet) => ({ grid: textGrid(sheet) }),
};
