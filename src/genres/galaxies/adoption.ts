import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['borders'],
  allows: ['dot', 'circle'],
  read(sheet) {
    const grid = sheet.grid(({ dot, circle }) => dot ?? (circle ? `0${circle === 'black' ? 'b' : ''}` : ''));
    return grid.flat().some(Boolean) ? { grid } : undefined;
  },
};
