import { withClues } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { resized } from '../../editor/sizing.js';
import { usualFleet } from './codecs.js';

const TRAITS: Editing = {
  stamps: {
    x: 'Water',
    o: 'Ship of one',
    m: 'Middle',
    n: 'Top end',
    s: 'Bottom end',
    w: 'Left end',
    e: 'Right end',
  },
  labels: { fleet: ['Ships of length 1, 2, …', '4 3 2 1'] },
};

export const editing: Editing = {
  ...TRAITS,
  resized(draft, size) {
    const { clues } = resized({ ...draft, editing: TRAITS }, size);
    return withClues(draft, { fleet: usualFleet(4), ...clues });
  },
};
