import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['room'],
  read: (sheet) => ({ rooms: sheet.rooms() }),
};
