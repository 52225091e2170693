import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['room'],
  allows: ['number'],
  read: (sheet) => ({ grid: textGrid(sheet), rooms: sheet.rooms() }),
};
