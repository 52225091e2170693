import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { SceneState, ShownNote } from '../../scene/state.js';
import { candidatesOf } from '../game/candidates.js';
import { isMark, withList, type Change } from '../game/change.js';
import { isDistinct } from '../game/sight.js';
import type { Desk } from './desk.js';

/** Whether a digit rules anything out that can be seen at a glance. */
export function hasCandidates({ pens, constraints }: Puzzle): boolean {
  return pens.some(({ type }) => type === 'digits') && constraints.some(isDistinct);
}

/** Those of an empty cell. A given under fog counts as empty, or the lack of marks would give it away. */
export function candidatesAt({ game, sight }: Desk, cell: Position): number[] | undefined {
  const isEmpty = sight.hides(cell) ? !game.noteAt(cell).digit : game.values[cell] === UNDECIDED;
  return isEmpty ? candidatesOf(game, sight, cell) : undefined;
}

/** Centre marks for every empty cell that has none. */
export function fillings(desk: Desk): [Position, ShownNote][] {
  return desk.puzzle.board.floor('cells').flatMap((cell): [Position, ShownNote][] => {
    const note = desk.game.noteAt(cell);
    const candidates = note.centre ? undefined : candidatesAt(desk, cell);
    return candidates ? [[cell, withList(note, 'centre', candidates)]] : [];
  });
}

export function withCandidates(scene: SceneState, desk: Desk): SceneState {
  const notes = new Map(scene.notes);
  for (const [cell, { centre }] of fillings(desk)) notes.set(cell, { ...notes.get(cell), centre });
  return { ...scene, notes };
}

/** Takes the digits just entered out of the pencil marks of the cells that see them. */
export function tidyAfter({ game, sight }: Desk, overwritten: readonly Change[]): void {
  for (const change of overwritten) {
    const [cell] = change;
    if (typeof cell !== 'number') continue;
    const digit = isMark(change) ? game.values[cell] : game.noteAt(cell).digit?.[0];
    if (digit === undefined || digit === UNDECIDED) continue;
    const without = (marks?: readonly number[]): number[] | undefined => marks?.filter((mark) => mark !== digit);
    for (const peer of sight.seenBy([cell])) {
      const note = game.noteAt(peer);
      game.sketch([[peer, withList(withList(note, 'corner', without(note.corner)), 'centre', without(note.centre))]]);
    }
  }
}
