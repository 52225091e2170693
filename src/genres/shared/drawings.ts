import { choice, decimal, flag, list, mismatch, optional, text, type Field } from '../../codecs/fields.js';
import type { Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { CageLook, DotLook, Drawing, FillLook, LabelLook, LineLook } from '../../model/look.js';
import { cellList, positionsOf, type Cell } from '../../codecs/cells.js';
import { tagged } from '../../codecs/tagged.js';

export type Hex = `#${string}`;

/** Something drawn that carries no rule. It is a look, with its cells by name. */
export type Decoration = LineLook | DotLook | LabelLook | ((CageLook | Omit<FillLook, 'cells'>) & { cells: Cell[] });

/** How far from the top left corner a drawing may reach, in cells. */
export const REACH = 250;

const HEX = /^#([0-9a-fA-F]{2}){3,4}$/;

export const colour: Field<Hex> = {
  shape: { kind: 'custom', schema: { type: 'string', pattern: HEX.source } },
  read(json, path) {
    if (typeof json !== 'string' || !HEX.test(json)) throw mismatch(path, 'a colour such as "#3366cc"', json);
    return json.toLowerCase() as Hex;
  },
  write: (hex) => hex,
};

/** Exactly two of the item. */
export function couple(item: Field<number>): Field<readonly [number, number]> {
  const numbers = list(item);
  return {
    shape: numbers.shape,
    read(json, path) {
      const [first, second, ...rest] = numbers.read(json, path);
      if (second === undefined || rest.length > 0) throw mismatch(path, 'two numbers', json);
      return [first, second];
    },
    write: (both) => [...both],
  };
}

export const point: Field<Point> = couple(decimal(-REACH, REACH));
const length = decimal(0, REACH);
const [someLength, someColour] = [optional(length), optional(colour)];
const angle = optional(decimal(-360, 360));
const plane = optional(choice(['under', 'over', 'top']));

export const decoration = tagged<Decoration>({
  line: {
    points: list(point),
    colour: someColour,
    width: someLength,
    arrowHead: someLength,
    closed: optional(flag),
    fill: someColour,
    dashes: optional(list(length)),
    squareEnds: optional(flag),
    plane,
  },
  dot: {
    at: point,
    width: length,
    height: someLength,
    radius: someLength,
    fill: someColour,
    outline: someColour,
    outlineWidth: someLength,
    angle,
    plane,
  },
  label: {
    text,
    at: point,
    size: someLength,
    colour: someColour,
    anchor: optional(choice(['start', 'middle', 'end'])),
    angle,
    bold: optional(flag),
    halo: someColour,
    plane,
  },
  cage: { cells: cellList, label: optional(text), colour: someColour, labelColour: someColour },
  fill: { cells: cellList, colour },
});

export function toDrawing(board: Board, drawn: Decoration): Drawing {
  if (drawn.type !== 'cage' && drawn.type !== 'fill') return { region: [], looks: [drawn] };
  const { cells, ...look } = drawn;
  const region = [...new Set(positionsOf(board, cells, `A drawn ${drawn.type}`))].sort((a, b) => a - b);
  return { region, looks: region.length > 0 ? [look] : [] };
}
