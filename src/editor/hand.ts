import type { Offset } from '../model/coord.js';
import { clamp } from '../scene/extent.js';
import type { Draft } from './draft.js';
import { isSameCell, sizeOf, type Cell } from './slots.js';
import { toolsFor } from './tools/index.js';
import { middleOf, type Spot, type Tool } from './tools/tool.js';
import type { Workshop } from './workshop.js';

interface Stroke {
  start: Draft;
  path: Spot[];
  erases: boolean;
}

/** The tool in hand, the cursor and the stroke under way. Mouse, touch and keyboard all act through it. */
export class Hand {
  readonly #workshop: Workshop;
  #chosen?: { genre: string; name: string };
  #tools?: { draft: Draft; list: Tool[] };
  #cursor = middleOf([0, 0]);
  #stroke?: Stroke;

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
  }

  get tools(): Tool[] {
    const { draft } = this.#workshop;
    if (this.#tools?.draft !== draft) this.#tools = { draft, list: toolsFor(draft) };
    return this.#tools.list;
  }

  get tool(): Tool | undefined {
    const { genre, name } = this.#chosen ?? {};
    return (
      (genre === this.#workshop.draft.genre.name && this.tools.find((tool) => tool.name === name)) || this.tools[0]
    );
  }

  /** Always within reach, whatever became of the size or the tool. */
  get cursor(): Spot {
    const cell = this.#nearest(this.#cursor.cell);
    return isSameCell(cell, this.#cursor.cell) ? this.#cursor : middleOf(cell);
  }

  /** The cells of the stroke under way. */
  get path(): Cell[] {
    return this.#stroke?.path.map(({ cell }) => cell) ?? [];
  }

  choose(name: string): void {
    this.#chosen = { genre: this.#workshop.draft.genre.name, name };
    this.moveTo(this.cursor);
  }

  reaches(cell: Cell): boolean {
    return isSameCell(cell, this.#nearest(cell));
  }

  moveTo(spot: Spot): void {
    this.#stroke = undefined;
    this.#cursor = spot;
    this.#workshop.history.endGesture();
    this.#workshop.tell();
  }

  /** With `draws`, the step starts or extends a stroke. */
  step([down, right]: Offset, draws: boolean): void {
    const { cursor } = this;
    const next = middleOf(this.#nearest([cursor.cell[0] + down, cursor.cell[1] + right]));
    if (!draws) return this.moveTo(next);
    this.#stroke ??= { start: this.#workshop.draft, path: [cursor], erases: false };
    this.extend([next]);
  }

  press(spot: Spot, erases = false): void {
    this.moveTo(spot);
    this.#stroke = { start: this.#workshop.draft, path: [spot], erases };
    this.#apply(this.#stroke);
  }

  extend(spots: readonly Spot[]): void {
    const stroke = this.#stroke;
    if (!stroke) return;
    const { length } = stroke.path;
    for (const spot of spots) {
      if (this.reaches(spot.cell) && !isSameCell(spot.cell, this.#cursor.cell)) stroke.path.push((this.#cursor = spot));
    }
    if (stroke.path.length > length) this.#apply(stroke);
  }

  release(): void {
    if (!this.#stroke) return;
    this.#stroke = undefined;
    this.#workshop.tell(this.#workshop.notice);
  }

  /** Takes back the stroke under way, as when it turns out to be half of a pinch. */
  abandon(): void {
    const stroke = this.#stroke;
    if (stroke) this.#workshop.replace(() => stroke.start, stroke);
    this.release();
  }

  type(key: string): void {
    const { tool, cursor } = this;
    this.release();
    const continues = this.#workshop.history.isWithin(this);
    this.#workshop.edit((draft) => tool?.type?.(draft, cursor, key, continues) ?? draft, this);
  }

  erase(): void {
    this.press(this.cursor, true);
    this.release();
  }

  #apply(stroke: Stroke): void {
    const { tool } = this;
    const { start, path, erases } = stroke;
    if (!tool) return;
    const erased = (): Draft => path.reduce((draft, spot) => tool.erase(draft, spot), start);
    this.#workshop.edit(() => (erases ? erased() : (tool.stroke?.(start, path) ?? start)), stroke);
  }

  #nearest([row, col]: Cell): Cell {
    const [rows, cols] = sizeOf(this.#workshop.draft);
    const [top, bottom, left, right] = (['top', 'bottom', 'left', 'right'] as const).map((side) =>
      Number(this.tool?.sides?.includes(side) ?? false),
    );
    return [clamp(row, 0 - top, rows - 1 + bottom), clamp(col, 0 - left, cols - 1 + right)];
  }
}
