import type { Offset, Position } from '../../model/coord.js';
import type { LabelLook } from '../../model/look.js';
import { UNDECIDED } from '../../model/marks.js';
import { partOf, withPart, type DigitPen, type LinePen, type PaintPen, type Pen } from '../../model/pen.js';
import type { Text } from '../../model/phrase.js';
import type { Change } from '../game/change.js';
import type { Game } from '../game/game.js';
import { nearestNode } from './geometry.js';

export const MODES = ['digit', 'corner', 'centre', 'colour', 'pen'] as const;

export type Mode = (typeof MODES)[number];

/** How a gesture was begun. */
export interface Press {
  /** The right button. */
  secondary?: boolean;
  /** A finger or a stylus, which has no second button and so cycles through the marks. */
  tap?: boolean;
  /** It adds to the selection. */
  adds?: boolean;
}

/** Colours and the note pen, for a puzzle that has no digits. */
const NOTES: DigitPen = { type: 'digits', notesOnly: true, range: [1, 0] };

/** The solver's place on the board and the tool that they hold. None of it is part of the game. */
export class Hand {
  readonly game: Game;
  /** Whether fog covers a given there. Such a cell must act like an empty one. */
  readonly hides: (cell: Position) => boolean;
  /** Those of the pens to pick from. Most puzzles offer no choice, and have none. */
  readonly titles: readonly Text[];
  /** The pens in hand, and their title. */
  title?: Text;
  digits?: DigitPen;
  paint?: PaintPen;
  lines?: LinePen;
  /** A cell, or a corner where lines run along the edges. */
  cursor: Position;
  cursorShown = false;
  selection: ReadonlySet<Position> = new Set();
  /** Presses add to the selection, for those who have no Ctrl key to hold. */
  selectsMany = false;
  chosenMode: Mode = 'digit';
  /** The mode of the modifier keys that are down. */
  heldMode?: Mode;
  /** Which of the paint pen's marks a click makes. */
  brush = 0;
  /** A click does what a right-click would. */
  reversed = false;
  tip?: { at: Position; text: string };
  /** The clue beside the board that the keyboard is on. */
  clue?: { pinned: 'top' | 'left'; labels: LabelLook[]; index: number };
  /** The centre marks that a cell shows while the solver has made none there. */
  autoCentre?: (cell: Position) => number[] | undefined;
  /** The number just typed, which another digit may lengthen. */
  typed?: { value: number; mode: Mode; time: number; moved: boolean };

  constructor(game: Game, hides: Hand['hides']) {
    this.hides = hides;
    const { pens, board } = game.puzzle;
    this.game = game;
    this.titles = [...new Set(pens.flatMap(({ title }) => title ?? []))];
    this.cursor = board.all('cells').find((cell) => board.material(cell) !== 'hole') ?? 0;
    this.pickUp(this.titles[0]);
  }

  /** Those that the digit pen in hand has. */
  get modes(): readonly Mode[] {
    if (this.isJotting) return ['colour', 'pen'];
    return MODES.slice(this.digits?.notesOnly ? 1 : 0);
  }

  /** Whether the puzzle's own pens have been put down for colours and the note pen. */
  get isJotting(): boolean {
    return this.digits === NOTES;
  }

  get canJot(): boolean {
    return !this.game.puzzle.pens.some(({ type }) => type === 'digits');
  }

  get mode(): Mode {
    return this.chosenMode === 'pen' ? 'pen' : (this.heldMode ?? this.chosenMode);
  }

  /** Takes the pens with this title. The cursor goes between a cell and its top left corner as they need. */
  pickUp(title?: Text): void {
    this.title = title;
    this.#hold(this.game.puzzle.pens.filter((pen) => pen.title === title));
  }

  jot(mode: Mode): void {
    this.#hold([NOTES]);
    this.chooseMode(mode);
  }

  /** Whether the pen in hand may mark a position. */
  isOpen(position: Position): boolean {
    const pen = this.#penAt(position);
    return !!pen && this.game.isOpen(position) && !pen.share?.closed.has(position);
  }

  /** The mark of the pen in hand. */
  markAt(position: Position): number {
    const pen = this.#penAt(position);
    return pen ? partOf(pen, this.game.values[position]) : UNDECIDED;
  }

  /** The change that marks a position with the pen in hand, and leaves what other pens have marked there. */
  marking(position: Position, mark: number): Change {
    const pen = this.#penAt(position);
    const value = this.game.values[position];
    return [position, pen && this.isOpen(position) ? withPart(pen, value, mark) : value];
  }

  /** Where there is a choice of pens, notes can be made in every cell. */
  canSelect(cell: Position): boolean {
    return this.titles.length > 0 || this.isJotting || this.game.puzzle.board.isFloor(this.sourceOf(cell));
  }

  /** The cell that takes the marks which are shown in this one. */
  sourceOf(cell: Position): Position {
    return this.digits?.echoes?.get(cell) ?? cell;
  }

  /** Wraps at the rim, and passes over holes. */
  moveCursor([down, right]: Offset): void {
    const { board } = this.game.puzzle;
    const { layer, ...place } = board.coord(this.cursor);
    const [height, width] = [board.heightOf(layer), board.widthOf(layer)];
    for (let steps = 1; steps <= (down ? height : width); steps++) {
      const [row, col] = [(place.row + down * steps + height) % height, (place.col + right * steps + width) % width];
      const next = board.position(layer, row, col);
      if (layer === 'cells' && !this.lines && board.material(next) === 'hole') continue;
      this.cursor = next;
      return;
    }
  }

  /** Whether a press asks for the other mark, by its button or by the tool in hand. */
  isSecondary(press: Press): boolean {
    return !!press.secondary !== this.reversed;
  }

  select(cells: Iterable<Position>): void {
    this.selection = new Set([...cells].map((cell) => this.sourceOf(cell)));
    this.typed = undefined;
  }

  chooseMode(mode: Mode): void {
    if (this.modes.includes(mode)) this.chosenMode = mode;
    if (mode === 'pen') this.select([]);
  }

  #hold(held: readonly Pen[]): void {
    const { board } = this.game.puzzle;
    this.digits = held.find((pen) => pen.type === 'digits');
    this.paint = held.find((pen) => pen.type === 'paint');
    this.lines = held.find((pen) => pen.type === 'lines');
    const onCorners = this.lines?.route === 'along' && !this.digits && !this.paint;
    const { row, col } = board.coord(this.cursor);
    this.cursor = nearestNode(board, onCorners ? 'corners' : 'cells', [col, row]);
    this.chosenMode = this.digits?.notesOnly ? 'colour' : 'digit';
    this.brush = 0;
    this.reversed = false;
    this.select([]);
  }

  #penAt(position: Position): Pen | undefined {
    if (this.game.puzzle.board.layerOf(position) !== 'cells') return this.lines;
    return this.digits?.notesOnly ? undefined : (this.digits ?? this.paint);
  }
}
