import type { Board } from '../../model/board.js';
import { darknessOf } from '../../model/colour.js';
import type { Point, Region } from '../../model/coord.js';
import type { Colour, Drawing, Look } from '../../model/look.js';
import { UNDECIDED } from '../../model/marks.js';
import { runsIn, type Run } from '../../rules/runs/runs.js';
import { COLOUR_LETTERS } from './clues.js';

/** How far apart the numbers of a clue stand, in cells. */
const PITCH = 0.8;

const SWATCH = {
  type: 'dot',
  width: 0.74,
  radius: 0.1,
  outline: 'muted',
  outlineWidth: 0.02,
  exactColours: true,
} as const;

export const badgeOf = (value: number): string => COLOUR_LETTERS[value - 1];

const legibleOn = (fill: Colour): Colour => (darknessOf(fill) > 127 ? 'white' : 'black');

/** How many runs are met, counting from the start of a line up to its first undecided cell. */
function metFromStart(marks: readonly number[], wanted: readonly Run[]): number {
  return leadingMatches(runsIn(marks.slice(0, [...marks, UNDECIDED].indexOf(UNDECIDED))), wanted);
}

function leadingMatches(shown: readonly Run[], wanted: readonly Run[]): number {
  let met = 0;
  for (const { length, value } of shown) {
    if (wanted[met]?.length !== length || wanted[met].value !== value) break;
    met++;
  }
  return met;
}

/** A run is met when the whole line reads right, or when it is tied to an end. No more, as that would give hints away. */
function metRuns(marks: readonly number[], wanted: readonly Run[]): boolean[] {
  const shown = runsIn(marks);
  const readsRight = shown.length === wanted.length && leadingMatches(shown, wanted) === wanted.length;
  const first = metFromStart(marks, wanted);
  const last = metFromStart([...marks].reverse(), [...wanted].reverse());
  return wanted.map((_, index) => readsRight || index < first || index >= wanted.length - last);
}

/** The numbers beside one line, each dimmed once it is met. */
export function clueDrawing(
  board: Board,
  region: Region,
  pinned: 'top' | 'left',
  wanted: readonly Run[],
  colours: readonly Colour[],
): Drawing {
  const [x, y] = board.centre(region[0]);
  const line = Math.floor(pinned === 'top' ? x : y);
  const numbers = wanted.length > 0 ? wanted : [{ length: 0, value: 0 }];
  return {
    region,
    pinned,
    liveLooks(values) {
      const marks = region.map((cell) => values[cell]);
      const met = wanted.length > 0 ? metRuns(marks, wanted) : [marks.every((mark) => mark === 0)];
      return numbers.flatMap(({ length, value }, index): Look[] => {
        const away = (index + 0.4 - numbers.length) * PITCH;
        const at: Point = pinned === 'top' ? [x, away] : [away, y];
        const [fill, dim] = [colours[value - 1], met[index]];
        const label: Look = {
          type: 'label',
          text: length + (colours.length > 1 && value > 0 ? badgeOf(value) : ''),
          at,
          size: 0.52,
          maxWidth: 0.66,
          bold: true,
          colour: fill && !dim ? legibleOn(fill) : 'ink',
          exactColours: !!fill && !dim,
          dim,
          strikeKey: `${pinned}-${line}-${index}`,
        };
        return fill ? [{ ...SWATCH, at, fill, dim }, label] : [label];
      });
    },
  };
}

/** A heavier line after every five cells, to count by. */
export function countingLines(board: Board): Drawing[] {
  const { rows, cols } = board;
  const bands: Region[] = [];
  for (let top = 0; top < rows; top += 10) bands.push(board.block(top, 0, Math.min(5, rows - top), cols));
  for (let left = 0; left < cols; left += 10) bands.push(board.block(0, left, rows, Math.min(5, cols - left)));
  return bands.map((region) => ({ region, looks: [{ type: 'border', thin: true }] }));
}
