import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['borders'],
  needs: ['tint'],
  allows: ['number'],
  read: (sheet) => ({ grid: sheet.grid(({ text, tint }) => text + (tint ? 'g' : '')) }),
};
