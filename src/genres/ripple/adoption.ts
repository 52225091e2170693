import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['room'],
  allows: ['number'],
  read(sheet) {
    const rooms = sheet.rooms();
    // Every Sudoku keeps these rules too, and an easy one may have no other solution under them.
    const mayBeSudoku = sheet.rows === sheet.cols && new Set(rooms.flat()).size === sheet.rows;
    return mayBeSudoku ? undefined : { grid: textGrid(sheet), rooms };
  },
};
