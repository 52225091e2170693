import { roomRegions } from '../../codecs/rooms.js';
import { Board } from '../../model/board.js';
import type { Drawing, Look } from '../../model/look.js';
import { blankValues } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Draft } from '../draft.js';
import { cellsAlong, sizeOf, writtenClues, type Side } from '../slots.js';
import { middleOf } from '../tools/tool.js';

/** The clues just as they are written, for a draft that its genre refuses to draw. */
function plainPuzzle(draft: Draft): Puzzle {
  const { genre, clues, meta } = draft;
  const [rows, cols] = sizeOf(draft);
  const board = new Board(rows, cols);
  const rooms = roomRegions(clues.rooms ?? []).map((region): Drawing => ({ region, looks: [{ type: 'border' }] }));
  const labels = writtenClues(draft).map(({ cell, token }): Drawing => {
    const label: Look = { type: 'label', text: token, at: middleOf(cell).point, size: 0.45, maxWidth: 0.85 };
    return { region: [], looks: [label] };
  });
  return {
    ...{ genre: genre.name, genreTitle: genre.title, rules: genre.rules, verified: 'partial', rows, cols, meta, clues },
    codec: draft.genre.data,
    ...{ board, constraints: [], drawings: [...rooms, ...labels], pens: [], start: blankValues(board) },
  };
}

function roughPuzzle(draft: Draft): Puzzle {
  const plain = plainPuzzle(draft);
  return draft.editing.rough?.(draft, plain) ?? plain;
}

/** What the stage shows: the puzzle, and faint boxes wherever else a clue can go. */
export function backdropOf(draft: Draft, compiled: Puzzle | undefined, sides: readonly Side[]): Puzzle {
  const drawn = compiled ?? roughPuzzle(draft);
  if (draft.editing.isImportOnly) return drawn;
  const puzzle = draft.editing.staged?.(drawn) ?? drawn;
  const { board, rows, cols, grid = 'lines' } = puzzle;
  const isHole = (cell: number): boolean => board.material(cell) === 'hole';
  // These genres draw no cells, or none until they are in a room.
  const unruled = board
    .all('cells')
    .filter((cell) => ['none', 'dots'].includes(grid) || (!!draft.clues.rooms && isHole(cell)));
  const places = [
    ...unruled.map((cell) => board.centre(cell)),
    ...sides.flatMap((side) => cellsAlong([rows, cols], side)).map((cell) => middleOf(cell).point),
  ];
  const guides = places.map((at): Look => ({
    type: 'dot',
    at,
    width: 0.84,
    radius: 0.12,
    outline: 'faint',
    outlineWidth: 0.015,
    plane: 'under',
  }));
  return { ...puzzle, drawings: [...(puzzle.drawings ?? []), { region: [], looks: guides }] };
}
