import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['star', 'shading'],
  needs: ['room'],
  read: (sheet) =>
    sheet.rows === sheet.cols && sheet.markCount % sheet.rows === 0
      ? { stars: sheet.markCount / sheet.rows, rooms: sheet.rooms() }
      : undefined,
};
