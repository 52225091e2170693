import { roomRegions } from '../../codecs/rooms.js';
import { kakuro } from '../../genres/kakuro/index.js';
import { logic } from '../../genres/logic/index.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { PuzzleError } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import { blankValues } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { cluesAs, compile, withClues, type Draft } from '../draft.js';
import { cellsAlong, sizeOf, writtenClues, type Side } from '../slots.js';
import { middleOf } from '../tools/tool.js';

/** The clues just as they are written, for a draft that its genre refuses to draw. */
function roughPuzzle(draft: Draft): Puzzle {
  const { genre, clues, meta } = draft;
  const clueless = cluesAs(logic, draft) && compile(withClues(draft, { clues: [] }));
  if (clueless && !(clueless instanceof PuzzleError)) return clueless;
  const [rows, cols] = sizeOf(draft);
  const board = new Board(rows, cols);
  const rooms = roomRegions(clues.rooms ?? []).map((region): Drawing => ({ region, looks: [{ type: 'border' }] }));
  const labels = writtenClues(draft).map(({ cell, token }): Drawing => {
    const label: Look = { type: 'label', text: token, at: middleOf(cell).point, size: 0.45, maxWidth: 0.85 };
    if (!cluesAs(kakuro, draft)) return { region: [], looks: [label] };
    board.setMaterial(board.cell(...cell), 'wall');
    return {
      region: [],
      looks: token === 'x' ? [] : [{ ...label, text: token.replace(',', '\\'), colour: 'on-wall' }],
    };
  });
  return {
    ...{ genre: genre.name, genreTitle: genre.title, rules: genre.rules, verified: 'partial', rows, cols, meta, clues },
    codec: draft.genre.data,
    ...{ board, constraints: [], drawings: [...rooms, ...labels], pens: [], start: blankValues(board) },
  };
}

/** What the stage shows: the puzzle, and faint boxes wherever else a clue can go. */
export function backdropOf(draft: Draft, compiled: Puzzle | undefined, sides: readonly Side[]): Puzzle {
  const puzzle = compiled ?? roughPuzzle(draft);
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
  // Room for some runs, so that the board seldom shifts while a picture is painted.
  const depth = Math.min(4, Math.max(rows, cols) / 4);
  const isPicture = !!cluesAs(nonogram, draft);
  if (isPicture) guides.push({ type: 'dot', at: [-depth, -depth], width: 0.01, fill: 'paper', plane: 'under' });
  // The picture is on the board, which would dim all of its runs as finished.
  const undimmed = (line: Constraint): Constraint => ({
    ...line,
    looks: line.liveLooks?.(puzzle.start) ?? line.looks,
    liveLooks: undefined,
  });
  const constraints = isPicture ? puzzle.constraints.map(undimmed) : puzzle.constraints;
  return { ...puzzle, constraints, drawings: [...(puzzle.drawings ?? []), { region: [], looks: guides }] };
}
