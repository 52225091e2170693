// Reads pictures. Places lie on a lattice of half cells, in which cell (r, c) is at y = 2r + 1 and x = 2c + 1.
import { range, type Board } from '../../../model/board.js';
import { LAYERS, type Position } from '../../../model/coord.js';
import type { Picture, Sign } from '../../pattern.js';

export interface Glyph {
  y: number;
  x: number;
  character: string;
}

export interface Place extends Glyph, Sign {
  /** It stands after the arrow. */
  isConcluded: boolean;
}

export const ARROW = '→';
export const OUTSIDE = '~';
/** A 0, or no floor at all. */
export const NOTHING = 'x';
export const ALIKE = /[A-D]/;
const BLANK = /[ .+]/;

const SIGNS: Readonly<Record<string, Sign | undefined>> = {
  '#': { value: 1 },
  '-': { value: 1 },
  '|': { value: 1 },
  o: { value: 0 },
  [NOTHING]: { value: 0 },
  '?': { clue: /./ },
  '*': {},
  [OUTSIDE]: {},
};

/** Where lines are drawn, a picture has a row of edges between two rows of cells. */
export function showsEdges(board: Board): boolean {
  return board.hasFloor('edgesH') || board.hasFloor('edgesV');
}

export function positionAt(board: Board, y: number, x: number): Position | undefined {
  const layer = LAYERS[((y & 1) === 0 ? 1 : 0) + ((x & 1) === 0 ? 2 : 0)];
  return board.contains(y >> 1, x >> 1, layer) ? board.position(layer, y >> 1, x >> 1) : undefined;
}

/** The floor that is at most so many cells away, across and down. */
export function positionsAround(board: Board, position: Position, cells: number): Position[] {
  const [x, y] = board.centre(position);
  const steps = range(4 * cells + 1, -2 * cells);
  return steps
    .flatMap((down) => steps.flatMap((right) => positionAt(board, 2 * y + down, 2 * x + right) ?? []))
    .filter((other) => board.isFloor(other));
}

function glyphsOf(lines: string[], hasEdges: boolean): Glyph[] {
  const indent = Math.min(...lines.map((line) => line.search(/\S/)).filter((start) => start >= 0));
  // Places count from the first corner, or without corners from the first cell.
  const cornerRow = lines.findIndex((line) => line.includes('+'));
  const [top, left] = cornerRow < 0 ? [-1, indent - 1] : [cornerRow, lines[cornerRow].indexOf('+')];
  return lines.flatMap((line, row) =>
    [...line].flatMap((character, col) =>
      BLANK.test(character) ? [] : { y: (hasEdges ? row : 2 * row) - top, x: col - left, character },
    ),
  );
}

function signOf(character: string, { signs }: Picture): Sign {
  const sign = signs?.[character] ?? SIGNS[character];
  return sign ?? { clue: ALIKE.test(character) ? /^[^?]/ : new RegExp(`^${character}$`) };
}

/** What a picture asks for, and then what it concludes: all that differs after the arrow. */
export function placesOf(pattern: Picture, hasEdges: boolean): Place[] {
  const lines = pattern.picture.split('\n').slice(1);
  const middle = Math.max(...lines.map((line) => line.indexOf(ARROW)));
  const [before, after] = [lines.map((line) => line.slice(0, middle)), lines.map((line) => line.slice(middle + 1))].map(
    (panel) => glyphsOf(panel, hasEdges),
  );
  const isNew = (glyph: Glyph): boolean =>
    !before.some(({ y, x, character }) => y === glyph.y && x === glyph.x && character === glyph.character);
  const placeOf = (glyph: Glyph, isConcluded: boolean): Place => ({
    ...glyph,
    ...signOf(glyph.character, pattern),
    isConcluded,
  });
  return [...before.map((glyph) => placeOf(glyph, false)), ...after.filter(isNew).map((glyph) => placeOf(glyph, true))];
}

/** All eight ways to turn and flip some glyphs. Each starts within the first cell, and keeps the order of the glyphs. */
export function turnsOf<Turned extends Glyph>(glyphs: readonly Turned[]): Turned[][] {
  const turns: Turned[][] = [];
  for (let turn = 0, turned = glyphs; turn < 8; turn++) {
    turned = turned.map((glyph) => (turn % 2 ? { ...glyph, y: glyph.x, x: glyph.y } : { ...glyph, y: -glyph.y }));
    const [top, left] = [Math.min(...turned.map(({ y }) => y)) & ~1, Math.min(...turned.map(({ x }) => x)) & ~1];
    turns.push(turned.map((glyph) => ({ ...glyph, y: glyph.y - top, x: glyph.x - left })));
  }
  return turns;
}
