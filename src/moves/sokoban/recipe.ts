import { toGrid } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Task } from '../../solver/work.js';
import { stepsOn, waysFrom } from '../directions.js';
import { layersFrom, type MoveOrder, type MoveRecipe } from '../recipe.js';
import { Floor } from './floor.js';
import { sokoban, type SokobanClues } from './index.js';
import { Warehouse } from './warehouse.js';

const WALL_SHARE = 0.24;
const MOST_STATES = 60_000;

/** A room in one piece, inside a wall. */
function roomFor({ rows, cols, random }: MoveOrder): Set<Position> {
  const inner = range(rows - 2, 1).flatMap((row) => range(cols - 2, row * cols + 1));
  const first = random.pick(inner);
  const open = new Set(inner.filter((cell) => cell === first || !random.chance(WALL_SHARE)));
  const steps = stepsOn(rows, cols, (cell) => open.has(cell));
  return new Set(waysFrom(first, (cell, direction) => steps[4 * cell + direction]).keys());
}

/** Pulls the boxes off their goals, breadth first, so that a state's layer is its fewest pushes. */
function* attempt(order: MoveOrder): Task<SokobanClues | undefined> {
  const { rows, cols, length, random } = order;
  const room = roomFor(order);
  const count = Math.min(length, random.between(2, 3) + (length > 24 ? random.below(2) : 0));
  const cells = random.shuffled([...room]);
  const [goals, others] = [cells.slice(0, count), cells.slice(count)];
  if (others.length < 2 * count) return undefined;
  const steps = stepsOn(rows, cols, (cell) => room.has(cell));
  const floor = new Floor(new Warehouse(steps, goals));
  const anywhere = new Uint16Array(rows * cols);
  const pulled = (state: string): string[] => {
    floor.enter(state);
    return floor
      .pulls(anywhere)
      .map((pull) => floor.after(state, pull >> 2, steps[pull], steps[4 * steps[pull] + (pull & 3)]));
  };
  const ends = others.map((keeper) => floor.stateOf(keeper, goals));
  const layers = yield* layersFrom(ends, pulled, { depth: length, most: MOST_STATES });
  const isAstray = (state: string): boolean => goals.every((goal) => !state.includes(String.fromCharCode(goal), 1));
  const starts = layers?.[length]?.filter(isAstray) ?? [];
  if (starts.length === 0) return undefined;

  floor.enter(random.pick(starts));
  const keeper = random.pick(cells.filter((cell) => floor.isReached(cell)));
  const signOf = (cell: Position): string => {
    if (!room.has(cell)) return '#';
    if (goals.includes(cell)) return cell === keeper ? '+' : '.';
    if (floor.hasBox[cell]) return '$';
    return cell === keeper ? '@' : '';
  };
  return { grid: toGrid(range(rows * cols).map(signOf), cols) };
}

export const recipe: MoveRecipe<SokobanClues> = { genre: sokoban, size: [8, 8], sides: [5, 16], length: 14, attempt };
