import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Puzzle } from '../model/puzzle.js';
import { textWidth } from './lettering.js';
import { edgePath, middleOf, outlinePath } from './outline.js';
import type { Paint } from './palette.js';
import { merged, rounded, stamp, type Box, type Shape, type Style } from './shape.js';
import type { Highlight, SceneState } from './state.js';

interface Emphasis {
  colour: Paint;
  /** The opacity of the tint. */
  wash?: number;
  /** A line just inside the cells, or around an edge or a corner. */
  rim?: { width: number; dashes?: number[] };
}

/** Each differs from the others in shape as well as in colour. */
const EMPHASES: Record<Highlight, Emphasis> = {
  seen: { colour: 'accent', wash: 0.08 },
  selected: { colour: 'accent', wash: 0.14, rim: { width: 0.07 } },
  conflict: { colour: 'conflict', wash: 0.17 },
  cause: { colour: 'cause', wash: 0.17, rim: { width: 0.05, dashes: [0.15, 0.1] } },
  effect: { colour: 'effect', wash: 0.2, rim: { width: 0.1 } },
  cursor: { colour: 'accent' },
};

export const HIGHLIGHTS = Object.keys(EMPHASES) as Highlight[];

/** A triangle in the bottom right corner of a cell. */
const flag = (size: number): string => `m50 50h-${size}l${size}-${size}z`;
const CURSOR_BRACKETS = 'm-44-22v-22h22m44 0h22v22m0 44v22h-22m-44 0h-22v-22';

/** A span is marked as a whole, so it stands out as a whole. */
export function overWholeSpans({ pens }: Puzzle, highlights: SceneState['highlights']): SceneState['highlights'] {
  const spans = pens.find((pen) => pen.type === 'lines')?.spans;
  if (!spans) return highlights;
  const widened = { ...highlights };
  for (const kind of HIGHLIGHTS) {
    const positions = widened[kind];
    if (!positions?.size) continue;
    widened[kind] = new Set([...positions, ...spans.filter((span) => span.some((edge) => positions.has(edge))).flat()]);
  }
  return widened;
}

/** A pill around the line that a run of edges can hold, or a ring around a corner. */
function capsule(board: Board, run: Region, route: 'along' | 'across'): string {
  const layer = board.layerOf(run[0]);
  const [at, length] = [middleOf(board, run), run.length - 0.08];
  if (layer === 'corners') return rounded(at, 0.34);
  return (layer === 'edgesH') === (route === 'along') ? rounded(at, length, 0.32) : rounded(at, 0.32, length);
}

export function highlightShapes({ board, pens }: Puzzle, kind: Highlight, positions: readonly Position[]): Shape[] {
  const { colour, wash, rim } = EMPHASES[kind];
  const { route = 'along', spans } = pens.find((pen) => pen.type === 'lines') ?? {};
  const cells = positions.filter((position) => board.layerOf(position) === 'cells');
  const others = positions.filter((position) => board.layerOf(position) !== 'cells');
  const shapes: Shape[] = [];
  const add = (sheet: Shape['sheet'], style: Style, path: string): unknown =>
    path && shapes.push({ sheet, style, path });
  const runs = spans?.filter((span) => others.includes(span[0])) ?? others.map((position) => [position]);
  const capsules = runs.map((run) => capsule(board, run, route)).join('');
  const inEachCell = (path: string): string => cells.map((cell) => stamp(board.centre(cell), path)).join('');

  if (kind === 'cursor') {
    // The rim of paper keeps it in sight on walls and shading.
    const path = inEachCell(CURSOR_BRACKETS) + capsules;
    add('cursor', { stroke: 'paper', width: 0.11 }, path);
    add('cursor', { stroke: colour, width: 0.065 }, path);
    return shapes;
  }
  add('wash', { fill: colour, opacity: wash, crisp: true }, outlinePath(board, cells));
  if (rim) {
    add('outline', { stroke: colour, cap: 'butt', ...rim }, outlinePath(board, cells, 0.01 + rim.width / 2));
    add('outline', { stroke: colour, width: rim.width / 2, dashes: rim.dashes }, capsules);
  }
  if (kind === 'conflict') {
    add('wash', { fill: 'paper' }, inEachCell(flag(30)));
    add('wash', { fill: colour }, inEachCell(flag(24)));
  }
  for (const position of others) {
    const isCorner = board.layerOf(position) === 'corners';
    const path = isCorner ? stamp(board.centre(position), 'h0') : edgePath(board, position, route);
    add('wash', { stroke: colour, width: 0.32, opacity: 0.25 }, path);
  }
  return merged(shapes);
}

/** The tip sits above its position, clear of a finger, and grows with the board so that it can be read on a large one. */
export function tipShapes(board: Board, { at, text }: NonNullable<SceneState['tip']>, bounds: Box): Shape[] {
  const size = Math.max(0.55, Math.max(board.rows, board.cols) / 36);
  const [width, height] = [(textWidth(text) + 0.9) * size, 1.5 * size];
  const [x, y] = board.centre(at);
  const above = y - 0.7 - height >= bounds[1];
  const centre = [
    Math.max(bounds[0] + width / 2, Math.min(bounds[2] - width / 2, x)),
    y + (above ? -1 : 1) * (0.7 + height / 2),
  ] as const;
  return [
    { sheet: 'tip', style: { fill: 'accent' }, path: rounded(centre, width, height) },
    { sheet: 'tip', style: { fill: 'paper' }, text, at: centre, size, bold: true },
  ];
}
