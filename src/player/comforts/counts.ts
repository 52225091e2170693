import { range } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { isDistinct } from '../game/sight.js';
import type { Desk } from './desk.js';
import { linePieces } from './line-pieces.js';

const MOST_COMBINATIONS = 12;

const sumOf = (digits: readonly number[]): number => digits.reduce((sum, digit) => sum + digit, 0);

/** How often each digit stands in the finished grid, where every cell is in a house that holds them all. */
export function timesOfEachDigit({ board, constraints }: Puzzle): number | undefined {
  const cells = board.floor('cells');
  const digits = board.highest[cells[0]] - board.lowest[cells[0]] + 1;
  const houses = constraints.filter((house) => house.rule.kind === 'distinct' && house.region.length === digits);
  const isCovered = new Set(houses.flatMap(({ region }) => region)).size === cells.length;
  return isCovered && cells.length % digits === 0 ? cells.length / digits : undefined;
}

/** What the solver can see of a cell's value. */
function valueAt({ game, sight }: Desk, cell: Position): number {
  return sight.hides(cell) ? (game.noteAt(cell).digit?.[0] ?? UNDECIDED) : game.values[cell];
}

export function timesPlaced(desk: Desk, digit: number): number {
  return desk.puzzle.board.floor('cells').filter((cell) => valueAt(desk, cell) === digit).length;
}

/** The sets of `size` of the rising `digits` that add up to `total`. */
function* combinations(digits: readonly number[], size: number, total: number): Generator<number[]> {
  if (size === 0 && total === 0) yield [];
  if (size === 0 || digits.length < size) return;
  if (sumOf(digits.slice(0, size)) > total || sumOf(digits.slice(-size)) < total) return;
  const [first, ...rest] = digits;
  for (const others of combinations(rest, size - 1, total - first)) yield [first, ...others];
  yield* combinations(rest, size, total);
}

function isCage(constraint: Constraint): constraint is Constraint & { total: number } {
  return isDistinct(constraint) && 'total' in constraint && !('weights' in constraint && constraint.weights);
}

/** Those that hold the digits already in the cage. */
function cageCombinations(desk: Desk, { region, total }: Constraint & { total: number }): string {
  const { board } = desk.puzzle;
  const placed = region.map((cell) => valueAt(desk, cell)).filter((digit) => digit !== UNDECIDED);
  const digits = range(board.highest[region[0]] - board.lowest[region[0]] + 1, board.lowest[region[0]]);
  const rest = total - sumOf(placed);
  const unused = digits.filter((digit) => !placed.includes(digit));
  const found: string[] = [];
  for (const others of combinations(unused, region.length - placed.length, rest)) {
    const all = [...placed, ...others].sort((a, b) => a - b);
    const isOneTooMany = found.length === MOST_COMBINATIONS;
    found.push(isOneTooMany ? '…' : all.join(digits.length > 9 ? '+' : ''));
    if (isOneTooMany) break;
  }
  return desk.host.words.get('countCombinations', total, found.join(' ') || '–');
}

function digitCounts(desk: Desk): string[] {
  const { hand, sight, host } = desk;
  const cells = [...hand.selection];
  if (cells.length === 0) return [];
  const digits = cells.map((cell) => valueAt(desk, cell)).filter((digit) => digit !== UNDECIDED);
  const [sum, empty] = [sumOf(digits), cells.length - digits.length];
  const sums = cells.length > 1 ? [host.words.get(empty > 0 ? 'countSumSoFar' : 'countSum', sum, empty)] : [];
  const cages = sight.constraintsAt(cells[0]).filter(isCage);
  const around = cages.filter(({ region }) => cells.every((cell) => region.includes(cell)));
  return [...sums, ...around.map((cage) => cageCombinations(desk, cage))];
}

/** The cells around the cursor that are like it. Where a 0 may be left blank, blank and 0 count as one. */
function sizeCounts({ puzzle, game, hand, host }: Desk): string[] {
  const { board, blanksAreZero } = puzzle;
  const { cursor, paint } = hand;
  const valueOf = (cell: Position): number => (blanksAreZero ? Math.max(game.values[cell], 0) : game.values[cell]);
  const isAlike = (cell: Position): boolean => board.isFloor(cell) && valueOf(cell) === valueOf(cursor);
  if (!board.isFloor(cursor) || valueOf(cursor) === UNDECIDED) return [];
  if (paint?.straightDrags) {
    const [up, right, down, left] = DIRECTIONS.map((way) =>
      [...board.ray(cursor, way), -1].findIndex((cell) => !isAlike(cell)),
    );
    return [host.words.get('countRuns', left + 1 + right, up + 1 + down)];
  }
  const region = new Set([cursor]);
  for (const cell of region) for (const next of board.neighbours(cell)) if (isAlike(next)) region.add(next);
  return [host.words.get('countRegion', region.size)];
}

function lineCounts({ puzzle, game, hand, host }: Desk): string[] {
  const piece = linePieces(puzzle, game.values).find(({ nodes }) => nodes.includes(hand.cursor));
  return piece ? [host.words.get('countLine', piece.edges.length)] : [];
}

/** What there is to count at the cursor or in the selection. */
export function countsOf(desk: Desk): string[] {
  const { digits, paint, lines } = desk.hand;
  if (digits?.notesOnly) return [];
  if (digits && !digits.spreads) return digitCounts(desk);
  const onLine = lines ? lineCounts(desk) : [];
  return onLine.length === 0 && (paint || digits) ? sizeCounts(desk) : onLine;
}
