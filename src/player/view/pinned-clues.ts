import type { Point } from '../../model/coord.js';
import type { Puzzle } from '../../model/puzzle.js';
import { boxOf } from '../../scene/extent.js';
import { drawingsOf } from '../../scene/scene.js';
import { filled, rectangle, units, written, type Box, type Shape } from '../../scene/shape.js';
import { elementOf, svgElement, type Canvas } from './canvas.js';

/** The sheet of clues that stays in view while the board pans along each axis. */
const SIDES = ['left', 'top'] as const;
/** The room for the sign that a line's clues go on beyond the window, in cells. */
const CUT_SIGN = 0.55;

/** The clues beside the board, which float over it when it is zoomed and panned. */
export class PinnedClues {
  readonly #element: HTMLElement;
  readonly #canvas: Canvas;
  readonly #bounds: Box;
  /** For each axis, the boxes of the writing beside each row or column. */
  #lines: Map<number, Box[]>[] = [];
  /** Blanks the corner in which the clues of the two sides would cross. */
  readonly #corner = svgElement('path', { fill: 'var(--_paper)' });
  readonly #cutSigns = svgElement('g', { class: 'cut-signs' });

  constructor(element: HTMLElement, canvas: Canvas, puzzle: Puzzle, bounds: Box) {
    this.#element = element;
    this.#canvas = canvas;
    this.#bounds = bounds;
    this.measure(puzzle);
    const [left, top, right, bottom] = bounds;
    SIDES.forEach((side, axis) => {
      const d = rectangle(axis === 0 ? [left, top, -0.03, bottom] : [left, top, right, -0.03]);
      if (this.isPinned(axis))
        canvas.layer(`pinned-${side}`).append(svgElement('path', { class: `backing-${side}`, d }));
    });
    if (this.isPinned(0) || this.isPinned(1)) canvas.layer('tip').append(this.#cutSigns);
    if (this.isPinned(0) && this.isPinned(1)) canvas.layer('tip').append(this.#corner);
  }

  measure(puzzle: Puzzle): void {
    const { board, start } = puzzle;
    this.#lines = SIDES.map((side, axis) => {
      const lines = new Map<number, Box[]>();
      for (const { looks = [], liveLooks, region } of drawingsOf(puzzle).filter(({ pinned }) => pinned === side)) {
        for (const look of [...looks, ...(liveLooks?.(start) ?? [])]) {
          const box = look.type === 'label' && boxOf(board, look, region);
          if (!box) continue;
          const line = Math.floor(look.at[1 - axis]);
          lines.set(line, [...(lines.get(line) ?? []), box]);
        }
      }
      return lines;
    });
  }

  isPinned(axis: number): boolean {
    return this.#lines[axis].size > 0;
  }

  /** `shifts` say how far the clues have moved over the board, and `origin` where the window starts. */
  place(origin: Point, shifts: Point): void {
    const [left, top] = this.#bounds;
    this.#corner.setAttribute('d', rectangle([left, top, shifts[0] - 0.06, shifts[1] - 0.06]));
    SIDES.forEach((side, axis) => {
      const shift = units(shifts[axis]);
      const transform = axis === 0 ? `translate(${shift})` : `translate(0 ${shift})`;
      this.#canvas.setOnSheet(`pinned-${side}`, 'transform', transform);
      this.#element.classList.toggle(`afloat-${side}`, shift > 0);
    });
    const signs = SIDES.flatMap((_, axis) => this.#signsOfCuts(axis, origin[axis], shifts[axis]));
    this.#cutSigns.replaceChildren(...signs.map(elementOf));
  }

  /** An ellipsis for each line whose clues the window's edge cuts. It covers whatever is left of a number. */
  #signsOfCuts(axis: number, edge: number, shift: number): Shape[] {
    const turned = (along: number, across: number): Point => (axis === 0 ? [along, across] : [across, along]);
    return [...this.#lines[axis]].flatMap(([line, boxes]) => {
      const spans = boxes.map((box) => [box[axis] + shift, box[axis + 2] + shift]);
      if (spans.every(([from]) => from >= edge)) return [];
      const signEnd = edge + CUT_SIGN;
      const touched = spans.filter(([from, to]) => from < signEnd && to - from < 1);
      const end = Math.max(signEnd, ...touched.map(([, to]) => to + 0.05));
      const cover = rectangle([...turned(edge, line + 0.04), ...turned(end, line + 0.96)]);
      const at = turned(edge + CUT_SIGN / 2, line + 0.5);
      return [filled('tip', cover, 'paper'), written('tip', axis === 0 ? '…' : '⋮', at, 0.5, 'accent', { bold: true })];
    });
  }
}
