import { compile, withClues, type Draft } from '../../../editor/draft.js';
import type { Editing } from '../../../editor/editing.js';
import { PuzzleError } from '../../../model/errors.js';
import type { LogicClues } from '../data.js';
import { resizedLogic } from './edits.js';
import { logicPanel } from './panel.js';

const cluesOf = (draft: Draft): LogicClues => draft.clues as LogicClues;

/** A logic grid has no tools: its clues are words. */
export const editing: Editing = {
  size: [4, 3],
  sides: [2, 12],
  sizeLabels: ['Items', 'Categories'],
  labels: {
    position: ['Place, from 1'],
    by: ['By exactly'],
    text: ['In your own words'],
    values: ['Amount of each item', '10 20 30'],
    noun: ['As a noun', 'the {} owner'],
    verb: ['As a verb', 'owns the {}'],
    before: ['Word for “before”', 'younger than'],
    after: ['Word for “after”', 'older than'],
    unit: ['Unit', '{} years'],
  },
  sizeOf(draft) {
    const { categories } = cluesOf(draft);
    return [categories[0]?.items.length ?? 0, categories.length];
  },
  resized: resizedLogic,
  tools: () => [],
  controls: ({ workshop }) => ({ settings: logicPanel(workshop, cluesOf(workshop.draft)) }),
  removables: (draft) =>
    cluesOf(draft).clues.map((clue, index) => ({
      name: `clue ${index + 1}`,
      cells: [],
      remove: (from) => withClues(from, { clues: cluesOf(from).clues.filter((other) => other !== clue) }),
    })),
  rough(draft, plain) {
    const clueless = compile(withClues(draft, { clues: [] }));
    return clueless instanceof PuzzleError ? plain : clueless;
  },
};
