import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  allows: ['number', 'letter'],
  read: (sheet) => ({ grid: textGrid(sheet) }),
};
