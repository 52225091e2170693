import type { Point, Position } from '../model/coord.js';
import { symbolOf } from '../model/pen.js';
import { digitRange, type Design } from '../model/puzzle.js';
import { fittedSize, textWidth } from './lettering.js';
import { NOTE_COLOURS } from './palette.js';
import { SQUARE, filled, polyline, stamp, stroked, written, type Shape } from './shape.js';
import type { ShownNote } from './state.js';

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

/** The most characters of centre marks that go on one line, two and three. */
const LONGEST_TEXTS = [6, 24, Infinity];

interface PencilMark {
  symbol: string;
  clashes: boolean;
}

const textOf = (marks: readonly PencilMark[], separator: string): string =>
  marks.map(({ symbol }) => symbol).join(separator);

/** Marks in a row. One that clashes is red, and struck through for those who do not see that. */
function pencilled(marks: readonly PencilMark[], separator: string, [x, y]: Point, size: number): Shape[] {
  // The rim of paper keeps small digits readable on an arrow or a thermometer.
  const rim = { stroke: 'paper', width: size * 0.14 } as const;
  const text = textOf(marks, separator);
  if (!marks.some(({ clashes }) => clashes)) return [written('marks', text, [x, y], size, 'entry', rim)];
  let left = x - (textWidth(text) * size) / 2;
  return marks.flatMap(({ symbol, clashes }) => {
    const [from, to] = [left, left + textWidth(symbol) * size];
    left = to + textWidth(separator) * size;
    const letter = written('marks', symbol, [(from + to) / 2, y], size, clashes ? 'conflict' : 'entry', rim);
    const slash = polyline([
      [from, y + size / 3],
      [to, y - size / 3],
    ]);
    return clashes ? [letter, stroked('top', slash, 'conflict', size / 14)] : [letter];
  });
}

/** Marks that are too many for their slots share them. */
function cornerMarks([x, y]: Point, marks: readonly PencilMark[], labelled: boolean, separator: string): Shape[] {
  const free = labelled ? CORNER_SLOTS.filter(([dx, dy]) => dy >= 0 || dx > 0) : CORNER_SLOTS;
  const slots = free.slice(0, marks.length).sort((a, b) => a[1] - b[1] || a[0] - b[0]);
  const share = (index: number): number => Math.floor((index * marks.length) / slots.length);
  return slots.flatMap(([dx, dy], index) => {
    const row = marks.slice(share(index), share(index + 1));
    return pencilled(row, separator, [x + dx * 0.28, y + dy * 0.275], fittedSize(textOf(row, separator), 0.25, 0.27));
  });
}

function centreMarks([x, y]: Point, marks: readonly PencilMark[], room: number, separator: string): Shape[] {
  const length = textOf(marks, separator).length;
  const lineCount = LONGEST_TEXTS.findIndex((longest) => length <= longest) + 1;
  const perLine = Math.ceil(marks.length / lineCount);
  const lines: PencilMark[][] = [];
  for (let start = 0; start < marks.length; start += perLine) {
    lines.push(marks.slice(start, start + perLine));
  }
  const size = Math.min(
    ...lines.map((line) => fittedSize(textOf(line, separator), lineCount > 1 ? 0.4 / lineCount : 0.29, room)),
  );
  return lines.flatMap((line, index) =>
    pencilled(line, separator, [x, y + (index - (lines.length - 1) / 2) * size * 0.9], size),
  );
}

/** `labelled` says that a clue is written in the cell's top left corner. */
export function pencilMarkShapes(design: Design, cell: Position, note: ShownNote, labelled: boolean): Shape[] {
  const { board } = design;
  const pen = design.pens.find(({ type }) => type === 'digits');
  const [corner, centre] = [note.corner, note.centre].map((values = []) =>
    values.map((value) => ({ symbol: symbolOf(pen, value), clashes: !!note.clashing?.includes(value) })),
  );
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
