import { t } from '../../model/phrase.js';
import type { Pattern } from '../../tutor/pattern.js';

export const PATTERNS: readonly Pattern[] = [
  {
    name: t`Dead end or 2×2`,
    tier: 'easy',
    suppose: 1,
    stages: ['no-cape'],
    breaks: 'block',
    objection: ({ place, broken }) =>
      t`with ${place} shaded, the only way to avoid a dead end without a circle would make ${broken} all one colour.`,
  },
  {
    name: t`Dead end or 2×2`,
    tier: 'easy',
    suppose: 0,
    stages: ['no-cape'],
    breaks: 'block',
    objection: ({ place, broken }) =>
      t`with ${place} unshaded, the only way to avoid a dead end without a circle would make ${broken} all one colour.`,
  },
  {
    name: t`Dead end or 2×2`,
    tier: 'easy',
    stages: ['block'],
    breaks: 'no-cape',
    objection: ({ place, value, broken }) =>
      t`with ${place} ${value}, the only way to avoid a 2×2 block would make ${broken} a dead end without a circle.`,
  },
  {
    name: t`Cape is no passage`,
    tier: 'easy',
    suppose: 1,
    stages: ['connected'],
    breaks: 'cape',
    objection: ({ place, stages, broken }) =>
      t`with ${place} shaded, the unshaded cells could only stay connected through ${stages[0].places}, which ${broken} does not allow.`,
  },
  {
    name: t`Cape that walls in`,
    tier: 'easy',
    suppose: 0,
    stages: ['cape block'],
    breaks: 'connected',
    objection: ({ place, stages }) =>
      t`leaving ${place} unshaded would mean that ${stages[0].facts}, which cuts some unshaded cells off from the rest.`,
  },
  {
    name: t`Cape that makes a dead end`,
    tier: 'easy',
    suppose: 0,
    stages: ['cape'],
    breaks: 'no-cape',
    objection: ({ place, stages, broken }) =>
      t`with ${place} unshaded, ${stages[0].names} would require that ${stages[0].facts}, which makes ${broken} a dead end without a circle.`,
  },
  {
    name: t`Capes in each other’s way`,
    tier: 'easy',
    stages: ['cape'],
    breaks: 'cape',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, the view of ${stages[0].names} would leave no right view for ${broken}.`,
  },
  {
    name: t`View into a 2×2`,
    tier: 'easy',
    stages: ['cape no-cape'],
    breaks: 'block',
    objection: ({ place, value, broken }) =>
      t`with ${place} ${value}, giving the capes their views without making other dead ends would leave ${broken} all one colour.`,
  },
  {
    name: t`No view left`,
    tier: 'medium',
    stages: ['no-cape block…'],
    breaks: 'cape',
    most: 4,
    objection: ({ place, value, broken }) =>
      t`with ${place} ${value}, avoiding dead ends and 2×2 blocks would leave no right view for ${broken}.`,
  },
  {
    name: t`View that makes a dead end`,
    tier: 'medium',
    stages: ['cape', 'block'],
    breaks: 'no-cape',
    objection: ({ place, value, stages, broken }) =>
      t`with ${place} ${value}, ${stages[0].names} would require that ${stages[0].facts}. Avoiding a 2×2 then makes ${broken} a dead end with no circle.`,
  },
];
