import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import type { Notes } from '../../model/notes.js';
import type { Violation } from '../../model/referee.js';
import type { SceneState, ShownNote } from '../../scene/state.js';
import type { Sight } from '../game/sight.js';
import type { Host } from '../host.js';
import type { Hand } from '../input/hand.js';

interface Table {
  hand: Hand;
  sight: Sight;
  host: Host;
  playable: boolean;
  /** What a check has pointed out is shown even where conflicts are off. */
  notice?: { violations?: Violation[] };
}

function withClashes(notes: Notes, sight: Sight): Map<Position, ShownNote> {
  const shown = [...notes].map(([at, note]): [Position, ShownNote] => {
    const { corner = [], centre = [] } = note;
    const clashing = [...corner, ...centre].filter((digit) => sight.digitsSeenFrom(at).has(digit));
    return [at, clashing.length > 0 ? { ...note, clashing } : note];
  });
  return new Map(shown);
}

/** The game as it is drawn, before any assist or hint is laid over it. */
export function pictureOf({ hand, sight, host, playable, notice }: Table): SceneState {
  const { game, clue } = hand;
  const showsConflicts = host.isOn('conflicts');
  const violations = showsConflicts ? sight.violations : (notice?.violations ?? []);
  const selected = playable ? hand.selection : new Set<Position>();
  const showsCursor = hand.cursorShown && !(selected.size === 1 && selected.has(hand.cursor));
  return {
    values: game.values,
    notes: showsConflicts ? withClashes(game.notes, sight) : game.notes,
    coordinates: host.isOn('coordinates'),
    clueCursor: clue && { at: clue.labels[clue.index].at, pinned: clue.pinned },
    struck: game.struck,
    fogged: sight.fogged,
    tip: hand.tip,
    solved: sight.status === 'solved',
    isFinished: (drawing) => sight.isClear(drawing) && game.referee.isFinished(drawing as Constraint),
    broken: new Set(violations.flatMap(({ constraint }) => constraint ?? [])),
    highlights: {
      selected,
      seen: sight.seenBy(selected),
      cursor: new Set(showsCursor ? [hand.cursor] : []),
      conflict: new Set(violations.flatMap(({ at }) => at)),
    },
  };
}
