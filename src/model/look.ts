import type { Point, Position, Region } from './coord.js';
import type { Values } from './marks.js';

/** Colours that follow the theme. `black` and `white` are those of stones and dots, and never swap in the dark. */
export type Ink =
  'ink' | 'paper' | 'muted' | 'faint' | 'grid' | 'entry' | 'black' | 'white' | 'wall' | 'on-wall' | 'light' | 'green';

/** A theme colour, or a setter's own as `#rrggbb` or `#rrggbbaa`. */
export type Colour = Ink | `#${string}`;

/** `under` lies below the grid lines, `over` above them, and `top` above the player's marks too. */
export type Plane = 'under' | 'over' | 'top';

export type GlyphName =
  'shade' | 'dot' | 'cross' | 'tick' | 'bulb' | 'star' | 'tent' | 'tree' | 'black-stone' | 'white-stone' | 'ring';

/** One layer of a picture that is 100 wide and high: SVG path data, or a `data:` address of an image. */
export interface ArtLayer {
  path?: string;
  image?: string;
  fill?: Colour;
  stroke?: Colour;
  width?: number;
}

/** A setter's picture, which fills its cell and keeps its colours. */
export interface Art {
  layers: readonly ArtLayer[];
  /** Clockwise, in degrees. */
  angle?: number;
  /** In cells. The default is 1. */
  size?: number;
}

/** The pictures that marks and clues are made of, each a cell in size. A genre's own is solid polygons around [0, 0]. */
export type Glyph = GlyphName | Art | readonly (readonly Point[])[];

interface Common {
  plane?: Plane;
  /** Drawn faintly, like a finished clue. */
  dim?: boolean;
  /** Its `#` colours are the same in the dark theme, as those of a picture must be. */
  exactColours?: boolean;
}

/** A heavy outline around the region's cells. */
export interface BorderLook extends Common {
  type: 'border';
  /** Between a grid line and a border in weight, for counting by fives. */
  thin?: boolean;
}

/** A dashed outline just inside the region's cells, with a label in its first cell that pencil marks keep clear of. */
export interface CageLook extends Common {
  type: 'cage';
  label?: string;
  colour?: Colour;
  labelColour?: Colour;
}

export interface FillLook extends Common {
  type: 'fill';
  colour: Colour;
  /** The cells to fill, when they are not the whole region. */
  cells?: Region;
}

/** Text. Outside the board it widens the picture. */
export interface LabelLook extends Common {
  type: 'label';
  text: string;
  at: Point;
  /** The font size in cells. The default is that of a given. */
  size?: number;
  /** The text shrinks to fit this many cells. Text of the default size fits one cell. */
  maxWidth?: number;
  /** The default is bold at the default size. */
  bold?: boolean;
  colour?: Colour;
  /** A rim around the letters that sets them off from lines behind. */
  halo?: Colour;
  anchor?: 'start' | 'middle' | 'end';
  /** Clockwise, in degrees. */
  angle?: number;
  /** Lets the solver strike this clue out by hand, and names it in the saved notes. */
  strikeKey?: string;
}

/** Small text in a cell's top left corner, such as a room's number. Pencil marks keep clear of it. */
export interface CornerLabelLook extends Common {
  type: 'corner-label';
  text: string;
  cell: Position;
}

export interface LineLook extends Common {
  type: 'line';
  /** The default is the centres of the region's positions, in order. */
  points?: readonly Point[];
  colour?: Colour;
  /** In cells. */
  width?: number;
  /** In place of a width: it is ruled like the grid's own lines, to whole pixels. */
  ruling?: 'hairline' | 'border';
  /** The length in cells of an arrow head at the last point. */
  arrowHead?: number;
  closed?: boolean;
  fill?: Colour;
  /** Lengths of dashes and gaps, in cells. */
  dashes?: readonly number[];
  squareEnds?: boolean;
}

/** A circle, pill or rectangle around a point. */
export interface DotLook extends Common {
  type: 'dot';
  at: Point;
  width: number;
  height?: number;
  /** The corner radius in cells. The default makes a circle or a pill. */
  radius?: number;
  fill?: Colour;
  outline?: Colour;
  outlineWidth?: number;
  angle?: number;
}

export interface GlyphLook extends Common {
  type: 'glyph';
  glyph: Glyph;
  at: Point;
  colour?: Colour;
}

/** Fills lie `under` unless they name a plane, and all other looks `over`. Within a plane, later looks cover earlier. */
export type Look = BorderLook | CageLook | FillLook | LabelLook | CornerLabelLook | LineLook | DotLook | GlyphLook;

/** A region and how it is drawn. Every constraint is one, and so is a decoration that carries no rule. */
export interface Drawing {
  region: Region;
  /** The one position that it is about, such as the cell that holds its clue. It need not be in the region. */
  about?: Position;
  looks?: readonly Look[];
  /** Looks that follow the marks, such as Akari's light. Asked again whenever a mark in the region changes. */
  liveLooks?: (values: Values) => readonly Look[];
  /** For a stock below the board: the line that stands for its looks in plain text. */
  legend?: string;
  /** Clues beside the board stay in view on that side when the board is zoomed. */
  pinned?: 'top' | 'left';
}
