import { fieldsOf, withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { fieldControls } from '../../editor/panels/fields.js';
import { range } from '../../model/board.js';
import { lettersOf, widthOf, type Equation } from './equation.js';

const equationOf = (draft: Draft): Equation => draft.clues.equation as Equation;

/** A cryptarithm has no tools: it is typed as one line. Its size is what the generator is asked for. */
export const editing: Editing = {
  size: [3, 5],
  sides: [3, 6],
  sizeLabels: ['Words', 'Longest word'],
  labels: { equation: ['Sum or difference', 'SEND + MORE = MONEY'] },
  sizeOf: (draft) => [equationOf(draft).words.length, widthOf(equationOf(draft).words)],
  /** Words are cut or padded at the front, and come or go before the result. */
  resized(draft, [count, width]) {
    const { words = ['A', 'B', 'C'], operator = '+' } = (draft.clues.equation ?? {}) as Partial<Equation>;
    const kept = [...range(count - 1).map((index) => words.slice(0, -1)[index] ?? words[0]), words[words.length - 1]];
    const cut = kept.map((word) => word.slice(-width));
    const result = cut[count - 1];
    const padded = widthOf(cut) < width ? cut.with(-1, result.padStart(width, result[0])) : cut;
    return lettersOf(padded).length > 0 ? withClues(draft, { equation: { words: padded, operator } }) : draft;
  },
  tools: () => [],
  controls: ({ workshop }) => ({
    settings: fieldControls(workshop, fieldsOf(workshop.draft.genre.data), workshop.draft.clues, (changes) =>
      workshop.edit((draft) => withClues(draft, changes)),
    ),
  }),
};
