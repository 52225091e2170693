import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Puzzle } from '../model/puzzle.js';
import { clamp } from './extent.js';
import { textWidth } from './lettering.js';
import { middleOf, outlinePath } from './outline.js';
import type { Paint } from './palette.js';
import { filled, rounded, stamp, stroked, written, type Box, type Shape } from './shape.js';
import type { Highlight, SceneState } from './state.js';

interface Emphasis {
  colour: Paint;
  /** The opacity of the tint. */
  wash?: number;
  /** The width of a line just inside the cells, or around an edge or a corner. */
  rim?: number;
  dashes?: number[];
}

/** Each differs from the others in shape as well as in colour. */
const EMPHASES: Record<Highlight, Emphasis> = {
  seen: { colour: 'accent', wash: 0.08 },
  selected: { colour: 'accent', wash: 0.14, rim: 0.07 },
  conflict: { colour: 'conflict', wash: 0.17 },
  cause: { colour: 'cause', wash: 0.17, rim: 0.05, dashes: [0.15, 0.1] },
  effect: { colour: 'effect', wash: 0.12, rim: 0.06 },
  mistake: { colour: 'conflict', wash: 0.2, rim: 0.09 },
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
function capsule(board: Board, run: Region, route: 'along' | 'across', overhang: number): string {
  const layer = board.layerOf(run[0]);
  const [at, length] = [middleOf(board, run), run.length + overhang];
  if (layer === 'corners') return rounded(at, 0.34);
  return (layer === 'edgesH') === (route === 'along') ? rounded(at, length, 0.32) : rounded(at, 0.32, length);
}

export function highlightShapes({ board, pens }: Puzzle, kind: Highlight, positions: readonly Position[]): Shape[] {
  const { colour, wash, rim, dashes } = EMPHASES[kind];
  const { route = 'along', spans } = pens.find((pen) => pen.type === 'lines') ?? {};
  const cells = positions.filter((position) => board.layerOf(position) === 'cells');
  const others = positions.filter((position) => board.layerOf(position) !== 'cells');
  const runs = spans?.filter((span) => others.includes(span[0])) ?? others.map((position) => [position]);
  // Pills without an outline overlap, and so run together along a line.
  const capsules = runs.map((run) => capsule(board, run, route, kind === 'conflict' ? 0.32 : 0)).join('');
  const inEachCell = (path: string): string => cells.map((cell) => stamp(board.centre(cell), path)).join('');

  if (kind === 'cursor') {
    // The rim of paper keeps it in sight on walls and shading.
    const path = inEachCell(CURSOR_BRACKETS) + capsules;
    return [stroked('cursor', path, 'paper', 0.11), stroked('cursor', path, colour, 0.065)];
  }
  const shapes = [
    filled('wash', outlinePath(board, cells), colour, { opacity: wash, crisp: true }),
    filled('wash', capsules, colour, { opacity: 0.25 }),
  ];
  if (rim) {
    shapes.push(
      stroked('outline', outlinePath(board, cells, 0.01 + rim / 2), colour, rim, { cap: 'butt', dashes }),
      stroked('outline', capsules, colour, rim / 2, { dashes }),
    );
  }
  if (colour === 'conflict') {
    shapes.push(filled('wash', inEachCell(flag(30)), 'paper'), filled('wash', inEachCell(flag(24)), colour));
  }
  return shapes;
}

/** The tip sits above its position, clear of a finger, and grows with the board so that it can be read on a large one. */
export function tipShapes(board: Board, { at, text }: NonNullable<SceneState['tip']>, bounds: Box): Shape[] {
  const size = Math.max(0.55, Math.max(board.rows, board.cols) / 36);
  const [width, height] = [(textWidth(text) + 0.9) * size, 1.5 * size];
  const [x, y] = board.centre(at);
  const above = y - 0.7 - height >= bounds[1];
  const centre = [
    clamp(x, bounds[0] + width / 2, bounds[2] - width / 2),
    y + (above ? -1 : 1) * (0.7 + height / 2),
  ] as const;
  return [
    filled('tip', rounded(centre, width, height), 'accent'),
    written('tip', text, centre, size, 'paper', { bold: true }),
  ];
}

export function clueCursorShape({ at, pinned }: NonNullable<SceneState['clueCursor']>): Shape {
  return stroked(`pinned-${pinned}`, rounded(at, 0.8, 0.8, 0.15), 'accent', 0.07);
}
