// The one place where a family of techniques is registered: its table, and its finders.
import { t } from '../../model/phrase.js';
import { CHAIN_TECHNIQUES, chainFinders } from './chains/index.js';
import { COUNT_TECHNIQUES, countFinders } from './counts/index.js';
import { DIGIT_TECHNIQUES, digitFinders } from './digits/index.js';
import type { Context, Finder, Techniques } from './family.js';
import { PATTERN_TECHNIQUES, patternFinders } from './patterns/index.js';
import { ROUTE_TECHNIQUES, routeFinders } from './routes/index.js';
import { RULE_TECHNIQUES } from './rules.js';

/** Of two techniques with the same rating, the earlier is tried first. */
export const TECHNIQUES = {
  ...PATTERN_TECHNIQUES,
  ...ROUTE_TECHNIQUES,
  ...RULE_TECHNIQUES,
  ...COUNT_TECHNIQUES,
  ...DIGIT_TECHNIQUES,
  ...CHAIN_TECHNIQUES,
  reveal: { name: t`From the answer`, tier: 'extreme', score: 1000 },
} satisfies Techniques;

export type Technique = keyof typeof TECHNIQUES;

/** The rules' own techniques need no finder, as the reasoner runs them. */
export function findersFor(context: Context): Partial<Record<Technique, Finder>> {
  return {
    ...patternFinders(context),
    ...countFinders(context),
    ...digitFinders(context),
    ...routeFinders(context),
    ...chainFinders(context),
  };
}
