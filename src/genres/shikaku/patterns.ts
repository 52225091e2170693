import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';
import { overlap } from '../shared/patterns.js';

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only rectangle`, rule: 'number:only-fit' },
  overlap('number:all-cover', (name) => t`every rectangle that still fits around ${name}`),
  {
    name: t`Crowding a neighbour`,
    tier: 'easy',
    stages: ['number cell'],
    breaks: 'number',
    most: 4,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the rectangles beside it would leave ${broken} no room.`,
  },
  {
    name: t`Stranded cell`,
    tier: 'easy',
    stages: ['number'],
    breaks: 'cell',
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, ${broken} could not lie in exactly one rectangle.`,
  },
];
