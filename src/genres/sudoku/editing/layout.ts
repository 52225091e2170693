import { numberRooms } from '../../../codecs/rooms.js';
import { attempt, withClues, type Draft } from '../../../editor/draft.js';
import { blankLike, filled } from '../../../editor/sizing.js';
import { isInside, sizeOf, type Cell, type Size } from '../../../editor/slots.js';
import type { RoomPlan } from '../../../editor/tools/rooms.js';
import { PuzzleError } from '../../../model/errors.js';
import type { SudokuClues } from '../data.js';
import { sudoku } from '../index.js';
import { boxRooms } from '../layout.js';

export const cluesOf = (draft: Draft): SudokuClues => draft.clues as SudokuClues;

/** The regions start as the boxes, and keep their number even where one is cut in two. */
export const REGIONS: RoomPlan = {
  read: (draft) => numberRooms(draft.clues.rooms ?? boxRooms(sizeOf(draft)[0], cluesOf(draft).box)),
  write: (draft, rooms) => withClues(draft, { rooms: numberRooms(rooms), box: undefined }),
};

/** Regions, boxes and the answer belong to one size. Constraints and drawings stay where they still fit. */
export function resized(draft: Draft, size: Size): Draft {
  const { constraints, drawings, fog, fogTriggers, drawnOnly, otherRules, lacksImage } = cluesOf(draft);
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
    fogTriggers: fogTriggers?.filter((trigger) => fits({ fogTriggers: [trigger] })),
    drawnOnly,
    otherRules,
    lacksImage,
  };
  return { ...draft, clues };
}

/** Five overlapping grids. */
export function blankSamurai(like: Draft): Draft {
  const grids: Cell[] = [
    [0, 0],
    [0, 12],
    [6, 6],
    [12, 0],
    [12, 12],
  ];
  return withClues(blankLike(like, [21, 21]), { grids });
}
