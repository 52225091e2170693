import type { Adoption, Side } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['outside'],
  allows: ['room'],
  read(sheet) {
    const runs = (side: Side): string[] => sheet.outside(side).map((line) => line || '0');
    return { top: runs('top'), left: runs('left') };
  },
};
