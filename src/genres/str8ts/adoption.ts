import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['dark'],
  allows: ['number'],
  read: (sheet) => ({ grid: sheet.grid(({ text, dark }) => (dark ? `${text}x` : text)) }),
};
