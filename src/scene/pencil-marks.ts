import type { Point, Position } from '../model/coord.js';
import type { Note } from '../model/notes.js';
import { symbolOf } from '../model/pen.js';
import { digitRange, type Design } from '../model/puzzle.js';
import { fittedSize } from './lettering.js';
import { NOTE_COLOURS } from './palette.js';
import { SQUARE, filled, polyline, stamp, written, type Shape } from './shape.js';

/** Where corner marks go as a cell fills up: the corners first, then the middles of the sides. */
const CORNER_SLOTS: readonly Point[] = [
  [-1, -1],
  [1, -1],
  [-1, 1],
  [1, 1],
  [0, -1],
  [0, 1],
  [-1, 0],
  [1, 0],
];

function pencilled(text: string, at: Point, size: number): Shape {
  // The rim of paper keeps small digits readable on an arrow or a thermometer.
  return written('marks', text, at, size, 'entry', { stroke: 'paper', width: size * 0.14 });
}

/** Marks that are too many for their slots share them. */
function cornerMarks([x, y]: Point, marks: readonly string[], labelled: boolean, separator: string): Shape[] {
  const free = labelled ? CORNER_SLOTS.filter(([dx, dy]) => dy >= 0 || dx > 0) : CORNER_SLOTS;
  const slots = free.slice(0, marks.length).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  const share = (index: number): number => Math.floor((index * marks.length) / slots.length);
  return slots.map(([dx, dy], index) => {
    const text = marks.slice(share(index), share(index + 1)).join(separator);
    return pencilled(text, [x + dx * 0.28, y + dy * 0.275], fittedSize(text, 0.25, 0.27));
  });
}

function centreMarks([x, y]: Point, marks: readonly string[], room: number, separator: string): Shape[] {
  const length = marks.join(separator).length;
  const lineCount = length > 24 ? 3 : length > 6 ? 2 : 1;
  const perLine = Math.ceil(marks.length / lineCount);
  const lines: string[] = [];
  for (let start = 0; start < marks.length; start += perLine) {
    lines.push(marks.slice(start, start + perLine).join(separator));
  }
  const size = Math.min(...lines.map((line) => fittedSize(line, lineCount > 1 ? 0.4 / lineCount : 0.29, room)));
  return lines.map((line, index) => pencilled(line, [x, y + (index - (lines.length - 1) / 2) * size * 0.9], size));
}

/** `labelled` says that a clue is written in the cell's top left corner. */
export function pencilMarkShapes(design: Design, cell: Position, note: Note, labelled: boolean): Shape[] {
  const { board } = design;
  const pen = design.pens.find(({ type }) => type === 'digits');
  const [corner, centre] = [note.corner, note.centre].map((values = []) => values.map((value) => symbolOf(pen, value)));
  const at = board.centre(cell);
  const separator = symbolOf(pen, digitRange(design, cell)[1]).length > 1 ? ' ' : '';
  const sidesTaken = corner.length > (labelled ? 4 : 6);
  return [
    ...cornerMarks(at, corner, labelled, separator),
    ...centreMarks(at, centre, sidesTaken ? 0.36 : 0.8, separator),
  ];
}

/** Several colours share a cell as slices around its centre. */
export function colourShapes([x, y]: Point, colours: readonly number[]): Shape[] {
  const onRim = (turns: number): Point => {
    const [dx, dy] = [Math.sin(turns * 2 * Math.PI), -Math.cos(turns * 2 * Math.PI)];
    const reach = 0.5 / Math.max(Math.abs(dx), Math.abs(dy));
    return [x + dx * reach, y + dy * reach];
  };
  return colours.map((colour, index) => {
    const [from, to] = [index, index + 1].map((slice) => slice / colours.length + 0.07);
    const corners = [1, 3, 5, 7, 9].map((eighths) => eighths / 8).filter((turns) => turns > from && turns < to);
    const whole = colours.length === 1;
    const path = whole ? stamp([x, y], SQUARE) : polyline([[x, y], ...[from, ...corners, to].map(onRim)], true);
    return filled('tint', path, NOTE_COLOURS[colour - 1], { opacity: 0.45, exactColours: true, crisp: whole });
  });
}
