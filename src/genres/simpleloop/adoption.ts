import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['lines'],
  allows: ['dark', 'tint', 'hole'],
  read: (sheet) => ({ grid: sheet.grid(({ dark, tint, hole }) => (dark || tint || hole ? 'x' : '')) }),
};
