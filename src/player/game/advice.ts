import { range, type Board } from '../../model/board.js';
import type { Coord, Position } from '../../model/coord.js';
import { UNDECIDED, type Move } from '../../model/marks.js';
import { penAt } from '../../model/puzzle.js';
import type { Step } from '../../tutor/step.js';
import { withList } from './change.js';
import type { Game } from './game.js';
import { Sight } from './sight.js';

/** Past this many values nobody lists a cell's candidates. */
export const MOST_CANDIDATES = 25;

export function positionOf(board: Board, { layer, row, col }: Coord): Position {
  return board.position(layer, row, col);
}

/** Every value of a cell that takes pencil marks, and none of any other position. */
function pencilRange({ puzzle }: Game, at: Position): number[] {
  const [lowest, highest] = [puzzle.board.lowest[at], puzzle.board.highest[at]];
  return penAt(puzzle, at)?.type === 'digits' && highest <= MOST_CANDIDATES ? range(highest - lowest + 1, lowest) : [];
}

/** What the centre marks leave out. */
export function pencilledOut(game: Game): Move[] {
  return [...game.notes].flatMap(([at, { centre }]) =>
    pencilRange(game, at)
      .filter((value) => centre && !centre.includes(value))
      .map((value): Move => ({ type: 'eliminate', at: game.puzzle.board.coord(at), value })),
  );
}

/** Sketches what a step concludes. Returns the eliminations that no mark or note can show. */
export function sketchStep(game: Game, { kind, moves, observed }: Step): Move[] {
  const { puzzle, values } = game;
  const { board } = puzzle;
  const pencil = (at: Position, centre: number[]): void =>
    game.sketch([[at, withList(game.noteAt(at), 'centre', centre)]]);
  const mark = (at: Position, value: number): void => {
    const pen = penAt(puzzle, at);
    const span = (pen?.type === 'lines' && pen.spans?.find((edges) => edges.includes(at))) || [at];
    game.sketch(span.map((position) => [position, value]));
  };
  // A mistake that needs no move is one in the pencil marks.
  if (kind === 'mistake' && moves.length === 0) for (const at of observed) pencil(positionOf(board, at), []);
  let sight: Sight | undefined;
  const unshown: Move[] = [];
  for (const move of moves) {
    const [at, { value }] = [positionOf(board, move.at), move];
    const all = pencilRange(game, at);
    if (move.type === 'commit') mark(at, value);
    else if (values[at] === value) mark(at, UNDECIDED);
    else if (values[at] !== UNDECIDED) unshown.push(move);
    else if (penAt(puzzle, at)?.type === 'lines' && value === 0) mark(at, 1);
    else if (all.length === 0) unshown.push(move);
    else {
      const known = (sight ??= new Sight(game));
      const taken = [...known.seenBy([at])].filter((peer) => !known.hides(peer)).map((peer) => values[peer]);
      const candidates = game.noteAt(at).centre ?? all.filter((digit) => !taken.includes(digit));
      if (!candidates.includes(value)) unshown.push(move);
      pencil(
        at,
        candidates.filter((digit) => digit !== value),
      );
    }
  }
  return unshown;
}
