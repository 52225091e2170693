import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['bulb'],
  needs: ['dark'],
  allows: ['number', 'hole'],
  read: (sheet) => ({ grid: sheet.grid(({ text, dark, hole }) => (hole ? '_' : text || (dark ? 'x' : ''))) }),
};
