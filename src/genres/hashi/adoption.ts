import { circledNumbers, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['lines'],
  needs: ['number', 'circle'],
  read: (sheet) => ({ grid: circledNumbers(sheet) }),
};
