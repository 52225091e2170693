import type { Position } from '../model/coord.js';
import type { SceneState } from './state.js';

/** What decides the marks of a state. It is a copy, as a caller may change its arrays and maps in place. */
export function snapshotOf({ values, notes, tints, highlights }: SceneState): SceneState {
  return {
    values: values.slice(),
    notes: new Map(notes),
    tints: new Map(tints),
    highlights: { conflict: new Set(highlights?.conflict) },
  };
}

const differ = (one: unknown, other: unknown): boolean =>
  one !== other && JSON.stringify(one) !== JSON.stringify(other);

/** The positions whose value, note, tint or conflict differs. */
export function changedPositions(before: SceneState, now: SceneState): Position[] {
  const changed: Position[] = [];
  const [{ values }, { values: earlier }] = [now, before];
  for (let at = 0; at < values.length; at++) if (values[at] !== earlier[at]) changed.push(at);
  const differs = (at: Position): boolean =>
    differ(before.notes?.get(at), now.notes?.get(at)) ||
    before.tints?.get(at) !== now.tints?.get(at) ||
    !before.highlights?.conflict?.has(at) !== !now.highlights?.conflict?.has(at);
  const marked = [before, now].flatMap(({ notes, tints, highlights }) => [
    ...(tints?.keys() ?? []),
    ...(notes?.keys() ?? []),
    ...(highlights?.conflict ?? []),
  ]);
  return changed.concat(marked.filter(differs));
}
