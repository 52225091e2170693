import type { Position } from '../../model/coord.js';
import type { DigitPen, LinePen, PaintPen } from '../../model/pen.js';
import type { Game } from '../game/game.js';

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

/** The solver's place on the board and the tool that they hold. None of it is part of the game. */
export class Hand {
  readonly game: Game;
  /** Whether fog covers a given there. Such a cell must act like an empty one. */
  readonly hides: (cell: Position) => boolean;
  readonly digits?: DigitPen;
  readonly paint?: PaintPen;
  readonly lines?: LinePen;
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
  /** The number just typed, which another digit may lengthen. */
  typed?: { value: number; mode: Mode; time: number; moved: boolean };

  constructor(game: Game, hides: Hand['hides']) {
    this.hides = hides;
    const { pens, board } = game.puzzle;
    this.game = game;
    this.digits = pens.find((pen) => pen.type === 'digits');
    this.paint = pens.find((pen) => pen.type === 'paint');
    this.lines = pens.find((pen) => pen.type === 'lines');
    const onCorners = this.lines?.route === 'along' && !this.digits && !this.paint;
    const firstCell = board.all('cells').find((cell) => board.material(cell) !== 'hole') ?? 0;
    this.cursor = onCorners ? board.position('corners', 0, 0) : firstCell;
  }

  get mode(): Mode {
    return this.chosenMode === 'pen' ? 'pen' : (this.heldMode ?? this.chosenMode);
  }

  select(cells: Iterable<Position>): void {
    this.selection = new Set(cells);
    this.typed = undefined;
  }

  chooseMode(mode: Mode): void {
    this.chosenMode = mode;
    if (mode === 'pen') this.select([]);
  }
}
