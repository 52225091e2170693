import { circledNumbers, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['number'],
  allows: ['circle'],
  read: (sheet) => ({ grid: circledNumbers(sheet) }),
};
