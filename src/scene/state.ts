import type { Point, Position } from '../model/coord.js';
import type { Drawing } from '../model/look.js';
import type { Values } from '../model/marks.js';
import type { Note } from '../model/notes.js';
import type { Paint } from './palette.js';
import type { Shape } from './shape.js';

/** The reasons for which positions stand out. */
export type Highlight = 'selected' | 'seen' | 'cursor' | 'conflict' | 'cause' | 'effect' | 'mistake';

/** `clashing` lists the pencil marks that a digit elsewhere rules out. */
export type ShownNote = Note & { clashing?: readonly number[] };

/** Sets an entry apart from the solver's others. */
export interface Tint {
  paint: Paint;
  /** It is only being tried, and says so in its shape too. */
  isTrial?: boolean;
}

/** All that the picture of a game depends on, besides the puzzle. */
export interface SceneState {
  values: Values;
  notes?: ReadonlyMap<Position, ShownNote>;
  /** A tint that changes must be another object. */
  tints?: ReadonlyMap<Position, Tint>;
  /** The keyboard's place among the clues beside the board. */
  clueCursor?: { at: Point; pinned: 'top' | 'left' };
  highlights?: Partial<Record<Highlight, ReadonlySet<Position>>>;
  /** Whether a constraint that `dims` is finished. */
  isFinished?: (drawing: Drawing) => boolean;
  /** Constraints whose looks are drawn as being in conflict. */
  broken?: ReadonlySet<Drawing>;
  /** The `strikeKey`s of the clues struck out by hand. */
  struck?: ReadonlySet<string>;
  fogged?: ReadonlySet<Position>;
  /** A few characters beside a position while a gesture lasts, such as the length of a run. */
  tip?: { at: Position; text: string };
  /** Draws over the marks, as a hint does. It is told how a position's mark looks with other values. */
  overlay?: (shapesAt: (position: Position, values: Values) => Shape[]) => Shape[];
  /** Numbers the rows and columns, on screen only. */
  coordinates?: boolean;
  solved?: boolean;
}
