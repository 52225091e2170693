import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['lines'],
  needs: ['number'],
  allows: ['circle'],
  read: (sheet) => ({ grid: textGrid(sheet) }),
};
