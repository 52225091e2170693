import type { Board } from '../../model/board.js';
import type { Point, Position, Region } from '../../model/coord.js';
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

function arrowOf([fromX, fromY]: Point, [toX, toY]: Point): string {
  const eighths = Math.round((Math.atan2(toY - fromY, toX - fromX) * 4) / Math.PI);
  return '←↖↑↗→↘↓↙←'[eighths + 4];
}

/** A line that stays within one cell is an arrow or a diagonal. */
function linePiece({ points = [], arrowHead }: LineLook): Piece | undefined {
  if (points.length !== 2) return undefined;
  const [[fromX, fromY], [toX, toY]] = points;
  const [across, down] = [toX - fromX, toY - fromY];
  if (Math.max(Math.abs(across), Math.abs(down)) > 1) return undefined;
  const at: Point = [fromX + across / 2, fromY + down / 2];
  if (arrowHead) return { at: [Math.floor(at[0]) + 0.7, Math.floor(at[1]) + 0.5], text: arrowOf(points[0], points[1]) };
  const isDiagonal = Math.abs(across * down) === 1 && Number.isInteger(fromX);
  return isDiagonal ? { at, text: across * down > 0 ? '\\' : '/' } : undefined;
}

/** A puzzle's looks, sorted into what characters can show. */
export class TextClues {
  /** The edges that lie on a heavy border, and those that lie on a cage's outline. */
  readonly borders = new Set<Position>();
  readonly cages = new Set<Position>();
  readonly filled = new Set<Position>();
  /** The small label of a cell, such as its cage's sum. */
  readonly captions = new Map<Position, string>();
  /** Whether a look had to be left out. */
  isPartial = false;
  readonly #board: Board;
  readonly #inside = new Map<Position, Piece[]>();
  readonly #outside: Record<Side, Piece[][]> = { top: [], bottom: [], left: [], right: [] };

  constructor({ board, constraints, drawings = [], pens }: Puzzle, values: Values) {
    this.#board = board;
    const palette = pens.flatMap((pen) => (pen.type === 'paint' && pen.palette ? pen.marks : []));
    for (const drawing of [...constraints, ...drawings]) {
      for (const look of drawing.looks ?? []) this.#add(look, drawing);
      // Of the looks that follow the marks only text is kept, with the letter of the swatch that it stands on.
      drawing.liveLooks?.(values).forEach((look, index, looks) => {
        const under = looks[index - 1];
        const paint = under?.type === 'dot' && palette.find(({ colour }) => colour && colour === under.fill);
        if (look.type === 'label')
          this.#add({ ...look, text: look.text + (paint ? colourLetter(paint.value) : '') }, drawing);
      });
    }
  }

  /** The clue on a cell, an edge or a corner. */
  textAt(position: Position): string {
    const pieces = this.#inside.get(position) ?? [];
    const texts = pieces.filter(({ isBackdrop }) => !isBackdrop).sort((a, b) => a.at[0] - b.at[0]);
    return (texts.length > 0 ? texts : pieces.slice(-1))
      .map(({ text }) => text)
      .join('')
      .slice(0, LONGEST_TEXT);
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
        if (look.label && region.length > 0)
          this.#caption(
            region.reduce((a, b) => Math.min(a, b)),
            look.label,
          );
        return this.#outline(region, this.cages);
      case 'corner-label':
        return this.#caption(look.cell, look.text);
      case 'fill':
        return (look.cells ?? region).forEach((cell) => this.filled.add(cell));
      case 'label':
        return this.#place({ at: look.at, text: look.text.replace(/\s+/g, ' ').slice(0, LONGEST_TEXT) });
      case 'glyph':
        return this.#place({ at: look.at, text: characterOf(look.glyph) });
      case 'dot':
        return this.#place({
          at: look.at,
          text: look.fill === 'black' || look.fill === 'ink' ? '●' : '○',
          isBackdrop: true,
        });
      case 'line':
        return this.#place(linePiece(look));
    }
  }

  #caption(cell: Position, text: string): void {
    this.captions.set(cell, text.replace(/\s+/g, ' ').slice(0, LONGEST_TEXT));
  }

  #outline(region: Region, edges: Set<Position>): void {
    const cells = new Set(region);
    for (const edge of region.flatMap((cell) => this.#board.edgesAround(cell))) {
      if (this.#board.cellsBeside(edge).filter((cell) => cells.has(cell)).length === 1) edges.add(edge);
    }
  }

  #place(piece: Piece | undefined): void {
    const board = this.#board;
    const [x, y] = piece?.at ?? [NaN, NaN];
    const [inColumns, inRows] = [x >= 0 && x < board.cols, y >= 0 && y < board.rows];
    if (piece && inColumns && inRows) {
      const [onVertical, onHorizontal] = [x, y].map((value) => Math.abs(value - Math.round(value)) < 0.1);
      const layer = onVertical ? (onHorizontal ? 'corners' : 'edgesV') : onHorizontal ? 'edgesH' : 'cells';
      const position = board.position(layer, Math.floor(y + 0.1), Math.floor(x + 0.1));
      this.#inside.set(position, [...(this.#inside.get(position) ?? []).slice(-LONGEST_TEXT), piece]);
    } else if (piece && !piece.isBackdrop && (inColumns || inRows)) {
      const side = inRows ? (x < 0 ? 'left' : 'right') : y < 0 ? 'top' : 'bottom';
      (this.#outside[side][Math.floor(inRows ? y : x)] ??= []).push(piece);
    } else {
      this.isPartial = true;
    }
  }
}
