import type { Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['block', 'corner'],
  allows: ['dark', 'room'],
  read: (sheet) => ({
    grid: sheet.grid(({ block, dark, corners: [, across, down] }) => (block || dark ? `${down},${across}` : '')),
  }),
};
