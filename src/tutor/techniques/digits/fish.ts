// A digit's places in some rows lie in as many columns, or the other way round.
import type { Position } from '../../../model/coord.js';
import { t } from '../../../model/phrase.js';
import type { Finding } from '../deduction.js';
import type { Scan } from '../family.js';
import { namesOf, type Axis, type House, type Houses } from './houses.js';
import { tightSets } from './sets.js';

/** How many lines beyond its own a fish's fins may lie in. */
const FIN_LINES = 2;
const AXES: readonly (readonly [along: Axis, across: Axis])[] = [
  ['row', 'column'],
  ['column', 'row'],
];

interface Shoal {
  digit: number;
  bases: House[];
  places: Position[];
  across: Axis;
}

function* choices<Item>(items: readonly Item[], size: number): Generator<Item[]> {
  if (size === 0) return yield [];
  for (let index = 0; index + size <= items.length; index++) {
    for (const rest of choices(items.slice(index + 1), size - 1)) yield [items[index], ...rest];
  }
}

/** The house that runs across the bases through all of their places in one line. */
function coverOf(houses: Houses, { places, across }: Shoal, line: number): House | undefined {
  const cells = places.filter((cell) => houses.lineOf(cell, across) === line);
  return houses.at(cells[0]).find(({ region, axis }) => axis === across && cells.every((at) => region.includes(at)));
}

function fishIn(houses: Houses, shoal: Shoal, lines: readonly number[]): Finding | undefined {
  const { digit, bases, places, across } = shoal;
  const fins = places.filter((cell) => !lines.includes(houses.lineOf(cell, across)));
  // Most choices of lines fail here, which is cheap.
  if (fins.length > 0 && houses.removeSeenBy(fins, digit).length === 0) return undefined;
  const covers = lines.flatMap((line) => coverOf(houses, shoal, line) ?? []);
  // Overlapping grids have rows that share cells, and columns that break off.
  if (covers.length < bases.length || new Set(places).size < places.length) return undefined;
  const isHit = (cell: Position): boolean => !places.includes(cell) && fins.every((fin) => houses.sees(fin, cell));
  const effects = houses.remove(covers.flatMap(({ region }) => region).filter(isHit), [digit]);
  if (effects.length === 0) return undefined;

  const causes = houses.whyConfined(digit, bases);
  if (fins.length === 0) {
    return houses.finding(effects, places, causes, (outcome) => [
      t`in ${namesOf(bases)}, ${digit} can only go in ${namesOf(covers)}.`,
      t`that uses up the ${digit}s of ${namesOf(covers)}, so ${outcome}.`,
    ]);
  }
  return houses.finding(effects, places, causes, (outcome) => [
    t`in ${namesOf(bases)}, ${digit} can only go in ${namesOf(covers)}, or in the fin, ${houses.words.places(fins)}.`,
    t`either the fin holds a ${digit}, or the rest uses up the ${digit}s of those lines.`,
    t`either way, ${outcome}.`,
  ]);
}

/** With `finLines`, some places may lie outside. Only the candidates that see all of these fins are then lost. */
export function* fish(houses: Houses, size: number, finLines = 0): Scan {
  for (const [along, across] of AXES) {
    for (const digit of houses.digits) {
      const members = houses
        .needing(digit)
        .filter(({ axis }) => axis === along)
        .map((line) => [line, houses.placesOf(digit, line).map((cell) => houses.lineOf(cell, across))] as const);
      for (const [bases, crossed] of tightSets(members, size, size + finLines)) {
        const shoal = { digit, bases, across, places: bases.flatMap((line) => houses.placesOf(digit, line)) };
        for (const lines of choices(crossed, size)) yield fishIn(houses, shoal, lines);
      }
      yield;
    }
  }
}

export function finnedFish(houses: Houses, size: number): Scan {
  return fish(houses, size, FIN_LINES);
}
