import type { Adoption, Side } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['tent'],
  needs: ['tree'],
  allows: ['outside'],
  read(sheet) {
    const counts = (near: Side, far: Side): string[] => {
      const others = sheet.outside(far);
      return sheet.outside(near).map((count, index) => count || others[index]);
    };
    return {
      top: counts('top', 'bottom'),
      left: counts('left', 'right'),
      grid: sheet.grid(({ tree }) => (tree ? 'x' : '')),
    };
  },
};
