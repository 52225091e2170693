import type { Token } from '../codecs/alphabet.js';
import type { Pixels } from '../model/pixels.js';
import type { Puzzle } from '../model/puzzle.js';
import type { Task } from '../solver/work.js';
import type { Removable } from './analysis/removable.js';
import type { Bench } from './bench.js';
import type { Draft } from './draft.js';
import type { Size } from './slots.js';
import type { Tool } from './tools/tool.js';

/** What a setter needs of a genre that its `data` does not say. For most genres, this is all. */
interface Traits {
  /** The editor starts with this genre. */
  isFirst?: boolean;
  /** It cannot be drawn, started blank or analysed. The editor opens it, shows it, edits its details and shares it. */
  isImportOnly?: boolean;
  /** The size of a blank board. The default is 10×10. */
  size?: Size;
  /** The shortest and the longest side. */
  sides?: readonly [number, number];
  /** What its size counts, if not rows and columns. */
  sizeLabels?: readonly [string, string];
  isSquare?: boolean;
  hasEvenSides?: boolean;
  /** Clues that are painted rather than typed, with their names. */
  stamps?: Readonly<Record<Token, string>>;
  /** What may follow a number, with its picture on the pad. */
  suffixes?: Readonly<Record<string, string>>;
  /** Its numbers go no higher than the side of the board. */
  countsToSide?: boolean;
  /** A cell may be in no room, and starts so. Otherwise the board starts as one room. */
  hasLooseCells?: boolean;
  hasOneCluePerRoom?: boolean;
  hasRectangularRooms?: boolean;
  /** What stays of a clue in the grid that is not needed. The default is nothing; `false` means that all are. */
  remnant?: Token | false;
  /** Where the name of a field of its `data` would puzzle a setter: a label, and an example. */
  labels?: Readonly<Record<string, readonly [label: string, example?: string]>>;
}

/**
 * All that the editor knows of a genre, exported as `editing` from its folder. The hooks are for a genre whose clues
 * are more than tokens in a grid, beside it or in rooms.
 */
export interface Editing extends Traits {
  sizeOf?(draft: Draft): Size;
  hasFixedSize?(draft: Draft): boolean;
  /** Keeps what fits. It is also given a draft without clues, to make a blank one. */
  resized?(draft: Draft, size: Size): Draft;
  /** The lowest and the highest number that a clue can hold. */
  numberRange?(draft: Draft): readonly [number, number];
  /** The one to start with comes first. */
  tools?(draft: Draft): Tool[];
  controls?(bench: Bench): Controls;
  /** Has the last word on changed clues, and refuses them with a `PuzzleError`. `before` is the puzzle in hand. */
  reviewed?(draft: Draft, before: Puzzle | undefined): Draft;
  /** Clues other than tokens that can be taken away. */
  removables?(draft: Draft): Removable[];
  /** What to show while the clues do not fit together. `plain` has each token as a label. */
  rough?(draft: Draft, plain: Puzzle): Puzzle;
  /** Changes how a puzzle looks while it is edited. */
  staged?(puzzle: Puzzle): Puzzle;
  painting?: Painting;
  tracer?: Tracer;
}

/** Templates for the places of the Draw tab. */
export interface Controls {
  /** In place of the tool's keys. */
  pad?: unknown;
  /** In place of a control for each simple field of the clues. Without tools, this is the whole tab. */
  settings?: unknown;
  /** Folds before and after those of the rarer tools. */
  toolFolds?: unknown;
  puzzleFolds?: unknown;
}

export type Picture = number[][];

/** For a genre whose answer is painted, as the draft's `picture`, and whose clues follow. */
export interface Painting {
  withPicture(draft: Draft, picture: Picture): Draft;
  /** A picture close to the given one, with one solution. */
  mended(draft: Draft, picture: Picture): Task<Picture | undefined>;
  /** A sentence on how a picture with one solution solves. */
  remark(draft: Draft, picture: Picture): Task<string>;
}

/** For the genre that image files become. */
export interface Tracer<Options extends object = object> {
  trace(draft: Draft, image: Pixels, options: Options): Task<Draft>;
  controls(options: Options, change: (changes: Options) => void): unknown;
}
