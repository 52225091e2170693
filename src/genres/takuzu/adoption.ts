import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits', 'circles'],
  allows: ['number', 'circle'],
  read(sheet) {
    const grid = sheet.grid(({ text, circle }) => (circle ? String(Number(circle === 'black')) : text));
    return grid.flat().every((token) => /^[01]?$/.test(token)) ? { grid } : undefined;
  },
};
