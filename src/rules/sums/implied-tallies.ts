import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { houseTallies } from '../digits/house-tallies.js';
import { selfCounting } from '../digits/self-counting.js';
import { familiesOf, housesAmong } from './areas.js';

/** One count for each family of houses that covers the clue. */
function talliesOf({ region, wording }: Constraint, houses: readonly Constraint[]): Constraint[] {
  return familiesOf(houses).flatMap((family) => {
    const shares = family.map((house) => house.region.filter((cell) => region.includes(cell)));
    const parts = shares.filter((cells) => cells.length > 0);
    return parts.flat().length === region.length ? houseTallies({ region, parts, wording }) : [];
  });
}

/** What follows from houses and the `selfCounting` clues over them. It helps only a search. */
export function impliedTallies(board: Board, constraints: readonly Constraint[]): Constraint[] {
  return constraints.filter(selfCounting.made).flatMap((clue) => talliesOf(clue, housesAmong(board, constraints)));
}
