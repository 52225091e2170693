import { circledNumbers, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['shading'],
  needs: ['circle'],
  allows: ['number'],
  read: (sheet) => ({ grid: circledNumbers(sheet) }),
};
