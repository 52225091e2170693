import type { Point, Position, Region } from '../../model/coord.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { digitRange } from '../../model/puzzle.js';
import { withList, type Change } from '../game/change.js';
import { COLOUR_COUNT } from '../game/progress.js';
import { cellAt } from '../../scene/extent.js';
import { distance, strokeOver, strokeOverCells, type Stroke } from './geometry.js';
import type { Hand, Mode, Press } from './hand.js';

/** The time within which a second digit lengthens the first. */
const TYPING_MS = 1000;

/** How near the middle of a cell a path must pass to take it. This leaves a finger room to go diagonally. */
const PATH_REACH = 0.42;

const NOTE_LISTS = { corner: 'corner', centre: 'centre', colour: 'colours' } as const;

/** Copies the number of the first cell into the empty cells that the drag passes, and selects the last of them. */
function spreadStroke(hand: Hand, start: Point, value: number): Stroke {
  const { game } = hand;
  return strokeOverCells(game.puzzle.board, start, (cell) => {
    if (game.values[cell] !== UNDECIDED) return;
    game.sketch([[cell, value]]);
    hand.select([(hand.cursor = cell)]);
  });
}

/** Marks the path of a drag as the pen says. Going back along the path shortens it. */
function pathStroke(hand: Hand, first: Position, marksAlong: (path: Region, before: Values) => Change[]): Stroke {
  const { game } = hand;
  const { board } = game.puzzle;
  const before = game.values.slice();
  let path = [first];
  return strokeOver(board.centre(first), (passed) => {
    const cell = cellAt(board, passed);
    if (cell === undefined || cell === path.at(-1) || distance(board.centre(cell), passed) > PATH_REACH) return;
    path = path.includes(cell) ? path.slice(0, path.indexOf(cell) + 1) : [...path, cell];
    game.cancel();
    game.sketch(marksAlong(path, before));
    if (hand.canSelect(cell)) hand.select([(hand.cursor = cell)]);
  });
}

export function selectStroke(hand: Hand, start: Point, press: Press): Stroke | undefined {
  const { board } = hand.game.puzzle;
  const first = cellAt(board, start);
  const isFromNumber = first !== undefined && hand.mode === 'digit' && hand.game.values[first] > 0;
  const along = isFromNumber ? hand.digits?.along : undefined;
  const adds = press.adds || (press.secondary && !along) || hand.selectsMany;
  if (!adds) hand.select([]);
  if (first === undefined) return undefined;
  const removes = hand.selection.has(hand.sourceOf(first));
  const visit = (cell: Position): void => {
    if (!hand.canSelect(cell)) return;
    hand.cursor = cell;
    const source = hand.sourceOf(cell);
    if (hand.selection.has(source) !== removes) return;
    hand.select(removes ? [...hand.selection].filter((other) => other !== source) : [...hand.selection, source]);
  };
  visit(first);
  if (along && !adds) return pathStroke(hand, first, (path, before) => along(path, before, !!press.secondary));
  if (hand.digits?.spreads && isFromNumber && !adds) return spreadStroke(hand, start, hand.game.values[first]);
  return strokeOverCells(board, start, visit);
}

/** Selects the cells with the cursor's digit or, where it has none, with its colours or pencil marks. */
export function selectAlike(hand: Hand, adds: boolean): void {
  const { game, cursor, chosenMode } = hand;
  const digitAt = (cell: Position): number[] => [digitIn(hand, cell)].filter((digit) => digit !== UNDECIDED);
  const listAt = (kind: 'colours' | 'centre' | 'corner') => (cell: Position) => game.noteAt(cell)[kind] ?? [];
  const features = [digitAt, listAt('colours'), listAt('centre'), listAt('corner')];
  if (chosenMode === 'colour') features.unshift(listAt('colours'));
  const feature = features.find((of) => of(cursor).length > 0);
  if (!feature) return;
  const alike = game.puzzle.board
    .all('cells')
    .filter((cell) => hand.canSelect(cell) && feature(cursor).every((item) => feature(cell).includes(item)));
  hand.select([...(adds ? hand.selection : []), ...alike]);
}

function digitIn(hand: Hand, cell: Position): number {
  if (hand.hides(cell)) return hand.game.noteAt(cell).digit?.[0] ?? UNDECIDED;
  return hand.game.puzzle.board.isFloor(cell) ? hand.markAt(cell) : UNDECIDED;
}

function withDigit(hand: Hand, cell: Position, value: number): Change {
  if (!hand.hides(cell)) return hand.marking(cell, value);
  return [cell, withList(hand.game.noteAt(cell), 'digit', value === UNDECIDED ? [] : [value])];
}

/** Puts a number in the selected cells, or takes it out if they all have it. Says whether anything changed. */
export function enter(hand: Hand, value: number, mode: Mode = hand.mode): boolean {
  const { game } = hand;
  if (mode === 'pen' || (hand.isJotting && mode !== 'colour')) return false;
  const takes = (cell: Position): boolean => {
    if (mode === 'colour') return value >= 1 && value <= COLOUR_COUNT;
    const [lowest, highest] = digitRange(game.puzzle, cell);
    const isOpen = hand.isOpen(cell) || hand.hides(cell) || hand.digits?.notesOnly;
    if (!isOpen || value < lowest || value > highest) return false;
    return mode === 'digit' || digitIn(hand, cell) === UNDECIDED;
  };
  const cells = [...hand.selection].filter(takes);
  if (mode === 'digit') {
    const removes = cells.every((cell) => digitIn(hand, cell) === value);
    return game.play(cells.map((cell) => withDigit(hand, cell, removes ? UNDECIDED : value)));
  }
  const kind = NOTE_LISTS[mode];
  const listAt = (cell: Position): readonly number[] =>
    game.noteAt(cell)[kind] ?? (kind === 'centre' ? hand.autoCentre?.(cell) : undefined) ?? [];
  const removes = cells.every((cell) => listAt(cell).includes(value));
  return game.play(
    cells.map((cell) => {
      const note = game.noteAt(cell);
      const others = listAt(cell).filter((other) => other !== value);
      return [cell, withList(note, kind, removes ? others : [...others, value].sort((a, b) => a - b))];
    }),
  );
}

/** Like `enter`, but 1 and then 2 make 12 where the selection takes it. */
export function typeDigit(hand: Hand, digit: number, mode: Mode = hand.mode): void {
  const { typed, game } = hand;
  const time = performance.now();
  const longer = (typed?.value ?? 0) * 10 + digit;
  const isNumber = mode !== 'colour' && !hand.digits?.symbols?.[longer];
  const fits = isNumber && [...hand.selection].some((cell) => longer <= digitRange(game.puzzle, cell)[1]);
  const lengthens = typed && typed.value > 0 && typed.mode === mode && time - typed.time < TYPING_MS && fits;
  if (lengthens && typed.moved) game.reopen();
  const value = lengthens ? longer : digit;
  const moved = enter(hand, value, mode);
  // Typing 12 over a 12 ends where it began, but the 1 in between has been saved.
  if (lengthens && typed.moved && !moved) game.onStep?.('undo', false);
  hand.typed = { value, mode, time, moved };
}

/** Clears one kind of content from the selection: that of the mode if there is any, or else the first that there is. */
export function erase(hand: Hand, mode: Mode = hand.mode): void {
  const { game } = hand;
  const cells = [...hand.selection];
  const erasure = (kind: Mode): Change[] => {
    if (kind === 'digit') return cells.map((cell) => withDigit(hand, cell, UNDECIDED));
    if (kind === 'pen') return [...game.notes].map(([at, note]) => [at, withList(note, 'pen', [])]);
    return cells.map((cell) => [cell, withList(game.noteAt(cell), NOTE_LISTS[kind], [])]);
  };
  ([mode, 'digit', 'centre', 'corner', 'colour'] as const).some((kind) => game.play(erasure(kind)));
}
