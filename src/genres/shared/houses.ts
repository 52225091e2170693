import type { Constraint } from '../../model/constraint.js';
import type { Look } from '../../model/look.js';
import { t } from '../../model/phrase.js';
import { distinct } from '../../rules/distinct.js';
import type { NamedRegion } from './clues.js';

/** A region in which no digit repeats. */
export function house({ region, name }: NamedRegion, looks?: readonly Look[]): Constraint {
  return distinct({
    region,
    looks,
    wording: () => ({
      name,
      demand: t`no digit may repeat in ${name}.`,
      broken: ({ value = 0 }) => t`${name} has more than one ${value}.`,
    }),
  });
}
