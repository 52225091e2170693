import { textGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['digits'],
  needs: ['number', 'room'],
  read(sheet) {
    const rooms = sheet.rooms();
    const fits = sheet.rows === sheet.cols && new Set(rooms.flat()).size === sheet.rows;
    return fits ? { grid: textGrid(sheet), rooms } : undefined;
  },
};
