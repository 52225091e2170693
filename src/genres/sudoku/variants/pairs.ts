import type { Constraint, Statement } from '../../../model/constraint.js';
import type { Position, Region } from '../../../model/coord.js';
import { forbidden } from '../../../rules/values/forbidden.js';
import { pair } from '../../../rules/digits/pair.js';
import type { Site } from './variant.js';

export type Relation = (first: number, second: number) => boolean;

export const equal: Relation = (first, second) => first === second;

export function restricted({ digits }: Site, statement: Statement, allows: (digit: number) => boolean): Constraint {
  return forbidden({ ...statement, patterns: digits.filter((digit) => !allows(digit)).map((digit) => [digit]) });
}

/** The two cells may be the same one, as where a line crosses itself. */
export function related(site: Site, first: Position, second: Position, allows: Relation): Constraint {
  if (first === second) return restricted(site, site.on([first]), (digit) => allows(digit, digit));
  return pair({ ...site.on([first, second]), allows });
}

/** Relates each cell of a line to the one `distance` further on. */
export function relatedAlong(site: Site, distance: number, allows: Relation): Constraint[] {
  return site.region.slice(distance).map((cell, place) => related(site, site.region[place], cell, allows));
}

export function withoutRepeats(region: Region): Region {
  return [...new Set(region)];
}

export function endsOf(line: Region): Region {
  return [line[0], line[line.length - 1]];
}

/** The cells that are equally far from the middle of a line, in pairs. A middle cell stands alone. */
export function folded(line: Region): Region[] {
  if (line.length < 2) return line.map((cell) => [cell]);
  return [endsOf(line), ...folded(line.slice(1, -1))];
}
