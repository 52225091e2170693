import { circleGrid, type Adoption } from '../shared/adoption.js';

export const adoption: Adoption = {
  answers: ['circles', 'shading'],
  needs: ['circle'],
  read: (sheet) => ({ grid: circleGrid(sheet) }),
};
