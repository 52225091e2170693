import { DIRECTIONS, LAYERS, cellName } from './coord.js';
import type { Coord, Layer, Point, Position, Offset } from './coord.js';
import { checkSize } from './limits.js';
import { t, type Text } from './phrase.js';

/** Floor takes a mark, a wall blocks sight, a hole is absent and lets sight pass, a label is only drawn. */
export type Material = 'hole' | 'floor' | 'wall' | 'label';

const MATERIALS: readonly Material[] = ['hole', 'floor', 'wall', 'label'];
const FLOOR = MATERIALS.indexOf('floor');

/** A rectangle of cells. */
export interface Window {
  top: number;
  left: number;
  rows: number;
  cols: number;
}

export function range(length: number, from = 0): number[] {
  const numbers: number[] = [];
  for (let index = 0; index < length; index++) numbers.push(from + index);
  return numbers;
}

/**
 * The positions of all four layers and what each is made of. Cells come first, so a cell's position is
 * `row * cols + col`. A new board's cells are labels and the rest are holes, until a genre lays its floor.
 */
export class Board {
  readonly rows: number;
  readonly cols: number;
  /** How many positions there are, over all layers. */
  readonly size: number;
  /** The values that each position may take. Both are 0 where there is no floor. */
  readonly lowest: Int16Array;
  readonly highest: Int16Array;
  /** The board with margins that this one is the middle of. Marks that were made on that one are read too. */
  cutFrom?: Window & { whole: Board };
  readonly #materials: Uint8Array;
  readonly #starts: Record<Layer, Position>;

  constructor(rows: number, cols: number) {
    checkSize(rows, cols);
    this.rows = rows;
    this.cols = cols;
    const edgesH = rows * cols;
    const edgesV = edgesH + (rows + 1) * cols;
    const corners = edgesV + rows * (cols + 1);
    this.#starts = { cells: 0, edgesH, edgesV, corners };
    this.size = corners + (rows + 1) * (cols + 1);
    this.lowest = new Int16Array(this.size);
    this.highest = new Int16Array(this.size);
    this.#materials = new Uint8Array(this.size).fill(MATERIALS.indexOf('label'), 0, edgesH);
  }

  setFloor(positions: Iterable<Position>, lowest = 0, highest = 1): this {
    for (const position of positions) {
      this.#materials[position] = FLOOR;
      this.lowest[position] = lowest;
      this.highest[position] = highest;
    }
    return this;
  }

  setMaterial(position: Position, material: Exclude<Material, 'floor'>): void {
    this.#materials[position] = MATERIALS.indexOf(material);
    this.lowest[position] = this.highest[position] = 0;
  }

  material(position: Position): Material {
    return MATERIALS[this.#materials[position]];
  }

  isFloor(position: Position): boolean {
    return this.#materials[position] === FLOOR;
  }

  hasFloor(layer: Layer): boolean {
    return this.#materials.subarray(this.#starts[layer], this.#endOf(layer)).includes(FLOOR);
  }

  heightOf(layer: Layer): number {
    return layer === 'edgesH' || layer === 'corners' ? this.rows + 1 : this.rows;
  }

  widthOf(layer: Layer): number {
    return layer === 'edgesV' || layer === 'corners' ? this.cols + 1 : this.cols;
  }

  contains(row: number, col: number, layer: Layer = 'cells'): boolean {
    return row >= 0 && col >= 0 && row < this.heightOf(layer) && col < this.widthOf(layer);
  }

  position(layer: Layer, row: number, col: number): Position {
    return this.#starts[layer] + row * this.widthOf(layer) + col;
  }

  cell(row: number, col: number): Position {
    return row * this.cols + col;
  }

  layerOf(position: Position): Layer {
    const { edgesH, edgesV, corners } = this.#starts;
    if (position < edgesH) return 'cells';
    if (position < edgesV) return 'edgesH';
    return position < corners ? 'edgesV' : 'corners';
  }

  coord(position: Position): Coord {
    const layer = this.layerOf(position);
    const index = position - this.#starts[layer];
    const width = this.widthOf(layer);
    return { layer, row: Math.floor(index / width), col: index % width };
  }

  centre(position: Position): Point {
    const { layer, row, col } = this.coord(position);
    return [col + (this.widthOf(layer) > this.cols ? 0 : 0.5), row + (this.heightOf(layer) > this.rows ? 0 : 0.5)];
  }

  /** Every position of the layers, whatever its material. */
  all(...layers: Layer[]): Position[] {
    const lists = layers.map((layer) => range(this.#endOf(layer) - this.#starts[layer], this.#starts[layer]));
    return lists.reduce((joined, list) => joined.concat(list));
  }

  /** The floor of the given layers, or of the whole board. */
  floor(...layers: Layer[]): Position[] {
    const floor: Position[] = [];
    for (const layer of layers.length > 0 ? layers : LAYERS) {
      const end = this.#endOf(layer);
      for (let position = this.#starts[layer]; position < end; position++) {
        if (this.isFloor(position)) floor.push(position);
      }
    }
    return floor;
  }

  row(row: number): Position[] {
    return range(this.cols, row * this.cols);
  }

  column(col: number): Position[] {
    return range(this.rows).map((row) => this.cell(row, col));
  }

  /** The cells of a rectangle in reading order. */
  block(top: number, left: number, height: number, width: number): Position[] {
    return range(height * width).map((index) => this.cell(top + Math.floor(index / width), left + (index % width)));
  }

  /** The cell a step away, unless that is off the board. */
  step(cell: Position, step: Offset): Position | undefined {
    const row = Math.floor(cell / this.cols) + step[0];
    const col = (cell % this.cols) + step[1];
    return row >= 0 && col >= 0 && row < this.rows && col < this.cols ? this.cell(row, col) : undefined;
  }

  neighbours(cell: Position, steps: readonly Offset[] = DIRECTIONS): Position[] {
    const found: Position[] = [];
    for (const step of steps) {
      const next = this.step(cell, step);
      if (next !== undefined) found.push(next);
    }
    return found;
  }

  /** The cells from beside `cell` to the rim. */
  ray(cell: Position, step: Offset): Position[] {
    const cells: Position[] = [];
    for (let next = this.step(cell, step); next !== undefined; next = this.step(next, step)) cells.push(next);
    return cells;
  }

  /** A cell's four edges, in the order of `DIRECTIONS`. */
  edgesAround(cell: Position): Position[] {
    const above = this.#starts.edgesH + cell;
    const left = this.#starts.edgesV + cell + Math.floor(cell / this.cols);
    return [above, left + 1, above + this.cols, left];
  }

  /** The cells on the two sides of an edge; one at the rim. */
  cellsBeside(edge: Position): Position[] {
    const { layer, row, col } = this.coord(edge);
    const [rowBefore, colBefore] = layer === 'edgesH' ? [row - 1, col] : [row, col - 1];
    const cells = this.contains(rowBefore, colBefore) ? [this.cell(rowBefore, colBefore)] : [];
    if (this.contains(row, col)) cells.push(this.cell(row, col));
    return cells;
  }

  /** The two corners that an edge joins. */
  endsOf(edge: Position): Position[] {
    const { layer, row, col } = this.coord(edge);
    const first = this.position('corners', row, col);
    return [first, first + (layer === 'edgesH' ? 1 : this.cols + 1)];
  }

  /** The edges between two cells, which a line through cell centres can cross. */
  innerEdges(): Position[] {
    return this.all('edgesH', 'edgesV').filter((edge) => this.cellsBeside(edge).length === 2);
  }

  name(position: Position): Text {
    const { layer, row, col } = this.coord(position);
    const [below, right] = [row === this.rows, col === this.cols];
    const cell = cellName(below ? row - 1 : row, right ? col - 1 : col);
    if (layer === 'cells') return cell;
    if (layer === 'edgesH') return below ? t`the edge below ${cell}` : t`the edge above ${cell}`;
    if (layer === 'edgesV') return right ? t`the edge right of ${cell}` : t`the edge left of ${cell}`;
    if (below) return right ? t`the bottom right corner of ${cell}` : t`the bottom left corner of ${cell}`;
    return right ? t`the top right corner of ${cell}` : t`the top left corner of ${cell}`;
  }

  #endOf(layer: Layer): Position {
    return this.#starts[layer] + this.heightOf(layer) * this.widthOf(layer);
  }
}

/** The position on another board that lies some rows down and columns to the right, if there is one. */
export function moveBetween(
  from: Board,
  position: Position,
  to: Board,
  down: number,
  right: number,
): Position | undefined {
  const { layer, row, col } = from.coord(position);
  return to.contains(row + down, col + right, layer) ? to.position(layer, row + down, col + right) : undefined;
}
