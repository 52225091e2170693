// The patterns of a few cells with two or three candidates.
import type { Position } from '../../../model/coord.js';
import { listOf, t } from '../../../model/phrase.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import type { Houses } from './houses.js';

type Pairs = ReadonlyMap<Position, readonly number[]>;

/** Two cells that see the pivot and hold `x` or `z`, and `y` or `z`. */
function* pincers(
  houses: Houses,
  pairs: Pairs,
  pivot: Position,
  [x, y]: readonly number[],
): Generator<[first: Position, second: Position, z: number]> {
  const wingsWith = (digit: number): [Position, number][] =>
    [...houses.peersOf(pivot)].flatMap((cell) => {
      const digits = pairs.get(cell);
      return digits?.includes(digit) ? [[cell, digits[0] + digits[1] - digit]] : [];
    });
  const seconds = wingsWith(y);
  for (const [first, z] of wingsWith(x)) {
    for (const [second, other] of seconds) if (other === z) yield [first, second, z];
  }
}

export function* xyWings(houses: Houses): Scan {
  const pairs = houses.pairs();
  for (const [pivot, [x, y]] of pairs) {
    for (const [first, second, z] of pincers(houses, pairs, pivot, [x, y])) {
      const effects = houses.removeSeenBy([first, second], z);
      if (effects.length === 0) continue;
      const cells = [pivot, first, second];
      yield houses.finding(effects, cells, houses.whyGone(cells), (outcome) => [
        t`${houses.name(pivot)} is ${x} or ${y}.`,
        t`if it is ${x}, ${houses.name(first)} is left with ${z}; if it is ${y}, ${houses.name(second)} is left with ${z}.`,
        t`either way, ${outcome}.`,
      ]);
    }
    yield;
  }
}

export function* xyzWings(houses: Houses): Scan {
  const pairs = houses.pairs();
  for (const pivot of houses.cells) {
    const digits = houses.digitsOf(pivot);
    for (const z of digits.length === 3 ? digits : []) {
      const [x, y] = digits.filter((digit) => digit !== z);
      for (const [first, second, shared] of pincers(houses, pairs, pivot, [x, y])) {
        const cells = [pivot, first, second];
        const effects = shared === z ? houses.removeSeenBy(cells, z) : [];
        if (effects.length === 0) continue;
        yield houses.finding(effects, cells, houses.whyGone(cells), (outcome) => [
          t`${houses.name(pivot)} is ${listOf(digits, 'or')}.`,
          t`if it is ${x}, ${houses.name(first)} is left with ${z}; if it is ${y}, ${houses.name(second)} is left with ${z}.`,
          t`so one of the three cells is ${z}, and ${outcome}.`,
        ]);
      }
    }
    yield;
  }
}

/** Two cells that hold `x` or `y` see all the places for `x` in some house. */
function wWingOf(houses: Houses, cells: Position[], x: number, y: number): Finding | undefined {
  const effects = houses.removeSeenBy(cells, y);
  if (effects.length === 0) return undefined;
  const isSeen = (place: Position): boolean => !cells.includes(place) && cells.some((at) => houses.sees(at, place));
  const house = houses.needing(x).find((one) => houses.placesOf(x, one).every(isSeen));
  if (!house) return undefined;
  const places = houses.placesOf(x, house);
  const causes = [...houses.whyGone(cells), ...houses.whyConfined(x, [house])];
  const { words } = houses;
  return houses.finding(effects, [...cells, ...places], causes, (outcome) => [
    t`${words.places(cells)} are each ${Math.min(x, y)} or ${Math.max(x, y)}.`,
    t`they are not both ${x}, as ${house.name()} needs its ${x} in ${words.places(places, 'or')}.`,
    t`so one of them is ${y}, and ${outcome}.`,
  ]);
}

export function* wWings(houses: Houses): Scan {
  const earlier = new Map<string, Position[]>();
  for (const [cell, [x, y]] of houses.pairs()) {
    const twins = earlier.get(`${x} ${y}`) ?? [];
    for (const twin of twins) {
      if (houses.sees(cell, twin)) continue;
      yield wWingOf(houses, [twin, cell], x, y) ?? wWingOf(houses, [twin, cell], y, x);
    }
    earlier.set(`${x} ${y}`, [...twins, cell]);
  }
}
