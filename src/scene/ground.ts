import { range } from '../model/board.js';
import type { Design } from '../model/puzzle.js';
import { closedPaths, outlinePath, outlines } from './outline.js';
import { CRISP, filled, polyline, rounded, stroked, type Shape } from './shape.js';

/** Paper, walls, holes, grid lines and the outer border. */
export function groundShapes({ board, grid }: Design): Shape[] {
  const present = board.all('cells').filter((cell) => board.material(cell) !== 'hole');
  const walls = present.filter((cell) => board.material(cell) === 'wall');
  const rims = outlines(board, present);
  const shapes = [filled('paper', outlinePath(board, walls), 'wall', CRISP)];
  if (rims.length > 1) {
    // A hole that the board encloses would pass for a cell unless it were tinted.
    const tints = rims.map((rim) => filled('paper', polyline(rim, true), 'faint'));
    shapes.unshift(...tints, filled('paper', closedPaths(rims), 'paper', CRISP));
  }
  if (grid === 'dots') {
    for (const row of range(board.rows + 1)) {
      const dots = range(board.cols + 1).map((col) => rounded([col, row], 0.12));
      shapes.push(filled('grid', dots.join(''), 'muted'));
    }
  } else if (grid !== 'none') {
    // The outlines of every second row and column are all the grid lines, each in one piece.
    const stripes = (['row', 'col'] as const).map((axis) => present.filter((cell) => board.coord(cell)[axis] % 2));
    const lines = stripes.map((cells) => outlinePath(board, cells)).join('');
    shapes.push(
      stroked('grid', lines, 'grid', 'hairline', { dashes: grid === 'dashes' ? [0.1, 0.1] : undefined }),
      stroked('border', closedPaths(rims), 'ink', 'border'),
    );
  }
  return shapes;
}
