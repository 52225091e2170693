import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['triangles'],
  allows: ['dark', 'number'],
  read: (sheet) => ({ grid: sheet.grid(({ text, dark }) => text || (dark ? 'x' : '')) }),
};
