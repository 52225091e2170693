import { toGrid } from '../../codecs/alphabet.js';
import { range } from '../../model/board.js';
import type { Task } from '../../solver/work.js';
import { NOWHERE, opposite, DIRECTIONS } from '../directions.js';
import { layersFrom, type MoveOrder, type MoveRecipe } from '../recipe.js';
import { follow } from '../replay.js';
import { blocksProblem } from './blocks.js';
import { gridAt } from './grid.js';
import { sketchOf, sliding, type SlidingClues } from './index.js';
import type { Freedom, SlidingMechanics } from './mechanics.js';
import { planSliding } from './planner.js';

type Shape = readonly [rows: number, cols: number];

interface Kind {
  freedom: Freedom;
  /** The cells where piece A must end. */
  home(order: MoveOrder): number[];
  shapes: readonly Shape[];
  /** The share of the board that pieces cover at first. */
  cover: number;
  mostStates: number;
}

/** Without `O` and `X`, which Rush Hour's text would confuse with its blank and its wall. */
const LABELS = [...'BCDEFGHIJKLMNPQRSTUVWYZabcdefghijklmnpqrstuvwyz'];
const CHANGES_PER_ATTEMPT = 300;
const LEAST_GAPS = 2;

/** Puts further pieces at random places, until they cover `wanted` cells or no room is found. */
function filled(labels: readonly string[], wanted: number, { shapes }: Kind, order: MoveOrder): string[] {
  const { rows, cols, random } = order;
  const next = [...labels];
  const most = next.length - LEAST_GAPS;
  for (let tries = 4 * next.length; tries > 0; tries--) {
    const [height, width] = random.pick(shapes);
    const corner = random.below(rows - height + 1) * cols + random.below(cols - width + 1);
    const cells = range(height).flatMap((row) => range(width, corner + row * cols));
    const [label, covered] = [LABELS.find((name) => !next.includes(name)), next.filter(Boolean).length];
    if (!label || covered >= wanted) break;
    if (covered + cells.length > most || cells.some((cell) => next[cell])) continue;
    for (const cell of cells) next[cell] = label;
  }
  return next;
}

/** All that can be reached from a solved board, by the fewest moves that solve it. */
function* survey(mechanics: SlidingMechanics, most: number): Task<string[][] | undefined> {
  const { start, key, moves, apply, isGoal } = blocksProblem(mechanics, mechanics.start);
  const neighbours = (state: string): string[] => Array.from(moves(state), (move) => apply(state, move));
  const all = yield* layersFrom([start], neighbours, { most, key });
  return all && (yield* layersFrom(all.flat().filter(isGoal), neighbours, { most, key }));
}

/** Changes a solved board piece by piece, keeping each change after which its hardest start is no easier. */
function* climb(kind: Kind, order: MoveOrder): Task<SlidingClues | undefined> {
  const { rows, cols, length, random } = order;
  const { freedom } = kind;
  const home = kind.home(order);
  const solved = range(rows * cols).map((cell): string => (home.includes(cell) ? 'A' : ''));
  const goal = toGrid(solved, cols);
  let best = { labels: solved, depth: 0 };
  for (let left = CHANGES_PER_ATTEMPT; left > 0; left--) {
    const dropped = range(random.between(1, 2)).map(() => random.pick(best.labels));
    const kept = best.labels.map((label) => (label !== 'A' && dropped.includes(label) ? '' : label));
    const labels = filled(kept, rows * cols * (kind.cover + random.fraction() / 10), kind, order);
    const { mechanics } = sketchOf({ grid: toGrid(labels, cols), goal, freedom });
    const layers = (yield* survey(mechanics, kind.mostStates)) ?? [];
    if (layers.length >= best.depth) best = { labels, depth: layers.length };
    if (layers.length <= length) continue;
    const placement = Array.from(random.pick(layers[length]), (place) => place.charCodeAt(0));
    return { grid: gridAt(mechanics, placement), goal, freedom };
  }
  return undefined;
}

const RUSH_HOUR: Kind = {
  freedom: 'lengthwise',
  home: ({ rows, cols }) => range(2, Math.ceil(rows / 2) * cols - 2),
  shapes: [2, 2, 3].flatMap((length): Shape[] => [
    [1, length],
    [length, 1],
  ]),
  cover: 0.66,
  mostStates: 3000,
};

const KLOTSKI: Kind = {
  freedom: 'free',
  home: ({ rows, cols }) => [2, 1].flatMap((up) => range(2, (rows - up) * cols + Math.floor(cols / 2) - 1)),
  shapes: [
    [1, 1],
    [2, 1],
    [2, 1],
    [1, 2],
  ],
  cover: 0.9,
  mostStates: 40_000,
};

/** Shuffles the tiles, and then follows a shortest plan until as much of it is left as is wanted. */
function* shuffle({ rows, cols, length, random }: MoveOrder): Task<SlidingClues | undefined> {
  const goal = toGrid([...range(rows * cols - 1, 1).map(String), ''], cols);
  const { mechanics } = sketchOf({ grid: goal, goal, freedom: 'step' });
  const places = [...mechanics.start];
  let [gap, back] = [places.length, NOWHERE];
  for (let left = length + random.below(length + 1); left > 0; left--) {
    const direction = random.pick(
      DIRECTIONS.filter((way) => way !== back && mechanics.steps[4 * gap + way] !== NOWHERE),
    );
    const from = mechanics.steps[4 * gap + direction];
    places[places.indexOf(from)] = gap;
    [gap, back] = [from, opposite(direction)];
  }
  const { moves } = yield* planSliding(mechanics, places, { optimal: true, settleFor: () => undefined });
  if (moves.length < length) return undefined;
  const { placement } = follow(mechanics, moves.slice(0, moves.length - length), places);
  return { grid: gridAt(mechanics, placement), goal, freedom: 'step' };
}

export const recipes: Readonly<Record<string, MoveRecipe<SlidingClues>>> = {
  rushhour: { genre: sliding, size: [6, 6], sides: [4, 8], length: 12, attempt: (order) => climb(RUSH_HOUR, order) },
  klotski: { genre: sliding, size: [5, 4], sides: [3, 6], length: 25, attempt: (order) => climb(KLOTSKI, order) },
  fifteen: { genre: sliding, size: [4, 4], sides: [2, 6], length: 24, attempt: shuffle },
};
