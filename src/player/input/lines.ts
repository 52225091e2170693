import { range } from '../../model/board.js';
import type { Offset, Point, Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import type { LinePen } from '../../model/pen.js';
import { withList, type Change } from '../game/change.js';
import type { Game } from '../game/game.js';
import { PEN_STROKES } from '../game/progress.js';
import { depthInCell, distance, nearestEdge, nearestNode, pointsBetween, stepFrom } from './geometry.js';
import type { NodeLayer, Stroke } from './geometry.js';
import type { Hand, Press } from './hand.js';
import { joinChanges } from './joins.js';
import { nextInCycle, paintStroke } from './paint.js';

/** A press that strays less than this, in cells, is a click. */
const CLICK_SLACK = 0.25;
/** How far past a node the pointer goes before the line follows. Over a half, so that a wobble draws nothing. */
const PULL = 0.62;
/** A drag that starts this far from the grid lines joins cells, rather than draw a border. */
const JOIN_DEPTH = 0.22;

type PenStroke = (typeof PEN_STROKES)[number];

/** One step of a drag: the cell or corner that it leaves, and the edge that it marks. */
interface Leg {
  from: Position;
  edge: Position;
}

const edgesOf = (path: readonly Leg[]): Region => path.map(({ edge }) => edge);

/** Follows a drag from node to node. A press that goes nowhere is a click. */
function trace(game: Game, layer: NodeLayer, start: Point, draw: (path: Leg[]) => void, click: () => void): Stroke {
  const { board } = game.puzzle;
  const path: Leg[] = [];
  let node = nearestNode(board, layer, start);
  let last = start;
  let drew = false;

  function pull([x, y]: Point): boolean {
    const [nodeX, nodeY] = board.centre(node);
    const [right, down] = [x - nodeX, y - nodeY];
    const ways: Offset[] = [];
    if (Math.abs(right) > PULL) ways.push([0, Math.sign(right)]);
    if (Math.abs(down) > PULL) ways.push([Math.sign(down), 0]);
    const step = ways.map((way) => stepFrom(board, node, way)).find(Boolean);
    if (!step) return false;
    // Going back over the last edge takes it back.
    if (path.at(-1)?.edge === step[1]) path.pop();
    else path.push({ from: node, edge: step[1] });
    node = step[0];
    return (drew = true);
  }

  return {
    move(point) {
      if (last === start && distance(start, point) < CLICK_SLACK) return;
      const steps = pointsBetween(last, point).filter(pull);
      last = point;
      if (steps.length === 0) return;
      game.cancel();
      draw(path);
    },
    end: () => drew || click(),
  };
}

/** What a press makes of an edge. */
function drawnValue(hand: Hand, edge: Position, press: Press): number {
  if (hand.isSecondary(press)) return nextInCycle([0], hand.markAt(edge));
  const share = hand.lines?.share;
  const lines = range(share ? share.base - 2 : hand.game.puzzle.board.highest[edge], 1);
  return nextInCycle(press.tap ? [...lines, 0] : lines, hand.markAt(edge));
}

/** The marks that a press on an edge makes, on all of its span. */
export function pressEdge(hand: Hand, edge: Position, press: Press): Change[] {
  const value = drawnValue(hand, edge, press);
  return hand.game.spanOf(edge).map((part) => hand.marking(part, value));
}

export function lineStroke(hand: Hand, pen: LinePen, start: Point, press: Press): Stroke | undefined {
  const { game, paint } = hand;
  const { board } = game.puzzle;
  const inCell = depthInCell(start) > (press.tap ? 0.12 : 0.18);
  if (paint && inCell && hand.isSecondary(press)) return paintStroke(hand, paint, start, press);

  /** On how many sides of a cell an edge's span runs: one at its ends, and two between them. */
  const spanSides = (edge: Position, cell: Position): number =>
    game.spanOf(edge).filter((part) => board.cellsBeside(part).includes(cell)).length;

  function draw(path: Leg[]): void {
    const open = path.filter(({ edge }) => hand.isOpen(edge));
    if (pen.spans) {
      // A span is taken only from one of its ends, so that drifting across another does not mark it.
      const entered = open.filter(({ from, edge }, index) => index === 0 || spanSides(edge, from) === 1);
      game.sketch(entered.flatMap(({ edge }) => pressEdge(hand, edge, { secondary: press.secondary })));
    } else if (open.length > 0) {
      const value = drawnValue(hand, open[0].edge, { secondary: press.secondary });
      const erased = value === UNDECIDED ? hand.markAt(open[0].edge) : undefined;
      const edges = open.filter(({ edge }) => erased === undefined || hand.markAt(edge) === erased);
      game.sketch(edges.map(({ edge }) => hand.marking(edge, value)));
    }
  }

  function click(): void {
    if (paint && inCell) return void paintStroke(hand, paint, start, press);
    // Between the ends of a span the whole cell stands for it. Elsewhere the middle of a cell is near no edge.
    const cell = nearestNode(board, 'cells', start);
    const passesThrough = (edge: Position): boolean => spanSides(edge, cell) > 1;
    const edge =
      nearestEdge(board, start, 0.45, (near) => hand.isOpen(near)) ?? nearestEdge(board, start, 1, passesThrough);
    if (edge !== undefined) game.sketch(pressEdge(hand, edge, press));
  }

  if (pen.joinsCells && (depthInCell(start) > JOIN_DEPTH || hand.isSecondary(press))) {
    const join = (path: Leg[]): void => game.sketch(joinChanges(hand, pen, edgesOf(path)));
    return trace(game, 'cells', start, join, click);
  }
  const layer = pen.route === 'along' ? 'corners' : 'cells';
  if (board.layerOf(hand.cursor) === layer) hand.cursor = nearestNode(board, layer, start);
  return trace(game, layer, start, draw, click);
}

/** Adds one kind of pen stroke to the edges, or removes it if the first edge has it. */
export function penChanges(game: Game, edges: Region, stroke: PenStroke): Change[] {
  const adds = !game.noteAt(edges[0]).pen?.includes(stroke);
  return edges.map((edge) => {
    const note = game.noteAt(edge);
    const pen = PEN_STROKES.filter((each) => (each === stroke ? adds : note.pen?.includes(each)));
    return [edge, withList(note, 'pen', pen)];
  });
}

/** The pen tool of digit puzzles: lines from the middle of a cell or along the grid, and a × for a click on an edge. */
export function penStroke({ game }: Hand, start: Point): Stroke {
  const along = depthInCell(start) < 0.18;
  const draw = (path: Leg[]): void => game.sketch(penChanges(game, edgesOf(path), along ? 'along' : 'across'));
  const click = (): void => {
    const edge = nearestEdge(game.puzzle.board, start, 0.35, () => true);
    if (edge !== undefined) game.sketch(penChanges(game, [edge], 'cross'));
  };
  return trace(game, along ? 'corners' : 'cells', start, draw, click);
}
