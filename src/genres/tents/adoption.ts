import { lineNumbers, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['tent'],
  needs: ['tree'],
  allows: ['outside'],
  read: (sheet) => ({ ...lineNumbers(sheet), grid: sheet.grid(({ tree }) => (tree ? 'x' : '')) }),
};
