import type { Point, Position } from '../model/coord.js';
import type { Drawing, LabelLook, Look } from '../model/look.js';
import { UNDECIDED } from '../model/marks.js';
import type { Puzzle } from '../model/puzzle.js';
import { changedPositions, snapshotOf } from './changes.js';
import { boundsOf, boxOf, cellAt } from './extent.js';
import { groundShapes } from './ground.js';
import { HIGHLIGHTS, clueCursorShape, highlightShapes, overWholeSpans, tipShapes } from './highlights.js';
import { labelledCorner, lookShapes } from './looks.js';
import { MarkPainter, type Writing } from './marks.js';
import { outlinePath } from './outline.js';
import { CRISP, filled, merged, rectangle, type Box, type Shape } from './shape.js';
import type { SceneState } from './state.js';
import { blackAndWhiteReader } from './true-colours.js';

/** The side of a tile in cells. A move redraws its tile, and the browser repaints no more than that. */
const TILE = 8;
const RULED_SHEETS = ['grid', 'border'];

/** The new shapes of each group that may have changed. Groups lie on a sheet in the order in which they were first named. */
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

export function drawingsOf({ constraints, drawings = [] }: Puzzle): Drawing[] {
  return [...constraints, ...drawings];
}

/** The picture of one puzzle. It remembers the state that it last drew, and answers a new one with what differs. */
export class Scene {
  /** The whole picture, in cells. */
  readonly bounds: Box;
  /** While there is fog, the path around all that is clear of it. */
  clearing?: string;
  /** The clues that can be struck out. Their places never change. */
  readonly strikable: LabelLook[] = [];
  readonly #puzzle: Puzzle;

  readonly #marks: MarkPainter;
  readonly #figures: Figure[] = [];
  /** The figures that can be finished, broken or struck. That leaves out the thousands that are only a fill. */
  readonly #clues = new Set<Figure>();
  /** The figures to draw again when a position's value changes. */
  readonly #watchers: Figure[][] = [];
  readonly #tiles = new Map<string, Map<Position | Figure, Shape[]>>();
  readonly #figuresAt = new Map<Position, number>();
  #drawn?: SceneState;
  /** The fog and whether the picture is revealed. These change seldom, so everything is then worked out again. */
  #setting?: string;
  #struck?: string;

  constructor(puzzle: Puzzle) {
    const { board, start } = puzzle;
    this.#puzzle = puzzle;

    const drawings = drawingsOf(puzzle);
    const fixedLooks = drawings.flatMap((drawing) => drawing.looks ?? []);
    const read = blackAndWhiteReader(board, fixedLooks);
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
        if (look.type === 'label' && look.strikeKey !== undefined) this.strikable.push(look);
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
    const { board } = this.#puzzle;
    const setting = [revealed, ...(state.fogged ?? [])].join();
    const before = setting === this.#setting ? this.#drawn : undefined;
    const changed = before
      ? changedPositions(before, state)
      : board.floor().concat([...(state.notes?.keys() ?? []), ...(this.#drawn?.notes?.keys() ?? [])]);
    this.#setting = setting;
    this.#drawn = snapshotOf(state);

    const patch: Patch = new Map();
    const staleTiles = new Set<string>();
    // The finished picture has no lines ruled over it.
    const shown = (shapes: Shape[]): Shape[] =>
      shapes.filter((shape) => ('text' in shape || shape.path) && !(revealed && RULED_SHEETS.includes(shape.sheet)));

    if (!before) patch.set('ground', shown(this.#groundShapes(state)));
    for (const figure of this.#staleFigures(state, before && changed)) {
      const shapes = shown(this.#figureShapes(figure, state));
      if (!figure.live) patch.set(figure.group, shapes);
      else if (this.#place(figure.group, figure, shapes)) staleTiles.add(figure.group);
    }
    // A cell also draws the borders between its number and its neighbours'.
    const around = before ? changed.flatMap((at) => (board.layerOf(at) === 'cells' ? board.neighbours(at) : [])) : [];
    for (const position of new Set(changed.concat(around))) {
      const tile = this.#tileOf(position);
      if (this.#place(tile, position, this.#marks.shapesAt(position, state))) staleTiles.add(tile);
    }
    for (const tile of staleTiles) patch.set(tile, merged([...(this.#tiles.get(tile)?.values() ?? [])].flat()));
    patch.set('overlay', merged(state.overlay?.((at, values) => this.#marks.shapesAt(at, { values })) ?? []));
    return patch.set('highlights', shown(this.#highlightShapes(state)));
  }

  /** The key of the clue at a point, if it is one that can be struck out. */
  strikeKeyAt(point: Point): string | undefined {
    let [nearest, key]: [number, string?] = [0.5];
    for (const look of this.strikable) {
      const distance = Math.max(Math.abs(look.at[0] - point[0]), Math.abs(look.at[1] - point[1]));
      if (distance <= nearest) [nearest, key] = [distance, look.strikeKey];
    }
    return key;
  }

  #addFigure(drawing: Drawing, looks: readonly Look[], live: boolean): void {
    // Clues beside the board are text, which cannot be merged, so a tile would only make them slower to redraw.
    const tiled = live && !drawing.pinned;
    const group = tiled ? this.#tileOf(drawing.about ?? drawing.region[0] ?? 0) : this.#groupFor(drawing);
    const figure: Figure = { drawing, looks, group, live, finished: false, broken: false };
    this.#figures.push(figure);
    if (live) for (const position of drawing.region) (this.#watchers[position] ??= []).push(figure);
  }

  /** By place, not by number, so that one clue more or less leaves the groups of the others as they are. */
  #groupFor({ about, region }: Drawing): string {
    const place = about ?? region[0];
    const count = (this.#figuresAt.get(place) ?? 0) + 1;
    this.#figuresAt.set(place, count);
    return `figure ${place} ${count}`;
  }

  #tileOf(position: Position): string {
    const { row, col } = this.#puzzle.board.coord(position);
    return `tile ${Math.floor(row / TILE)} ${Math.floor(col / TILE)}`;
  }

  /** Puts a mark's or a live figure's shapes on its tile, and says whether the tile has to be drawn again. */
  #place(tile: string, owner: Position | Figure, shapes: Shape[]): boolean {
    const parts = this.#tiles.get(tile);
    if (shapes.length === 0) return !!parts?.delete(owner);
    this.#tiles.set(tile, (parts ?? new Map<Position | Figure, Shape[]>()).set(owner, shapes));
    return true;
  }

  #groundShapes({ fogged = new Set() }: SceneState): Shape[] {
    const fog = outlinePath(this.#puzzle.board, fogged);
    this.clearing = fog && rectangle(this.bounds) + fog;
    return [...groundShapes(this.#puzzle), filled('fog', fog, 'fog', CRISP)];
  }

  #highlightShapes(state: SceneState): Shape[] {
    const shapes = HIGHLIGHTS.flatMap((kind) => {
      const telling = kind === 'conflict' || kind === 'cause';
      const positions = [...(state.highlights?.[kind] ?? [])].filter((at) => !telling || !this.#isSecret(at, state));
      return highlightShapes(this.#puzzle, kind, positions);
    });
    if (state.clueCursor) shapes.push(clueCursorShape(state.clueCursor));
    return shapes.concat(state.tip ? tipShapes(this.#puzzle.board, state.tip, this.bounds) : []);
  }

  /** Under fog, only the solver's own entries may stand out. */
  #isSecret(position: Position, { fogged, values }: SceneState): boolean {
    return !!fogged?.has(position) && (values[position] === UNDECIDED || this.#puzzle.start[position] !== UNDECIDED);
  }

  /** With no list of changed positions, all are stale. */
  #staleFigures(state: SceneState, changed?: Position[]): Set<Figure> {
    const stale = new Set(changed?.flatMap((at) => this.#watchers[at] ?? []) ?? this.#figures);
    const struck = JSON.stringify([...(state.struck ?? [])]);
    for (const figure of stale) {
      if (figure.live) figure.looks = figure.drawing.liveLooks?.(state.values) ?? [];
      if (figure.looks.some((look) => look.type !== 'fill')) this.#clues.add(figure);
    }
    for (const figure of this.#clues) {
      const { drawing } = figure;
      const finished = 'dims' in drawing && !!drawing.dims && !!state.isFinished?.(drawing);
      const broken = !!state.broken?.has(drawing);
      if (finished !== figure.finished || broken !== figure.broken || struck !== this.#struck) stale.add(figure);
      figure.finished = finished;
      figure.broken = broken;
    }
    this.#struck = struck;
    return stale;
  }

  #figureShapes({ drawing, looks, finished, broken }: Figure, { values, struck, fogged }: SceneState): Shape[] {
    const { region, pinned } = drawing;
    const isShaded = (cell?: Position): boolean => cell !== undefined && this.#marks.isShaded(cell, values[cell]);
    const context = { board: this.#puzzle.board, region, finished, broken, struck, fogged, isShaded };
    const shapes = looks.flatMap((look) => lookShapes(look, context));
    if (pinned) for (const shape of shapes) shape.sheet = `pinned-${pinned}`;
    return shapes;
  }
}
