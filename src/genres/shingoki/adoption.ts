import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['lines'],
  needs: ['circle', 'number'],
  read: (sheet) => ({ grid: sheet.grid(({ circle = '', text }) => circle.charAt(0) + text.replace('?', '')) }),
};
