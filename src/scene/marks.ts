import type { Point, Position, Region } from '../model/coord.js';
import type { Glyph } from '../model/look.js';
import { UNDECIDED } from '../model/marks.js';
import { symbolOf, type LinePen, type MarkStyle, type Pen } from '../model/pen.js';
import { marksIn, type Puzzle } from '../model/puzzle.js';
import { isLocked, isTurnPen } from '../model/turning.js';
import { badgeShape, glyphShapes, isArt } from './glyphs.js';
import { fittedSize } from './lettering.js';
import { edgePath, middleOf } from './outline.js';
import type { Paint } from './palette.js';
import { colourShapes, pencilMarkShapes } from './pencil-marks.js';
import { filled, rounded, stamp, stroked, written, type Shape } from './shape.js';
import type { SceneState, Tint } from './state.js';

const SMALL_CROSS = 'm-9-9 18 18m0-18-18 18';
/** A stitch across a level edge, and across an upright one. */
const JOINS = ['m0-11v22', 'm-11 0h22'];
/** A triangle in the bottom left corner of a cell. */
const TRIAL_FLAG = 'm-48 48v-22l22 22z';
/** In the top right corner of a cell. */
const PADLOCK = 'm23-33h3v-4a7 7 0 0 1 14 0v4h3v14h-20zm6 0h8v-4a4 4 0 0 0-8 0z';
const DOT_BESIDE_CLUE = 0.31;

/** Entries that do not take the ink of an entry: notes are quiet, and the others have colours of their own. */
const USUAL_INKS = new Map<Glyph, Paint>([
  ['dot', 'muted'],
  ['cross', 'muted'],
  ['bulb', 'ink'],
  ['black-stone', 'ink'],
  ['white-stone', 'ink'],
]);

function styleOf(pen: Pen, value: number, cell: Position): MarkStyle | undefined {
  if (isTurnPen(pen)) return pen.turnsAt(cell)[value];
  return pen.type === 'paint' ? pen.marks.find((mark) => mark.value === value) : undefined;
}

/** One pen's mark at a position. */
interface Mark {
  position: Position;
  isGiven: boolean;
  tint?: Tint;
  /** That of a given, a conflict or a tint. A plain entry has none, and takes its usual one. */
  ink?: Paint;
}

/** The cells that a clue is written in, where marks make room for it. */
export interface Writing {
  inCorner: Set<Position>;
  inMiddle: Set<Position>;
}

/** Draws what stands at one position: its given or entry, and the solver's notes. */
export class MarkPainter {
  readonly #puzzle: Puzzle;
  readonly #writing: Writing;
  readonly #spanOf = new Map<Position, Region>();

  constructor(puzzle: Puzzle, writing: Writing) {
    this.#puzzle = puzzle;
    this.#writing = writing;
    for (const span of puzzle.pens.flatMap((pen) => (pen.type === 'lines' && pen.spans) || [])) {
      for (const edge of span) this.#spanOf.set(edge, span);
    }
  }

  /** Whether the finished picture is on show. */
  isRevealed({ solved }: SceneState): boolean {
    return !!solved && this.#puzzle.pens.some((pen) => pen.type === 'paint' && pen.revealsPicture);
  }

  isShaded(cell: Position, value: number): boolean {
    if (!this.#puzzle.board.isFloor(cell)) return false;
    return marksIn(this.#puzzle, cell, value).some((mark) => styleOf(...mark, cell)?.glyph === 'shade');
  }

  shapesAt(position: Position, state: SceneState): Shape[] {
    const { board } = this.#puzzle;
    const value = this.#visibleValue(position, state);
    const note = this.isRevealed(state) ? undefined : state.notes?.get(position);
    const marks = value === UNDECIDED ? [] : marksIn(this.#puzzle, position, value);
    const shapes = marks.flatMap(([pen, part]) => this.#markShapes(position, pen, part, state));
    const at = board.centre(position);
    const tint = state.tints?.get(position);
    if (tint?.isTrial && board.layerOf(position) === 'cells')
      shapes.push(filled('marks', stamp(at, TRIAL_FLAG), tint.paint));
    if (!note) return shapes;
    if (isLocked(note, value) && marks.some(([pen]) => isTurnPen(pen)))
      shapes.push(filled('marks', stamp(at, PADLOCK), 'muted'));
    shapes.push(...colourShapes(at, note.colours ?? []));
    if (marks.every(([pen]) => pen.type !== 'digits')) {
      const labelled = this.#writing.inCorner.has(position) && !state.fogged?.has(position);
      shapes.push(...pencilMarkShapes(this.#puzzle, position, note, labelled));
    }
    for (const stroke of note.pen ?? []) {
      const crossed = stroke === 'cross';
      const path = crossed ? stamp(at, SMALL_CROSS) : edgePath(board, position, stroke);
      shapes.push(stroked('lines', path, 'green', crossed ? 0.05 : 0.09));
    }
    return shapes;
  }

  #visibleValue(position: Position, { values, fogged, notes }: SceneState): number {
    const { board, start } = this.#puzzle;
    if (start[position] !== UNDECIDED && fogged?.has(position)) return notes?.get(position)?.digit?.[0] ?? UNDECIDED;
    return board.isFloor(position) ? values[position] : UNDECIDED;
  }

  #markShapes(position: Position, pen: Pen, value: number, state: SceneState): Shape[] {
    const isGiven = this.#puzzle.start[position] === value && !state.fogged?.has(position);
    const tint = state.tints?.get(position);
    const telling = state.highlights?.conflict?.has(position) ? 'conflict' : tint?.paint;
    const mark: Mark = { position, isGiven, tint, ink: isGiven ? 'ink' : telling };
    if (pen.type === 'lines') return this.#lineShapes(mark, value, pen);

    const style = styleOf(pen, value, position);
    const onShade = pen.share && this.isShaded(position, state.values[position]);
    const at = this.#puzzle.board.centre(position);
    if (!style || style.glyph === 'digit') {
      const digit = this.#digit(symbolOf(pen, value), at, onShade ? 'paper' : (mark.ink ?? 'entry'), isGiven);
      return pen.type === 'digits' && pen.bordersBetweenNumbers ? [digit, ...this.#borders(position, state)] : [digit];
    }
    const { glyph, colour } = style;
    if (glyph === 'shade') return this.#shadeShapes(mark, style, this.isRevealed(state));
    if (this.isRevealed(state)) return [];
    return this.#glyphShapes(mark, glyph, colour ?? USUAL_INKS.get(glyph) ?? (onShade ? 'paper' : 'entry'));
  }

  #shadeShapes({ position, isGiven, tint }: Mark, { colour, badge }: MarkStyle, isRevealed: boolean): Shape[] {
    const at = this.#puzzle.board.centre(position);
    const fill = glyphShapes(
      'shade',
      at,
      colour ?? (isGiven || isRevealed ? 'ink' : (tint?.paint ?? 'shade')),
      'shade',
    );
    return badge && colour && !isRevealed ? [...fill, badgeShape(badge, at, colour)] : fill;
  }

  #glyphShapes({ position, isGiven, ink }: Mark, glyph: Glyph, usual: Paint): Shape[] {
    const [x, y] = this.#puzzle.board.centre(position);
    // Art fills its cell, so it lies below the grid and the highlights. A dot gives way to a line through its cell.
    const sheet = isArt(glyph) || glyph === 'dot' ? 'shade' : 'marks';
    const aside = glyph === 'dot' && this.#writing.inMiddle.has(position) ? DOT_BESIDE_CLUE : 0;
    const shapes = glyphShapes(glyph, [x + aside, y + aside], ink ?? usual, sheet);
    // A given stone has a pin in it, as its colour cannot say that it is given.
    const isStone = glyph === 'black-stone' || glyph === 'white-stone';
    return isGiven && isStone ? [...shapes, filled('marks', rounded([x, y], 0.16), 'grid')] : shapes;
  }

  /** Where there are clues in corners, all digits are a little smaller and lower, so that they still line up. */
  #digit(text: string, [x, y]: Point, fill: Paint, bold: boolean): Shape {
    const [size, drop] = this.#writing.inCorner.size > 0 ? [0.62, 0.045] : [0.68, 0];
    return written('marks', text, [x, y + drop], fittedSize(text, size), fill, { bold });
  }

  #lineShapes({ position: edge, ink, tint }: Mark, value: number, { route, joinsCells }: LinePen): Shape[] {
    const { board } = this.#puzzle;
    if (value === 0) {
      // A span that is crossed out shows one ×, at its middle.
      const span = this.#spanOf.get(edge) ?? [edge];
      if (edge !== span[0]) return [];
      const sign = joinsCells ? JOINS[board.layerOf(edge) === 'edgesH' ? 0 : 1] : SMALL_CROSS;
      return [stroked('lines', stamp(middleOf(board, span), sign), ink ?? 'muted', 0.04)];
    }
    const path = (value === 1 ? [0] : [-0.12, 0.12]).map((aside) => edgePath(board, edge, route, aside)).join('');
    return [stroked('lines', path, ink ?? 'entry', 0.115, tint?.isTrial ? { dashes: [0.14, 0.19] } : undefined)];
  }

  /** A cell draws the borders to its right and below, and leaves the others to its neighbours. */
  #borders(cell: Position, state: SceneState): Shape[] {
    const { board } = this.#puzzle;
    return board
      .edgesAround(cell)
      .slice(1, 3)
      .flatMap((edge): Shape[] => {
        const [, other] = board.cellsBeside(edge);
        if (other === undefined || [UNDECIDED, state.values[cell]].includes(this.#visibleValue(other, state)))
          return [];
        return [stroked('border', edgePath(board, edge, 'along'), 'ink', 'border')];
      });
  }
}
