import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['number'],
  allows: ['dark', 'hole', 'circle', 'tint'],
  read(sheet) {
    const grid = sheet.grid(({ text, dark, hole }) => (dark || hole ? 'x' : text));
    const numbers = grid.flat().filter(Number);
    return new Set(numbers).size === numbers.length ? { grid } : undefined;
  },
};
