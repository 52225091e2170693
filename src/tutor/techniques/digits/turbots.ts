// The patterns of one digit in two houses.
import type { Position } from '../../../model/coord.js';
import { t } from '../../../model/phrase.js';
import type { Scan } from '../family.js';
import type { House, Houses, StrongLink } from './houses.js';

export type Turbot = 'skyscraper' | 'two-string-kite' | 'turbot-fish';

function shapeOf(houses: Houses, first: StrongLink, second: StrongLink): Turbot {
  const [a, b] = [first.house.axis, second.house.axis];
  const joint = houses.axisOf([first.from, second.from]);
  if (!a || !b) return 'turbot-fish';
  if (a !== b) return 'two-string-kite';
  return joint && joint !== a ? 'skyscraper' : 'turbot-fish';
}

/** Two strong links start in cells that see each other, so one of them ends in the digit. */
export function* turbots(houses: Houses, shape: Turbot): Scan {
  const { words } = houses;
  for (const digit of houses.digits) {
    const links = houses.strongLinks(digit);
    for (const [index, first] of links.entries()) {
      for (const second of links.slice(index + 1)) {
        if (!houses.sees(first.from, second.from) || shapeOf(houses, first, second) !== shape) continue;
        const cells = [first.from, first.to, second.from, second.to];
        const ends = [first.to, second.to];
        const effects = new Set(cells).size < cells.length ? [] : houses.removeSeenBy(ends, digit);
        if (effects.length === 0) continue;
        const [a, b] = [cells.slice(0, 2), cells.slice(2)];
        yield houses.finding(effects, cells, houses.whyConfined(digit, [first.house, second.house]), (outcome) => [
          t`in ${first.house.name()}, ${digit} can only go in ${words.places(a, 'or')}, and in ${second.house.name()} only in ${words.places(b, 'or')}.`,
          t`${words.places([first.from, second.from])} see each other, so they are not both ${digit}, and ${words.places(ends, 'or')} must be.`,
          t`either way, ${outcome}.`,
        ]);
      }
      yield;
    }
  }
}

/** The places that a cell outside leaves in a house, if they lie in one line and those that it sees in a line across. */
function armLeftBy(houses: Houses, cell: Position, house: House, places: Position[]): Position[] | undefined {
  const seen = places.filter((place) => houses.sees(cell, place));
  if (seen.length === 0 || seen.length === places.length || house.region.includes(cell)) return undefined;
  const arm = places.filter((place) => !seen.includes(place));
  const axis = houses.axisOf([cell, ...seen]);
  return axis && houses.liesAlong(arm, axis === 'row' ? 'column' : 'row') ? arm : undefined;
}

/** A digit's places in a box form a cross, and one end of a strong link looks along one of its arms. */
export function* emptyRectangles(houses: Houses): Scan {
  const { words } = houses;
  for (const digit of houses.digits) {
    const links = houses.strongLinks(digit);
    for (const box of houses.needing(digit).filter(({ axis }) => !axis)) {
      const places = houses.placesOf(digit, box);
      for (const { house, from, to } of links) {
        const arm = armLeftBy(houses, from, box, places);
        const effects = arm ? houses.removeSeenBy([to, ...arm], digit) : [];
        if (!arm || effects.length === 0) continue;
        yield houses.finding(effects, [from, to, ...places], houses.whyConfined(digit, [house, box]), (outcome) => [
          t`in ${house.name()}, ${digit} can only go in ${words.places([from, to], 'or')}.`,
          t`if it is in ${houses.name(from)}, the ${digit} of ${box.name()} must be in ${words.places(arm, 'or')}.`,
          t`that or ${houses.name(to)} holds ${digit}, so ${outcome}.`,
        ]);
      }
      yield;
    }
  }
}
