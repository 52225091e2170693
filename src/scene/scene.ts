import type { Point, Position } from '../model/coord.js';
import type { Drawing, Look } from '../model/look.js';
import { UNDECIDED } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { ChangeFinder, type Changes } from './changes.js';
import { boundsOf, boxOf, cellAt, contains } from './extent.js';
import { groundShapes } from './ground.js';
import { HIGHLIGHTS, highlightShapes, overWholeSpans, tipShapes } from './highlights.js';
import { labelledCorner, lookShapes } from './looks.js';
import { MarkPainter, type Writing } from './marks.js';
import { outlinePath } from './outline.js';
import { merged, rectangle, type Box, type Shape } from './shape.js';
import type { SceneState } from './state.js';
import { blackAndWhiteReader } from './true-colours.js';

/** The side of a tile in cells. A move redraws its tile, and the browser repaints no more than that. */
const TILE = 8;

/** The new shapes of each group that changed. Groups lie on a sheet in the order in which they were first named. */
export type Patch = Map<string, Shape[]>;

/** The fixed or the live looks of a drawing, as they were last drawn. */
interface Figure {
  drawing: Drawing;
  looks: readonly Look[];
  /** Fixed looks have a group each, which keeps their order. Live ones are merged into a tile. */
  group: string;
  live: boolean;
  finished: boolean;
  broken: boolean;
}

/** The picture of one puzzle. It remembers the state that it last drew, and answers a new one with what differs. */
export class Scene {
  /** The whole picture, in cells. */
  readonly bounds: Box;
  /** While there is fog, the path around all that is clear of it. */
  clearing?: string;
  readonly #puzzle: Puzzle;
  readonly #changes: ChangeFinder;
  readonly #marks: MarkPainter;
  readonly #figures: Figure[] = [];
  /** The figures that can be finished, broken or struck. That leaves out the thousands that are only a fill. */
  readonly #clues = new Set<Figure>();
  /** The figures to draw again when a position's value changes. */
  readonly #watchers: Figure[][] = [];
  readonly #tiles = new Map<string, Map<Position | Figure, Shape[]>>();

  constructor(puzzle: Puzzle) {
    const { board, start } = puzzle;
    this.#puzzle = puzzle;
    this.#changes = new ChangeFinder(board);
    const drawings: Drawing[] = [...puzzle.constraints, ...(puzzle.drawings ?? [])];
    const read = blackAndWhiteReader(drawings.flatMap((drawing) => drawing.looks ?? []));
    for (const drawing of drawings) {
      if (drawing.looks?.length) this.#addFigure(drawing, drawing.looks.map(read), false);
      if (drawing.liveLooks) this.#addFigure(drawing, drawing.liveLooks(start), true);
    }
    const boxes: Box[] = [];
    const writing: Writing = { inCorner: new Set(), inMiddle: new Set() };
    for (const figure of this.#figures) {
      for (const look of figure.looks) {
        const box = boxOf(board, look, figure.drawing.region);
        const corner = labelledCorner(look, figure.drawing.region);
        const cell = look.type === 'label' ? cellAt(board, look.at) : corner;
        if (box) boxes.push(box);
        if (cell === undefined) continue;
        writing[cell === corner ? 'inCorner' : 'inMiddle'].add(cell);
        // Writing changes its colour when its cell is shaded.
        (this.#watchers[cell] ??= []).push(figure);
      }
    }
    this.bounds = boundsOf(board, boxes);
    this.#marks = new MarkPainter(puzzle, writing);
  }

  update(given: SceneState): Patch {
    const state = { ...given, highlights: overWholeSpans(this.#puzzle, given.highlights) };
    const revealed = this.#marks.isRevealed(state);
    const changes = this.#changes.since(state, revealed);
    const patch: Patch = new Map();
    const tiles = new Set<string>();
    const place = (tile: string, owner: Position | Figure, shapes: Shape[]): void => {
      const parts = this.#tiles.get(tile) ?? new Map<Position | Figure, Shape[]>();
      if (shapes.length > 0) this.#tiles.set(tile, parts.set(owner, shapes));
      if (shapes.length > 0 || parts.delete(owner)) tiles.add(tile);
    };
    // The finished picture has no lines ruled over it.
    const shown = (shapes: Shape[]): Shape[] =>
      revealed ? shapes.filter(({ sheet }) => sheet !== 'grid' && sheet !== 'border') : shapes;

    if (changes.everything) patch.set('ground', shown(groundShapes(this.#puzzle)));
    if (changes.fog) patch.set('fog', this.#fogShapes(state));
    for (const figure of this.#staleFigures(state, changes)) {
      const shapes = shown(this.#figureShapes(figure, state));
      if (figure.live) place(figure.group, figure, shapes);
      else patch.set(figure.group, shapes);
    }
    for (const position of this.#stalePositions(changes)) {
      place(this.#tileOf(position), position, this.#marks.shapesAt(position, state));
    }
    for (const tile of tiles) patch.set(tile, merged([...(this.#tiles.get(tile)?.values() ?? [])].flat()));
    for (const kind of HIGHLIGHTS) {
      const telling = kind === 'conflict' || kind === 'cause';
      const secretsChanged = changes.fog || changes.values.some((at) => state.fogged?.has(at));
      if (!changes.highlights.has(kind) && !(telling && secretsChanged)) continue;
      const positions = [...(state.highlights?.[kind] ?? [])].filter((at) => !telling || !this.#isSecret(at, state));
      patch.set(kind, highlightShapes(this.#puzzle, kind, positions));
    }
    if (changes.tip) patch.set('tip', state.tip ? tipShapes(this.#puzzle.board, state.tip, this.bounds) : []);
    return patch;
  }

  /** The key of the clue at a point, if it is one that can be struck out. */
  strikeKeyAt(point: Point): string | undefined {
    let [nearest, key]: [number, string?] = [Infinity];
    for (const { looks, drawing } of this.#figures) {
      for (const look of looks) {
        if (look.type !== 'label' || look.strikeKey === undefined) continue;
        const distance = Math.max(Math.abs(look.at[0] - point[0]), Math.abs(look.at[1] - point[1]));
        if (distance >= nearest) continue;
        const box = boxOf(this.#puzzle.board, look, drawing.region);
        if (distance <= 0.5 || (box && contains(box, point))) [nearest, key] = [distance, look.strikeKey];
      }
    }
    return key;
  }

  #addFigure(drawing: Drawing, looks: readonly Look[], live: boolean): void {
    // Clues beside the board are text, which cannot be merged, so a tile would only make them slower to redraw.
    const tiled = live && !drawing.pinned;
    const group = tiled ? this.#tileOf(drawing.about ?? drawing.region[0] ?? 0) : `figure ${this.#figures.length}`;
    const figure: Figure = { drawing, looks, group, live, finished: false, broken: false };
    this.#figures.push(figure);
    if (live) for (const position of drawing.region) (this.#watchers[position] ??= []).push(figure);
  }

  #tileOf(position: Position): string {
    const { row, col } = this.#puzzle.board.coord(position);
    return `tile ${Math.floor(row / TILE)} ${Math.floor(col / TILE)}`;
  }

  /** Under fog, only the solver's own entries may stand out. */
  #isSecret(position: Position, { fogged, values }: SceneState): boolean {
    return !!fogged?.has(position) && (values[position] === UNDECIDED || this.#puzzle.start[position] !== UNDECIDED);
  }

  #fogShapes({ fogged }: SceneState): Shape[] {
    const path = outlinePath(this.#puzzle.board, fogged ?? []);
    this.clearing = path ? rectangle(this.bounds) + path : undefined;
    return path ? [{ sheet: 'fog', style: { fill: 'fog', crisp: true }, path }] : [];
  }

  #stalePositions({ values, others }: Changes): Set<Position> {
    const { board, pens } = this.#puzzle;
    const stale = new Set([...values, ...others]);
    if (pens.some((pen) => pen.type === 'digits' && pen.bordersBetweenNumbers)) {
      for (const cell of values) for (const next of board.neighbours(cell)) stale.add(next);
    }
    return stale;
  }

  #staleFigures(state: SceneState, changes: Changes): Set<Figure> {
    const stale = new Set(
      changes.everything || changes.fog ? this.#figures : changes.values.flatMap((at) => this.#watchers[at] ?? []),
    );
    for (const figure of stale) {
      if (figure.live) figure.looks = figure.drawing.liveLooks?.(state.values) ?? [];
      if (figure.looks.some((look) => look.type !== 'fill')) this.#clues.add(figure);
    }
    const isRestruck = (look: Look): boolean => look.type === 'label' && changes.struck.has(look.strikeKey ?? '');
    for (const figure of this.#clues) {
      const { drawing } = figure;
      const finished = 'dims' in drawing && !!drawing.dims && !!state.isFinished?.(drawing);
      const broken = !!state.broken?.has(drawing);
      const restated = finished !== figure.finished || broken !== figure.broken;
      if (restated || (changes.struck.size > 0 && figure.looks.some(isRestruck))) stale.add(figure);
      figure.finished = finished;
      figure.broken = broken;
    }
    return stale;
  }

  #figureShapes({ drawing, looks, finished, broken }: Figure, { values, struck, fogged }: SceneState): Shape[] {
    const { region, pinned } = drawing;
    const isShaded = (cell?: Position): boolean =>
      cell !== undefined && this.#marks.styleOf(cell, values[cell])?.glyph === 'shade';
    const context = { board: this.#puzzle.board, region, finished, broken, struck, fogged, isShaded };
    const shapes = looks.flatMap((look) => lookShapes(look, context));
    if (pinned) for (const shape of shapes) shape.sheet = `pinned-${pinned}`;
    return shapes;
  }
}
