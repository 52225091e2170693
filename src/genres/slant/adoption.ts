import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['slants'],
  needs: ['point'],
  read: (sheet) => ({ grid: sheet.points() }),
};
