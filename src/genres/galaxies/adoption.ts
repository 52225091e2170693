import type { Adoption } from '../shared/adoption.js';

const IN_THE_MIDDLE = { white: '0', black: '0b' };

export const adoption: Adoption = {
  answers: ['borders'],
  allows: ['dot', 'circle'],
  read(sheet) {
    const grid = sheet.grid(({ dot, circle }) => dot ?? (circle ? IN_THE_MIDDLE[circle] : ''));
    return grid.flat().some(Boolean) ? { grid } : undefined;
  },
};
