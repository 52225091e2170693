import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Network } from '../../model/network.js';
import { digitsAt, digitsIn, listDigits, type Digits } from '../shared/candidates.js';
import { oncePerKey } from '../shared/once.js';
import { postReadings, type Sees } from '../shared/readings.js';
import { postDigitSet } from './combinations.js';

/** A subtotal's values must fit a set of digits. */
const WIDEST = 30;
/** A sum of more parts than this can be made up in too many ways for their totals to say much. */
const MOST_PARTS = 8;

/** Cells of one weight that all see each other. */
interface Part {
  cells: Position[];
  weight: number;
}

/** A position, on the board or not, whose value plus `offset` is the sum of some cells. */
interface Subtotal {
  position: Position;
  offset: number;
  values: Digits;
}

const addUp = (numbers: readonly number[]): number => numbers.reduce((total, number) => total + number, 0);

function partsOf(region: Region, weights: readonly number[], sees: Sees): Part[] {
  const parts: Part[] = [];
  region.forEach((cell, place) => {
    const weight = weights[place];
    const fits = (part: Part): boolean => part.weight === weight && part.cells.every((other) => sees(cell, other));
    const part = parts.find(fits);
    if (part) part.cells.push(cell);
    else parts.push({ cells: [cell], weight });
  });
  return parts;
}

function postPair(network: Network, cells: Region, { position, offset, values }: Subtotal): void {
  postReadings<number>(network, [...cells, position], {
    digits: [...cells.map((cell) => digitsAt(network.board, cell)), values],
    sees: (_, later) => later !== position,
    start: 0,
    next: (sum, value, place) => (place < cells.length ? sum + value : sum - value),
    accepts: (sum) => sum === offset,
  });
}

const subtotalOf = oncePerKey((network, _key: string, cells: Region): Subtotal | undefined => {
  const { board } = network;
  const size = cells.length;
  if (size === 1) return { position: cells[0], offset: 0, values: digitsAt(board, cells[0]) };
  const digits = listDigits(digitsIn(board, cells));
  const offset = addUp(digits.slice(0, size));
  const spread = addUp(digits.slice(-size)) - offset;
  if (spread < 1 || spread > WIDEST) return undefined;
  const position = network.newNumber(0, spread);
  const values = ~(-2 << spread);
  if (size === 2) postPair(network, cells, { position, offset, values });
  else postDigitSet(network, cells, offset, { position, values });
  return { position, offset, values };
});

/**
 * Restates a weighted `sum` with a helper number for each part whose digits must differ. That bounds the parts more
 * tightly, and clauses learnt about a part's total hold for all its fillings. It is an implied constraint for the
 * search alone. No position may be in the region twice.
 */
export const subtotals = defineRule<{ weights: readonly number[]; total: number; sees: Sees }>({
  check: () => [],

  post({ region, weights, total, sees }, network) {
    if (!network.isForSearch) return;
    const parts = partsOf(region, weights, sees);
    if (parts.length === region.length || parts.length === 1 || parts.length > MOST_PARTS) return;
    const terms = parts.flatMap(({ cells }) => subtotalOf(network, cells.toSorted().join(), cells) ?? []);
    if (terms.length < parts.length) return;
    const positions = terms.map(({ position }) => position);
    postReadings<number>(network, positions, {
      digits: terms.map(({ values }) => values),
      start: 0,
      next: (sum, value, place) => sum + parts[place].weight * (value + terms[place].offset),
      accepts: (sum) => sum === total,
    });
  },
});
