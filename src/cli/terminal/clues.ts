import type { Board } from '../../model/board.js';
import type { Layer, Point, Position, Region } from '../../model/coord.js';
import type { Drawing, Glyph, GlyphName, LineLook, Look } from '../../model/look.js';
import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';

export const GLYPHS: Record<GlyphName, string> = {
  shade: '█',
  dot: '·',
  cross: '·',
  tick: '✓',
  bulb: '☼',
  star: '★',
  tent: '▲',
  tree: '♣',
  'black-stone': '●',
  'white-stone': '○',
  ring: '○',
};

export const characterOf = (glyph: Glyph): string => (typeof glyph === 'string' ? GLYPHS[glyph] : '◆');

/** `a` for the first colour of a palette, as in our JSON. */
export const colourLetter = (value: number): string => (value + 9).toString(36);

type Side = 'top' | 'bottom' | 'left' | 'right';

interface Piece {
  at: Point;
  text: string;
  /** A circle or the like, which gives way to any text in its place. */
  isBackdrop?: boolean;
}

const LONGEST_TEXT = 14;

/** How far from a grid line something may stand and still be on it, in cells. */
const ON_LINE = 0.1;

const shortened = (text: string): string => text.replace(/\s+/g, ' ').slice(0, LONGEST_TEXT);

/** One of `signs`, which go clockwise from the left and end with the left again. */
function signFor(signs: string, [fromX, fromY]: Point, [toX, toY]: Point): string {
  const turns = Math.atan2(toY - fromY, toX - fromX) / (2 * Math.PI);
  return signs[Math.round((turns + 0.5) * (signs.length - 1))];
}

const midpoint = (a: Point, b: Point): Point => [(a[0] + b[0]) / 2, (a[1] + b[1]) / 2];

const gapBetween = (a: Point, b: Point): number => Math.max(Math.abs(a[0] - b[0]), Math.abs(a[1] - b[1]));

/** A small bent line is a sign such as `>`. */
function chevronPiece([first, tip, last]: readonly Point[]): Piece | undefined {
  const base = midpoint(first, last);
  if (gapBetween(first, last) > 0.5 || gapBetween(base, tip) > 0.5) return undefined;
  return { at: midpoint(base, tip), text: signFor('<∧>∨<', base, tip) };
}

/** A straight line that stays within one cell is an arrow or a diagonal. */
function straightPiece([from, to]: readonly Point[], isArrow: boolean): Piece | undefined {
  if (gapBetween(from, to) > 1) return undefined;
  const at = midpoint(from, to);
  if (isArrow) return { at: [Math.floor(at[0]) + 0.7, Math.floor(at[1]) + 0.5], text: signFor('←↖↑↗→↘↓↙←', from, to) };
  const slope = (to[0] - from[0]) * (to[1] - from[1]);
  const isDiagonal = Math.abs(slope) === 1 && Number.isInteger(from[0]);
  return isDiagonal ? { at, text: slope > 0 ? '\\' : '/' } : undefined;
}

function linePiece({ points = [], arrowHead, closed }: LineLook): Piece | undefined {
  if (points.length === 2) return straightPiece(points, !!arrowHead);
  return points.length === 3 && !closed && !arrowHead ? chevronPiece(points) : undefined;
}

function layerAt(point: Point): Layer {
  const [onVertical, onHorizontal] = point.map((value) => Math.abs(value - Math.round(value)) < ON_LINE);
  if (onVertical) return onHorizontal ? 'corners' : 'edgesV';
  return onHorizontal ? 'edgesH' : 'cells';
}

/** The edges around some cells. */
export function outlineOf(board: Board, region: Region): Position[] {
  const cells = new Set(region);
  const isOnOutline = (edge: Position): boolean =>
    board.cellsBeside(edge).filter((cell) => cells.has(cell)).length === 1;
  return region.flatMap((cell) => board.edgesAround(cell)).filter(isOnOutline);
}

/** A puzzle's looks, sorted into what characters can show. */
export class TextClues {
  /** The edges that lie on a heavy border, and those that lie on a cage's outline. */
  readonly borders = new Set<Position>();
  readonly cages = new Set<Position>();
  readonly filled = new Set<Position>();
  /** The small label of a cell, such as its cage's sum. */
  readonly captions = new Map<Position, string>();
  /** The lines that stand for a stock. */
  readonly legends: string[] = [];
  /** Whether a look had to be left out. */
  isPartial = false;
  readonly #board: Board;
  readonly #inside = new Map<Position, Piece[]>();
  readonly #outside: Record<Side, Piece[][]> = { top: [], bottom: [], left: [], right: [] };

  constructor({ board, constraints, drawings = [] }: Puzzle, values: Values) {
    this.#board = board;
    for (const drawing of [...constraints, ...drawings]) {
      if (drawing.legend) {
        this.legends.push(drawing.legend);
        continue;
      }
      for (const look of drawing.looks ?? []) this.#add(look, drawing);
      // Of the looks that follow the marks only text is kept.
      for (const look of drawing.liveLooks?.(values) ?? []) if (look.type === 'label') this.#add(look, drawing);
    }
  }

  /** The clue on a cell, an edge or a corner. */
  textAt(position: Position): string {
    const pieces = this.#inside.get(position) ?? [];
    const inFront = pieces.filter(({ isBackdrop }) => !isBackdrop).sort((a, b) => a.at[0] - b.at[0]);
    const texts = (inFront.length > 0 ? inFront : pieces.slice(-1)).map(({ text }) => text);
    const areNumbers = texts.every((text) => /^[\d?]+$/.test(text));
    return shortened(texts.join(areNumbers ? ',' : ''));
  }

  /** For each row or column, the clues on one side of it. */
  outside(side: Side): string[][] {
    const axis = side === 'left' || side === 'right' ? 0 : 1;
    return this.#outside[side].map((pieces) => pieces.sort((a, b) => a.at[axis] - b.at[axis]).map(({ text }) => text));
  }

  #add(look: Look, { region }: Drawing): void {
    switch (look.type) {
      case 'border':
        return look.thin ? undefined : this.#outline(region, this.borders);
      case 'cage':
        if (look.label && region.length > 0) this.captions.set(Math.min(...region), shortened(look.label));
        return this.#outline(region, this.cages);
      case 'corner-label':
        return void this.captions.set(look.cell, shortened(look.text));
      case 'fill':
        return (look.cells ?? region).forEach((cell) => this.filled.add(cell));
      case 'label':
        return this.#place({ at: look.at, text: shortened(look.text) });
      case 'glyph':
        return this.#place({ at: look.at, text: characterOf(look.glyph) });
      case 'dot':
        return this.#place({
          at: look.at,
          text: look.fill === 'black' || look.fill === 'ink' ? '●' : '○',
          isBackdrop: true,
        });
      case 'line':
        // A line in the colour of the paper only clears the way for another.
        return look.colour === 'paper' ? undefined : this.#place(linePiece(look));
    }
  }

  #outline(region: Region, edges: Set<Position>): void {
    for (const edge of outlineOf(this.#board, region)) edges.add(edge);
  }

  #place(piece: Piece | undefined): void {
    if (!piece) return void (this.isPartial = true);
    const board = this.#board;
    const [x, y] = piece.at;
    const [row, col] = [Math.floor(y + ON_LINE), Math.floor(x + ON_LINE)];
    const [inColumns, inRows] = [x >= 0 && x <= board.cols, y >= 0 && y <= board.rows];
    if (inColumns && inRows) {
      const position = board.position(layerAt(piece.at), row, col);
      this.#inside.set(position, [...(this.#inside.get(position) ?? []).slice(-LONGEST_TEXT), piece]);
    } else if (piece.isBackdrop || !(inColumns || inRows)) this.isPartial = true;
    else if (inRows)
      (this.#outside[x < 0 ? 'left' : 'right'][Math.min(Math.floor(y), board.rows - 1)] ??= []).push(piece);
    else (this.#outside[y < 0 ? 'top' : 'bottom'][Math.min(Math.floor(x), board.cols - 1)] ??= []).push(piece);
  }
}
