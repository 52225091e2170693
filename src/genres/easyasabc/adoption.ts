import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  allows: ['letter'],
  read(sheet) {
    const [top, bottom, left, right] = (['top', 'bottom', 'left', 'right'] as const).map((side) =>
      sheet.lettersBeside(side),
    );
    if (![top, bottom, left, right].flat().some(Boolean)) return undefined;
    const grid = textGrid(sheet);
    // Each row has every letter once. An answer may leave the givens out.
    const withGivens = sheet.markCount + grid.flat().filter(Boolean).length;
    const letters = (withGivens % sheet.rows === 0 ? withGivens : sheet.markCount) / sheet.rows;
    return { letters, top, bottom, left, right, grid };
  },
};
