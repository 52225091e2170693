import type { Board } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import type { Decoration } from '../shared/drawings.js';
import type { Clues } from './data.js';
import { centreOfCellAt, points, positionAt, shift, stepsAlong } from './geometry.js';
import { isBorder } from './grid.js';
import { TINTS, wayName } from './marks.js';
import { isDark } from './picture.js';
import type { SymbolPainter } from './pieces.js';

type Said = readonly [at: Point, what: Text];

/** A position itself, and the others that touch it. */
const AROUND = points(0, 0, 0, -50, 50, 0, 0, 50, -50, 0, -50, -50, 50, -50, 50, 50, -50, 50);

function decorationWords(drawn: Decoration): Said[] {
  if (drawn.type === 'label') return [[drawn.at, drawn.text]];
  if (drawn.type === 'dot') return [[drawn.at, t`a circle`]];
  if (drawn.type === 'line') {
    const { points: corners = [], arrowHead, dashes } = drawn;
    const thinName = dashes ? t`a dashed line` : t`a line`;
    const name = isBorder(drawn) ? t`a bold border` : thinName;
    const head: Said[] =
      arrowHead && corners.length > 0 ? [[corners[corners.length - 1], t`the head of an arrow`]] : [];
    return [...stepsAlong(corners).map((middle): Said => [middle, name]), ...head];
  }
  const tint = Object.entries(TINTS).find(([, colour]) => colour === drawn.colour)?.[0] ?? t`coloured`;
  const fill = isDark(drawn.colour ?? '') ? t`a dark cell` : t`a ${tint} cell`;
  return drawn.cells.map(([row, col]) => [[col + 0.5, row + 0.5], drawn.type === 'fill' ? fill : t`a cage`]);
}

function wordsByPosition(
  board: Board,
  { texts, symbols, drawings }: Clues,
  drawSymbol: SymbolPainter,
): Map<Position, Text[]> {
  const said = [
    ...texts.map(({ at, text, arrow, disc }): Said => {
      const words = arrow === undefined ? text : t`${text} with an arrow ${wayName(arrow)}`;
      return [at, disc ? t`${words} in a circle` : words];
    }),
    ...symbols.map((clue): Said => [clue.at, drawSymbol(clue)?.name ?? clue.name]),
    ...drawings.flatMap(decorationWords),
  ];
  const words = new Map<Position, Text[]>();
  const within = (value: number, size: number): number => Math.max(0, Math.min(size - 0.5, value));
  for (const [at, what] of said) {
    // What lies off the board is spoken in the nearest cell.
    const cell = centreOfCellAt([within(at[0], board.cols), within(at[1], board.rows)]);
    const position = positionAt(board, at) ?? positionAt(board, cell) ?? 0;
    if (!words.has(position)) words.set(position, []);
    words.get(position)?.push(what);
  }
  return words;
}

/** The clues at a position and on those that touch it, as sentences. */
export function cluesNearIn(board: Board, clues: Clues, drawSymbol: SymbolPainter): (position: Position) => Text[] {
  let words: Map<Position, Text[]> | undefined;
  return (position) =>
    AROUND.flatMap((step) => {
      const near = positionAt(board, shift(board.centre(position), step));
      const found = near === undefined ? undefined : (words ??= wordsByPosition(board, clues, drawSymbol)).get(near);
      return found && near !== undefined ? t`${board.name(near)} has ${listOf(found.slice(0, 8))}.` : [];
    });
}
