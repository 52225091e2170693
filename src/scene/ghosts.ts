import type { Position } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import { symbolOf } from '../model/pen.js';
import { penAt, type Puzzle } from '../model/puzzle.js';
import { fittedSize, textWidth } from './lettering.js';
import type { Paint } from './palette.js';
import { polyline, stroked, written, type Shape } from './shape.js';

/** A mark that a hint would make, or a value that it rules out. */
export interface Ghost {
  at: Position;
  value: number;
  isRuledOut: boolean;
}

const FAINT = 0.6;

/** Stones and the colours of a picture keep their own paint, which is what tells them apart. */
const tinted = (paint?: Paint): Paint | undefined => (paint === 'entry' || paint === 'muted' ? 'effect' : paint);

function faint(shape: Shape): Shape {
  const { fill, stroke } = shape.style;
  return { ...shape, style: { ...shape.style, fill: tinted(fill), stroke: tinted(stroke), opacity: FAINT } };
}

/** Digits that a cell cannot hold, struck through along its lower edge, clear of its pencil marks. */
function struckDigits(puzzle: Puzzle, cell: Position, values: number[]): Shape[] {
  const symbols = values.sort((a, b) => a - b).map((value) => symbolOf(penAt(puzzle, cell), value));
  const text = symbols.join(symbols.some(({ length }) => length > 1) ? ' ' : '');
  const size = fittedSize(text, 0.3);
  const [x, centre] = puzzle.board.centre(cell);
  const [y, reach] = [centre + 0.28, (textWidth(text) * size) / 2 + 0.04];
  const stroke = polyline([
    [x - reach, y + size / 4],
    [x + reach, y - size / 4],
  ]);
  return [
    written('top', text, [x, y], size, 'conflict', { bold: true, stroke: 'paper', width: size * 0.3 }),
    stroked('top', stroke, 'conflict', 0.025),
  ];
}

/** What a hint would do: each mark faintly in its own shape, so that a line and a × look as different as they are. */
export function ghostShapes(
  puzzle: Puzzle,
  values: Values,
  ghosts: readonly Ghost[],
  shapesAt: (position: Position, values: Values) => Shape[],
): Shape[] {
  const made = ghosts.filter(({ isRuledOut }) => !isRuledOut);
  const supposed = values.slice();
  for (const { at, value } of made) supposed[at] = value;

  const ruledOut = new Map<Position, number[]>();
  for (const { at, value, isRuledOut } of ghosts) {
    if (!isRuledOut || supposed[at] !== values[at] || penAt(puzzle, at)?.type !== 'digits') continue;
    ruledOut.set(at, [...(ruledOut.get(at) ?? []), value]);
  }
  return [
    ...made.flatMap(({ at }) => shapesAt(at, supposed)).map(faint),
    ...[...ruledOut].flatMap(([cell, digits]) => struckDigits(puzzle, cell, digits)),
  ];
}
