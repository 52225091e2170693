import { range, type Board } from '../../model/board.js';
import type { Coord, Position } from '../../model/coord.js';
import { UNDECIDED, type Move } from '../../model/marks.js';
import { penAt } from '../../model/puzzle.js';
import type { Step } from '../../tutor/step.js';
import { candidatesOf, pencilRange } from '../game/candidates.js';
import { withList } from '../game/change.js';
import type { Game } from '../game/game.js';
import { Sight } from '../game/sight.js';

export function positionOf(board: Board, { layer, row, col }: Coord): Position {
  return board.position(layer, row, col);
}

/** What the centre marks leave out. */
export function pencilledOut(game: Game): Move[] {
  return [...game.notes].flatMap(([at, { centre }]) =>
    pencilRange(game, at)
      .filter((value) => centre && !centre.includes(value))
      .map((value): Move => ({ type: 'eliminate', at: game.puzzle.board.coord(at), value })),
  );
}

/** Takes a value out of a cell's centre marks. A cell without any first gets those that it does not see. */
function pencilOut(game: Game, sight: Sight, at: Position, value: number): void {
  const note = game.noteAt(at);
  const candidates = note.centre ?? candidatesOf(game, sight, at);
  const centre = candidates.filter((digit) => digit !== value);
  game.sketch([[at, withList(note, 'centre', centre)]]);
}

/** Sketches what a step concludes. `ruledOut` holds the eliminations so far, as not all of them can be shown. */
export function sketchStep(game: Game, { kind, moves, observed }: Step, ruledOut: Move[] = []): void {
  const { puzzle, values } = game;
  const { board } = puzzle;
  const mark = (at: Position, value: number): void => game.sketch(game.spanOf(at).map((part) => [part, value]));
  if (kind === 'mistake') {
    ruledOut.length = 0;
    for (const { at } of moves) mark(positionOf(board, at), UNDECIDED);
    // A mistake that needs no move is one in the pencil marks.
    const cells = moves.length === 0 ? observed.map((at) => positionOf(board, at)) : [];
    return game.sketch(cells.map((at) => [at, withList(game.noteAt(at), 'centre', [])]));
  }
  const sight = new Sight(game);
  ruledOut.push(...moves.filter(({ type }) => type === 'eliminate'));
  for (const { type, at: coord, value } of moves) {
    const at = positionOf(board, coord);
    if (type === 'commit') mark(at, value);
    else if (penAt(puzzle, at)?.type === 'lines') {
      // A line says "at least this many", so the fewest that are left can be drawn.
      const gone = ruledOut.filter((move) => positionOf(board, move.at) === at).map((move) => move.value);
      const fewest = range(board.highest[at], 1).find((lines) => lines >= values[at] && !gone.includes(lines));
      if (fewest === undefined || gone.includes(0) || values[at] > 0) mark(at, fewest ?? 0);
    } else if (values[at] === UNDECIDED && pencilRange(game, at).length > 0) pencilOut(game, sight, at, value);
  }
}
