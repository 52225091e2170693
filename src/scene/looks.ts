import type { Board } from '../model/board.js';
import type { Point, Position, Region } from '../model/coord.js';
import type { CageLook, DotLook, LabelLook, LineLook, Look } from '../model/look.js';
import { LINE_WIDTH, boxOf, cellAt, isUnderFog, pointsOf } from './extent.js';
import { glyphShapes } from './glyphs.js';
import { LINE_HEIGHT, fittedSize, layOutLabel, textWidth } from './lettering.js';
import { closedPaths, outlinePath, outlines } from './outline.js';
import type { Paint } from './palette.js';
import { CRISP, SQUARE, filled, polyline, rounded, stamp, stroked, written, type Shape } from './shape.js';

/** What a drawing's looks depend on. */
export interface LookContext {
  board: Board;
  region: Region;
  finished: boolean;
  broken: boolean;
  struck?: ReadonlySet<string>;
  fogged?: ReadonlySet<Position>;
  isShaded(cell: Position | undefined): boolean;
}

const DIMMED = 0.42;
const CAGE_INSET = 0.085;
const CORNER_SIZE = 0.25;

function firstCell(region: Region): Position {
  return region.reduce((first, cell) => Math.min(first, cell), Infinity);
}

/** The cell whose top left corner a look writes in. */
export function labelledCorner(look: Look, region: Region): Position | undefined {
  if (look.type === 'corner-label') return look.cell;
  return look.type === 'cage' && look.label ? firstCell(region) : undefined;
}

function cornerText(context: LookContext, cell: Position, text: string, size: number, colour: Paint): Shape[] {
  if (context.fogged?.has(cell)) return [];
  const [x, y] = context.board.centre(cell);
  const at: Point = [x - 0.42, y - 0.425 + size * 0.4];
  const readable = context.isShaded(cell) ? 'paper' : colour;
  const fill = context.broken ? 'conflict' : readable;
  // On top, so that the outline of a selection never hides it.
  return [written('top', text, at, size, fill, { anchor: 'start', bold: true })];
}

function ruleThrough(left: number, right: number, y: number, stroke: Paint, slant = 0): Shape {
  const ends: Point[] = [
    [left, y + slant],
    [right, y - slant],
  ];
  return stroked('over', polyline(ends), stroke, 0.04);
}

function cageShapes({ label, colour = 'ink', labelColour = 'ink' }: CageLook, context: LookContext): Shape[] {
  const { board, region, broken } = context;
  const [first, ...others] = outlines(board, region, CAGE_INSET);
  if (!first) return [];
  const dashed = (path: string): Shape =>
    stroked('over', path + closedPaths(others), broken ? 'conflict' : colour, broken ? 0.035 : 0.018, {
      dashes: [0.075, 0.05],
    });
  if (!label) return [dashed(polyline(first, true))];
  // The outline leaves a gap for the label, which a patch of paper could not do on a coloured cell.
  const [x, y] = first[first.length - 1];
  const size = fittedSize(label, CORNER_SIZE, first[0][0] - x);
  const open: Point[] = [[x + textWidth(label) * size + 0.02, y], ...first.slice(0, -1), [x, y + size * 0.9]];
  return [dashed(polyline(open)), ...cornerText(context, firstCell(region), label, size, labelColour)];
}

function labelPaint({ at, colour = 'ink', exactColours }: LabelLook, { board, broken, isShaded }: LookContext): Paint {
  if (colour === 'ink' && isShaded(cellAt(board, at))) return 'paper';
  // Red letters would not read on a wall, so they get a red ground. On a stone or a colour they stay as they are.
  if (broken && colour === 'on-wall') return 'paper';
  return broken && colour !== 'white' && colour !== 'black' && !exactColours ? 'conflict' : colour;
}

function labelShapes(look: LabelLook, context: LookContext, struck: boolean): Shape[] {
  const { lines, size, box } = layOutLabel(look);
  const { at, anchor, colour, halo, bold = look.size === undefined } = look;
  const fill = labelPaint(look, context);
  const shapes = lines.map((text, index) => {
    const y = at[1] + (index - (lines.length - 1) / 2) * LINE_HEIGHT * size;
    return written('over', text, [at[0], y], size, fill, { stroke: halo, width: size * 0.16, anchor, bold });
  });
  const [left, , right, bottom] = box;
  if (context.broken && colour === 'on-wall') shapes.unshift(filled('over', rounded(at, size * 1.3), 'conflict'));
  else if (context.broken) shapes.push(ruleThrough(left, right, bottom - size * 0.08, fill));
  if (struck) shapes.push(ruleThrough(left - 0.05, right + 0.05, at[1], fill, size * 0.3));
  return shapes;
}

/** A black shape needs a rim to show on dark paper. */
function rimOf(fill?: Paint, outline?: Paint): Paint | undefined {
  return fill === 'black' && (!outline || outline === 'black' || outline === 'ink') ? 'black-rim' : outline;
}

function lineShapes(look: LineLook, { board, region }: LookContext): Shape[] {
  const points = pointsOf(board, look, region);
  if (points.length === 0) return [];
  const { colour = 'muted', width = LINE_WIDTH, fill, dashes, arrowHead } = look;
  // A line of one point is drawn as a round spot.
  let path = polyline(points.length > 1 ? points : [points[0], points[0]], look.closed);
  if (arrowHead && points.length > 1) {
    const [[fromX, fromY], [x, y]] = points.slice(-2);
    const back = Math.atan2(fromY - y, fromX - x);
    const barb = (turn: number): Point => [
      x + arrowHead * Math.cos(back + turn),
      y + arrowHead * Math.sin(back + turn),
    ];
    path += polyline([barb(-0.7), [x, y], barb(0.7)]);
  }
  return [
    stroked('over', path, rimOf(fill, colour), look.ruling ?? width, {
      fill,
      dashes,
      cap: look.squareEnds ? 'butt' : undefined,
    }),
  ];
}

function dotShape(look: DotLook, broken: boolean): Shape {
  const { at, fill, outline, outlineWidth = 0.025 } = look;
  const rim = rimOf(fill, outline);
  const stroke = broken && rim ? 'conflict' : rim;
  const path = rounded(at, look.width, look.height, look.radius);
  return stroked('over', path, stroke, outlineWidth + (broken ? 0.025 : 0), { fill });
}

function plainShapes(look: Look, context: LookContext, struck: boolean): Shape[] {
  const { board, region, broken, fogged } = context;
  switch (look.type) {
    case 'border': {
      const path = outlinePath(board, region);
      return [look.thin ? stroked('grid', path, 'muted', 'guide') : stroked('border', path, 'ink', 'border')];
    }
    case 'fill': {
      const cells = (look.cells ?? region).filter((cell) => !fogged?.has(cell));
      const path = cells.map((cell) => stamp(board.centre(cell), SQUARE)).join('');
      return [filled('under', path, look.colour, CRISP)];
    }
    case 'cage':
      return fogged && region.every((cell) => fogged.has(cell)) ? [] : cageShapes(look, context);
    case 'corner-label':
      return cornerText(context, look.cell, look.text, fittedSize(look.text, 0.27), 'ink');
    case 'label':
      return labelShapes(look, context, struck);
    case 'line':
      return lineShapes(look, context);
    case 'dot':
      return [dotShape(look, broken)];
    case 'glyph':
      return glyphShapes(look.glyph, look.at, broken ? 'conflict' : (look.colour ?? 'ink'), 'over');
  }
}

/** A finished clue dims its writing. Its outlines and discs stay, as they still shape the board. */
export function lookShapes(look: Look, context: LookContext): Shape[] {
  const { board, region, fogged } = context;
  const box = fogged?.size && boxOf(board, look, region);
  if (box && isUnderFog(board, box, fogged)) return [];
  const struck = look.type === 'label' && look.strikeKey !== undefined && !!context.struck?.has(look.strikeKey);
  const shapes = plainShapes(look, context, struck);
  for (const shape of shapes) {
    const fades = context.finished && ('text' in shape || look.type === 'glyph' || look.type === 'line');
    if (!context.broken && (look.dim || struck || fades)) shape.style.opacity = DIMMED;
    shape.style.exactColours = look.exactColours;
    if ('angle' in look && look.angle) shape.style.turn = [look.angle, look.at];
    if (look.plane && look.type !== 'border') shape.sheet = look.plane;
  }
  return shapes;
}
