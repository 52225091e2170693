import type { Board } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import type { Colour, DotLook, Look } from '../../model/look.js';

const GAP = 0.12;
const COLOURS = { plain: '#9db8dc', wanted: '#f08a6c', tile: '#f0d9a8', home: '#a5d9b4', label: '#1c2027' } as const;

export type Role = Exclude<keyof typeof COLOURS, 'label'>;

/** Rounded rectangles that together cover the cells: one if they make a rectangle. */
function slabs(board: Board, cells: readonly Position[]): Pick<DotLook, 'at' | 'width' | 'height'>[] {
  const around = (group: readonly Position[]): { at: Point; width: number; height: number } => {
    const [xs, ys] = [0, 1].map((axis) => group.map((cell) => board.centre(cell)[axis]).sort((a, b) => a - b));
    const [width, height] = [xs, ys].map((sorted) => sorted[sorted.length - 1] - sorted[0]);
    return { at: [xs[0] + width / 2, ys[0] + height / 2], width: width + 1 - GAP, height: height + 1 - GAP };
  };
  const whole = around(cells);
  if (Math.round((whole.width + GAP) * (whole.height + GAP)) === cells.length) return [whole];
  const own = new Set(cells);
  const { cols } = board;
  return cells.flatMap((cell) => {
    const beside = (cell + 1) % cols === 0 ? [] : [[cell + 1], [cell + 1, cell + cols, cell + cols + 1]];
    const groups = [[cell + cols], ...beside].filter((others) => others.every((other) => own.has(other)));
    return [[], ...groups].map((others) => around([cell, ...others]));
  });
}

/** A piece that has a goal of its own is told by a ring as well as by its colour. */
export function blockLooks(board: Board, cells: readonly Position[], label: string, role: Role): Look[] {
  const parts = slabs(board, cells);
  const { at } = parts[0];
  const ink: Colour = COLOURS.label;
  const body = parts.map((part): Look => ({ type: 'dot', ...part, radius: 0.16, fill: COLOURS[role] }));
  const ring: Look[] = role === 'wanted' ? [{ type: 'dot', at, width: 0.64, outline: ink, outlineWidth: 0.04 }] : [];
  const name: Look = { type: 'label', text: label, at, size: 0.4, maxWidth: 0.7, bold: true, colour: ink };
  return [...body, ...ring, name].map((look) => ({ ...look, exactColours: true }));
}

/** The label is for telling several goals apart. */
export function homeLooks(board: Board, cells: readonly Position[], label: string): Look[] {
  const at = board.centre(cells[0]);
  return [
    { type: 'fill', colour: 'light', cells },
    { type: 'cage', colour: 'muted', plane: 'under' },
    { type: 'label', text: label, at, size: 0.4, maxWidth: 0.7, colour: 'muted', plane: 'under' },
  ];
}
