import { cellName } from '../../model/coord.js';
import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['inequality'],
  allows: ['number'],
  read(sheet) {
    const signsIn = (grid: string[][], down: number, right: number): string[] =>
      grid.flatMap((line, row) =>
        line.flatMap((sign, col) => (sign ? cellName(row, col) + sign + cellName(row + down, col + right) : [])),
      );
    const across = sheet.grid(({ toRight = '' }) => toRight);
    const down = sheet.grid(({ toBelow = '' }) => toBelow);
    return { grid: textGrid(sheet), signs: [...signsIn(across, 0, 1), ...signsIn(down, 1, 0)] };
  },
};
