import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['room', 'corner'],
  read: (sheet) => ({ grid: sheet.grid(({ corners }) => corners.join('')), rooms: sheet.rooms() }),
};
