import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['room'],
  allows: ['number', 'corner'],
  read: (sheet) => ({ grid: sheet.grid(({ text, corners }) => text || corners.join('')), rooms: sheet.rooms() }),
};
