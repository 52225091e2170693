import { range, type Board } from '../model/board.js';
import type { Point } from '../model/coord.js';
import type { Design } from '../model/puzzle.js';
import { closedPaths, outlinePath, outlines } from './outline.js';
import { polyline, stamp, type Shape } from './shape.js';

/** The lines between cells that are not holes, each as long as it can be. */
function gridPath(board: Board): string {
  const present = (row: number, col: number): boolean =>
    board.contains(row, col) && board.material(board.cell(row, col)) !== 'hole';
  let path = '';
  for (const level of [true, false]) {
    const [lines, length] = level ? [board.rows, board.cols] : [board.cols, board.rows];
    for (const line of range(lines - 1, 1)) {
      let start: Point | undefined;
      for (let step = 0; step <= length; step++) {
        const [col, row] = level ? [step, line] : [line, step];
        if (present(row, col) && (level ? present(row - 1, col) : present(row, col - 1))) start ??= [col, row];
        else if (start) [path, start] = [path + polyline([start, [col, row]]), undefined];
      }
    }
  }
  return path;
}

/** Paper, walls, holes, grid lines and the outer border. */
export function groundShapes({ board, grid = 'lines' }: Design): Shape[] {
  const cells = board.all('cells');
  const present = cells.filter((cell) => board.material(cell) !== 'hole');
  const walls = cells.filter((cell) => board.material(cell) === 'wall');
  const rims = outlines(board, present);
  const shapes: Shape[] = [];
  if (rims.length > 1) {
    // A hole that the board encloses would pass for a cell unless it were tinted.
    for (const rim of rims) shapes.push({ sheet: 'paper', style: { fill: 'faint' }, path: polyline(rim, true) });
    shapes.push({ sheet: 'paper', style: { fill: 'paper', crisp: true }, path: closedPaths(rims) });
  }
  if (walls.length > 0) {
    shapes.push({ sheet: 'paper', style: { fill: 'wall', crisp: true }, path: outlinePath(board, walls) });
  }
  if (grid === 'dots') {
    const dot = 'm-6 0a6 6 0 0 1 12 0 6 6 0 0 1-12 0';
    for (const row of range(board.rows + 1)) {
      const path = range(board.cols + 1).reduce((dots, col) => dots + stamp([col, row], dot), '');
      shapes.push({ sheet: 'grid', style: { fill: 'muted' }, path });
    }
  } else if (grid !== 'none') {
    const dashes = grid === 'dashes' ? [0.1, 0.1] : undefined;
    shapes.push(
      { sheet: 'grid', style: { stroke: 'grid', width: 'hairline', dashes }, path: gridPath(board) },
      { sheet: 'border', style: { stroke: 'ink', width: 'border' }, path: closedPaths(rims) },
    );
  }
  return shapes;
}
