import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['circle'],
  allows: ['number'],
  read: (sheet) => ({ grid: sheet.grid(({ text, circle }) => text || (circle ? '?' : '')) }),
};
