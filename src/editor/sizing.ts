import type { Token } from '../codecs/alphabet.js';
import { NO_ROOM } from '../codecs/rooms.js';
import type { Genre } from '../genres/genre.js';
import { kakuro } from '../genres/kakuro/index.js';
import { logic } from '../genres/logic/index.js';
import { nonogram } from '../genres/nonogram/index.js';
import type { Cell } from '../codecs/cells.js';
import type { SudokuClues } from '../genres/sudoku/data.js';
import { sudoku } from '../genres/sudoku/index.js';
import { range } from '../model/board.js';
import { PuzzleError } from '../model/errors.js';
import { MAX_SIDE } from '../model/limits.js';
import { clamp } from '../scene/extent.js';
import { attempt, cluesAs, fieldsOf, withClues, type Clues, type Draft } from './draft.js';
import { resizedLogic } from './logic-edits.js';
import { cellsAlong, isInside, numberRange, sidesOf, sizeOf, type Size } from './slots.js';
import { withPicture } from './tools/painting.js';
import { parted, withRooms } from './tools/rooms.js';
import { traitsOf } from './traits.js';

function filled<Item>([rows, cols]: Size, old: readonly Item[][] | undefined, blank: (cell: Cell) => Item): Item[][] {
  return range(rows).map((row) => range(cols).map((col) => old?.[row]?.[col] ?? blank([row, col])));
}

/** The nearest size that the genre has. A square follows its rows. */
export function fittedSize(genre: Genre, [rows, cols]: Size): Size {
  const { sides: [least, most] = [1, MAX_SIDE], isSquare, hasEvenSides } = traitsOf(genre);
  const fit = (side: number): number => {
    const whole = clamp(Math.round(side) || least, least, most);
    return hasEvenSides ? whole + (whole % 2) : whole;
  };
  return [fit(rows), fit(isSquare ? rows : cols)];
}

/** Regions, boxes and the answer belong to one size. Constraints and drawings stay where they still fit. */
function resizedSudoku(draft: Draft, { constraints, drawings, fog, drawnOnly, otherRules }: SudokuClues): Draft {
  const size = sizeOf(draft);
  const grid = filled(size, draft.clues.grid, () => '').map((line) =>
    line.map((token) => (Number(token) > size[0] || token === '0' ? '' : token)),
  );
  const fits = (part: Partial<SudokuClues>): boolean =>
    !(attempt(() => sudoku.design({ grid, ...part })) instanceof PuzzleError);
  const clues = {
    grid,
    constraints: constraints?.filter((clue) => fits({ constraints: [clue] })),
    drawings: drawings?.filter((drawing) => !('cells' in drawing) || fits({ drawings: [drawing] })),
    fog: fog?.filter((cell) => isInside(size, cell)),
    drawnOnly,
    otherRules,
  };
  return { ...draft, clues };
}

/** Keeps what fits, from the top left. */
export function resized(draft: Draft, wanted: Size): Draft {
  const { genre, clues } = draft;
  const size = fittedSize(genre, wanted);
  if (cluesAs(logic, draft)) return resizedLogic(draft, size);
  const runs = cluesAs(nonogram, draft);
  if (runs?.top && !draft.picture) {
    const [left, top] = [runs.left, runs.top].map((lines, axis) =>
      range(size[axis]).map((index) => lines[index] ?? []),
    );
    return withClues(draft, { left, top });
  }
  if (runs) {
    const picture = filled(size, draft.picture, () => 0);
    return withPicture(draft, picture);
  }

  const fields = fieldsOf(genre.data);
  const isBlock = (cell: Cell): boolean => !!cluesAs(kakuro, draft) && cell.includes(0);
  const grid = fields.grid && filled(size, clues.grid, (cell) => (isBlock(cell) ? 'x' : ''));
  const own = cluesAs(sudoku, draft);
  if (own) return resizedSudoku(withClues(draft, { grid }), own);

  const newRoom = traitsOf(genre).hasLooseCells ? NO_ROOM : MAX_SIDE ** 2;
  const rooms = fields.rooms && filled(size, clues.rooms, () => newRoom);
  const [, highest] = numberRange(withClues(draft, { grid, rooms }));
  const kept = (token: Token = ''): Token => (Number(token) > highest ? '' : token);
  const changes: Clues = { grid: grid?.map((line) => line.map((token) => kept(token))) };
  for (const side of sidesOf(genre)) {
    changes[side] = cellsAlong(size, side).map((_, index) => kept((clues[side] as Token[] | undefined)?.[index]));
  }
  const next = withClues(draft, changes);
  return rooms ? withRooms(next, parted(rooms)) : next;
}

export function blankDraft(genre: Genre, size: Size = traitsOf(genre).size ?? [10, 10]): Draft {
  const optional = Object.entries(fieldsOf(genre.data)).filter(([, { shape }]) => shape.kind === 'optional');
  const clues = Object.fromEntries(optional.map(([name, field]) => [name, field.read(undefined, name)]));
  return resized({ genre, clues, meta: {} }, size);
}

/** Whether it is as `blankDraft` made it, but for its metadata. */
export function isBlank(draft: Draft): boolean {
  const dataOf = ({ genre, clues }: Draft): string => JSON.stringify(genre.data.write(clues));
  return dataOf(draft) === dataOf(blankDraft(draft.genre, sizeOf(draft)));
}

/** Five overlapping grids. */
export function blankSamurai(): Draft {
  const grids: Cell[] = [
    [0, 0],
    [0, 12],
    [6, 6],
    [12, 0],
    [12, 12],
  ];
  return withClues(blankDraft(sudoku as Genre, [21, 21]), { grids });
}
