import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['outside'],
  allows: ['number'],
  read: (sheet) => ({
    top: sheet.outside('top'),
    bottom: sheet.outside('bottom'),
    left: sheet.outside('left'),
    right: sheet.outside('right'),
    grid: textGrid(sheet),
  }),
};
