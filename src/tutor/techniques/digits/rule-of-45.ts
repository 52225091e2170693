import { t } from '../../../model/phrase.js';
import { isLeftover } from '../../../rules/sums/implied-sums.js';
import type { Finding } from '../deduction.js';
import type { Link } from '../reasoning/links.js';

/** A use of an innie or outie shows the houses that were added up, and is named for what one of them comes to. */
export function asRuleOf45({ origins: [{ constraint }] }: Link): Partial<Finding> {
  if (!constraint || !isLeftover(constraint)) return {};
  const { area, region, wording } = constraint;
  const shown = {
    name: t`Rule of ${area.total / area.houses.length}`,
    area: [...area.houses.flatMap((house) => house.region), ...region],
  };
  // The equation for one cell is its own conclusion.
  return region.length === 1 ? { ...shown, tell: () => [wording().demand] } : shown;
}
