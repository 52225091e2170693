import { lineNumbers, type Adoption } from '../shared/adoption.js';

/** The fleets that setters use, by the number of ships of each length from 1. */
const FLEETS = [2, 3, 4, 5, 6, 7].map((longest) => Array.from({ length: longest }, (_, index) => longest - index));

export const adoption: Adoption = {
  answers: ['ship', 'shading'],
  needs: ['outside'],
  allows: ['ship'],
  read(sheet) {
    const grid = sheet.grid(({ ship = '' }) => ship);
    // The picture of the fleet is not read. The answer tells its size, but may leave out the given pieces.
    const givens = grid.flat().filter((token) => token && token !== 'x').length;
    const fleet = FLEETS.find((ships) => {
      const pieces = ships.reduce((total, amount, index) => total + amount * (index + 1), 0);
      return pieces === sheet.markCount || pieces === sheet.markCount + givens;
    });
    return fleet && { fleet, ...lineNumbers(sheet), grid };
  },
};
