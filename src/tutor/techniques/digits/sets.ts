// The patterns within one house.
import { listOf, t } from '../../../model/phrase.js';
import type { Scan } from '../family.js';
import type { Houses } from './houses.js';

/** Every choice of `size` members, each with several keys, that have at most `most` keys between them. */
export function* tightSets<Member>(
  members: readonly (readonly [Member, readonly number[]])[],
  size: number,
  most = size,
  chosen: Member[] = [],
  keys: number[] = [],
): Generator<[Member[], number[]]> {
  if (chosen.length === size) return yield [chosen, keys.sort((a, b) => a - b)];
  for (let index = 0; index <= members.length - size + chosen.length; index++) {
    const [member, own] = members[index];
    if (own.length < 2 || own.length > most) continue;
    const all = [...keys, ...own.filter((key) => !keys.includes(key))];
    if (all.length <= most) yield* tightSets(members.slice(index + 1), size, most, [...chosen, member], all);
  }
}

export function* lockedCandidates(houses: Houses): Scan {
  for (const house of houses.all) {
    for (const digit of house.needs) {
      const places = houses.placesOf(digit, house);
      if (places.length < 2) continue;
      yield;
      const effects = houses.removeSeenBy(places, digit);
      if (effects.length === 0) continue;
      yield houses.finding(effects, house.region, houses.whyConfined(digit, [house]), (outcome) => [
        t`in ${house.name()}, ${digit} can only go in ${houses.words.places(places, 'or')}.`,
        t`whichever it is, ${outcome}.`,
      ]);
    }
    yield;
  }
}

export function* nakedSets(houses: Houses, size: number): Scan {
  for (const { region, name } of houses.all) {
    if (region.length <= size) continue;
    const members = region.map((cell) => [cell, houses.digitsOf(cell)] as const);
    for (const [cells, digits] of tightSets(members, size)) {
      const rest = region.filter((cell) => !cells.includes(cell));
      const effects = houses.remove(rest, digits);
      if (effects.length === 0) continue;
      yield houses.finding(effects, cells, houses.whyGone(cells), (outcome) => [
        t`${houses.words.places(cells)} can only hold ${listOf(digits, 'or')}, so they use up these digits in ${name()}.`,
        t`so ${outcome}.`,
      ]);
    }
    yield;
  }
}

export function* hiddenSets(houses: Houses, size: number): Scan {
  for (const house of houses.all) {
    const members = house.needs.map((digit) => [digit, houses.placesOf(digit, house)] as const);
    for (const [digits, cells] of tightSets(members, size)) {
      const others = house.needs.filter((digit) => !digits.includes(digit));
      const effects = houses.remove(cells, others);
      if (effects.length === 0) continue;
      const rest = house.region.filter((cell) => !cells.includes(cell));
      yield houses.finding(effects, house.region, houses.whyGone(rest, digits), (outcome) => [
        t`in ${house.name()}, ${listOf(digits)} can only go in ${houses.words.places(cells)}, which leaves no room there for other digits.`,
        t`so ${outcome}.`,
      ]);
    }
    yield;
  }
}
