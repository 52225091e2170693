import { range } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import { UNDECIDED } from '../../model/marks.js';

/** Takes the region's values, each 0 or 1. Share one function between constraints, as it is tabulated only once. */
export type Allows = (...values: number[]) => boolean;

/** Some of the region's places, each with a value. */
type Pattern = (readonly [place: number, value: number])[];

const patternsBySize = new WeakMap<Allows, Pattern[][]>();

/** A few two-valued positions, up to about eight, hold a combination that `allows` accepts. Argument: `table`. */
export const table = defineRule<{ allows: Allows }>({
  check({ region, about, allows }, values) {
    const marks = region.map((position) => values[position]);
    if (canComplete(marks, allows)) return [];
    const marked = region.filter((position) => values[position] === 1);
    return [{ at: about === undefined ? region : [...new Set([about, ...marked])] }];
  },

  post({ region, allows }, network) {
    network.argue('table');
    const known = patternsBySize.get(allows) ?? [];
    patternsBySize.set(allows, known);
    for (const pattern of (known[region.length] ??= smallestForbidden(allows, region.length))) {
      network.atLeastOne(pattern.map(([place, value]) => network.is(region[place], 1 - value)));
    }
  },
});

function canComplete(marks: number[], allows: Allows): boolean {
  const open = marks.indexOf(UNDECIDED);
  if (open < 0) return allows(...marks);
  for (marks[open] = 0; marks[open] < 2; marks[open]++) if (canComplete(marks.slice(), allows)) return true;
  return false;
}

/** The forbidden patterns with no place to spare. As clauses they miss no deduction, and give the smallest reasons. */
function smallestForbidden(allows: Allows, size: number): Pattern[] {
  const places = range(size);
  const subsets = range(1 << size);
  const allowed = subsets.filter((ones) => allows(...places.map((place) => (ones >> place) & 1)));
  const isForbidden = (chosen: number, ones: number): boolean => allowed.every((row) => (row ^ ones) & chosen);
  return subsets.flatMap((chosen) => {
    const members = places.filter((place) => chosen & (1 << place));
    return subsets
      .filter((ones) => (ones & chosen) === ones && isForbidden(chosen, ones))
      .filter((ones) => !members.some((place) => isForbidden(chosen ^ (1 << place), ones)))
      .map((ones) => members.map((place) => [place, (ones >> place) & 1] as const));
  });
}
