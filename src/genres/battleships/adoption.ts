import type { Adoption, Side } from '../shared/adoption.js';

/** The fleets that setters use, by the number of ships of each length from 1. */
const FLEETS = [2, 3, 4, 5, 6, 7].map((longest) => Array.from({ length: longest }, (_, index) => longest - index));

export const adoption: Adoption = {
  answers: ['ship', 'shading'],
  needs: ['outside'],
  allows: ['ship'],
  read(sheet) {
    const counts = (near: Side, far: Side): string[] => {
      const others = sheet.outside(far);
      return sheet.outside(near).map((count, index) => count || others[index]);
    };
    const grid = sheet.grid(({ ship = '' }) => ship);
    // The picture of the fleet is not read. The answer tells its size, but may leave out the given pieces.
    const givens = grid.flat().filter((token) => token && token !== 'x').length;
    const fleet = FLEETS.find((ships) => {
      const pieces = ships.reduce((total, amount, index) => total + amount * (index + 1), 0);
      return pieces === sheet.markCount || pieces === sheet.markCount + givens;
    });
    return fleet && { fleet, top: counts('top', 'bottom'), left: counts('left', 'right'), grid };
  },
};
