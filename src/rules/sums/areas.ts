import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { distinct } from '../digits/distinct.js';
import { countDigits, digitsIn, listDigits } from '../shared/candidates.js';

/** Houses that share no cell, and the sum of all their digits. */
export interface Area {
  houses: readonly Constraint[];
  total: number;
}

/** An area of more houses than this must be a run, such as rows 1 to 6. */
const FEW_HOUSES = 4;
const MOST_AREAS = 1500;

/** The regions that hold each of their digits once. */
export function housesAmong(board: Board, constraints: readonly Constraint[]): Constraint[] {
  return constraints
    .filter(distinct.made)
    .filter(({ region }) => countDigits(digitsIn(board, region)) === region.length);
}

/** Rows, columns and boxes: the stretches of the list in which no two houses overlap. */
export function familiesOf(houses: readonly Constraint[]): Constraint[][] {
  const families: Constraint[][] = [];
  const familyAt: number[] = [];
  for (const house of houses) {
    if (families.length === 0 || house.region.some((cell) => familyAt[cell] === families.length)) families.push([]);
    families[families.length - 1].push(house);
    for (const cell of house.region) familyAt[cell] = families.length;
  }
  return families;
}

/** For each house of a family, the indexes of itself and those that share a border with it. */
function bordersIn(board: Board, family: readonly Constraint[]): Set<number>[] {
  const houseAt: number[] = [];
  family.forEach(({ region }, index) => region.forEach((cell) => (houseAt[cell] = index)));
  return family.map(
    ({ region }) => new Set(region.flatMap((cell) => board.neighbours(cell)).flatMap((cell) => houseAt[cell] ?? [])),
  );
}

/** The connected groups of houses from one family, the smallest first. */
export function areasOf(board: Board, houses: readonly Constraint[]): Area[] {
  const growing = familiesOf(houses).flatMap((family) => {
    const totals = family.map(({ region }) => listDigits(digitsIn(board, region)).reduce((a, b) => a + b, 0));
    const kin = { family, totals, borders: bordersIn(board, family), seen: new Set<string>() };
    return family.map((_, index) => ({ kin, members: [index] }));
  });
  // The loop also visits what it appends.
  for (const { kin, members } of growing) {
    if (growing.length >= MOST_AREAS) break;
    const next = members[0] + members.length;
    for (const member of members) {
      for (const other of kin.borders[member]) {
        const extendsRun = other === next && members[members.length - 1] === next - 1;
        if (members.includes(other) || (members.length >= FEW_HOUSES && !extendsRun)) continue;
        const grown = [...members, other].sort((a, b) => a - b);
        const key = grown.join();
        if (!kin.seen.has(key)) growing.push({ kin, members: grown });
        kin.seen.add(key);
      }
    }
  }
  return growing.map(({ kin, members }) => ({
    houses: members.map((index) => kin.family[index]),
    total: members.reduce((total, index) => total + kin.totals[index], 0),
  }));
}
