import { foggedCells } from '../../model/fog.js';
import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Scene } from '../../scene/scene.js';
import { units } from '../../scene/shape.js';
import type { SceneState } from '../../scene/state.js';
import { Canvas } from '../view/canvas.js';

function stateOf(puzzle: Puzzle, answer?: Values): SceneState {
  const { start, blanksAreZero } = puzzle;
  if (!answer) return { values: start, fogged: foggedCells(puzzle, start) };
  // A printed answer has no crosses and dots.
  const values = answer.map((value, position) => (value === 0 && blanksAreZero ? start[position] : value));
  return { values, solved: true };
}

/** A still picture of a puzzle before its first move, fog and all, or else with its answer. Needs `boardStyles`. */
export function drawingOf(puzzle: Puzzle, answer?: Values): HTMLElement {
  const element = Object.assign(document.createElement('span'), { className: 'board-view' });
  const [scene, canvas] = [new Scene(puzzle), new Canvas(element, false)];
  canvas.apply(scene.update(stateOf(puzzle, answer)));
  canvas.clipTo(scene.clearing);
  const [left, top, right, bottom] = scene.bounds;
  const [width, height] = [right - left, bottom - top];
  canvas.setViewBox([left, top, width, height].map(units).join(' '));
  element.style.setProperty('--_aspect', String(width / height));
  element.style.setProperty('--_cells', String(width));
  return element;
}
