import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading lines', 'lines'],
  needs: ['arrow'],
  allows: ['number', 'tint', 'dark', 'room'],
  read: (sheet) => ({
    grid: sheet.grid(({ text, arrow, tint, dark }) => {
      if (arrow) return (text || '?') + arrow;
      return text || tint || dark ? 'x' : '';
    }),
  }),
};
