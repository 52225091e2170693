import { createPuzzle } from '../../../src/genres/genre.ts';
import { Board } from '../../../src/model/board.ts';
import { Scene } from '../../../src/scene/scene.ts';

/** A 4×4 board of digits with whatever else a design may hold. */
export function puzzleWith(design = {}, meta = {}) {
  const board = new Board(4, 4);
  board.setFloor(board.all('cells'), 1, 9);
  const genre = { name: 'test', title: 'Test', rules: '' };
  const whole = { board, constraints: [], pens: [{ type: 'digits' }], ...design };
  return createPuzzle({ ...genre, design: () => whole }, {}, meta);
}

export const drawingOf = (region, ...looks) => ({ region, looks });

export function valuesOf(puzzle, entries) {
  return Object.assign(puzzle.start.slice(), entries);
}

export function shapesOf(puzzle, state = {}) {
  return [...new Scene(puzzle).update({ values: puzzle.start, ...state }).values()].flat();
}

export const textsOf = (shapes) => shapes.filter((shape) => 'text' in shape);
export const onSheet = (shapes, name) => shapes.filter(({ sheet }) => sheet === name);
