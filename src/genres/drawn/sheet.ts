import { toGrid } from '../../codecs/alphabet.js';
import { range, type Board, type Window } from '../../model/board.js';
import type { Point, Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Feature, Sheet, SheetCell, Side } from '../shared/adoption.js';
import type { Decoration } from '../shared/drawings.js';
import type { Clues, SymbolClue, TextClue } from './data.js';
import { borderEdges, gridCells } from './grid.js';
import { WAYS } from './marks.js';
import { isDark } from './picture.js';

const isNumber = (text: string): boolean => /^(\d+|\?)$/.test(text);

/** Inequality signs that are typed, by the quarter turns from the right to where the tip points. */
const TYPED_SIGNS = ['>', '∨v', '<', '∧^'];
/** Battleships' tokens for Penpa+'s pieces of ships, and the ways of its arrows along a cell's sides. */
const SHIP_PIECES = 'omwnesxx';
const SIDE_ARROWS = 'eswnwnes';

function windowOf(board: Board, clues: Clues): Window {
  const coords = gridCells(clues).map((cell) => board.coord(cell));
  const span = (axis: 'row' | 'col'): number[] => [...new Set(coords.map((coord) => coord[axis]))];
  const [top, left] = [Math.min(...span('row')), Math.min(...span('col'))];
  return { top, left, rows: Math.max(...span('row')) - top + 1, cols: Math.max(...span('col')) - left + 1 };
}

/** Reads a drawing as clues in the cells of its grid, which must have at least one. Its lines must all be borders. */
export class SheetReader implements Omit<Sheet, 'markCount'> {
  readonly window: Window;
  readonly rows: number;
  readonly cols: number;
  /** `other` is anything that no genre reads. */
  readonly features = new Set<Feature | 'other'>();
  /** What stands beside the grid and is no clue, such as a title. */
  readonly captions: Pick<Clues, 'texts' | 'symbols'> = { texts: [], symbols: [] };
  readonly #cells: SheetCell[];
  readonly #points = new Map<string, string>();
  readonly #rooms: DisjointSets;
  readonly #outside: Record<Side, TextClue[]> = { top: [], bottom: [], left: [], right: [] };

  constructor(board: Board, clues: Clues) {
    const { top, left, rows, cols } = (this.window = windowOf(board, clues));
    [this.rows, this.cols] = [rows, cols];
    const inner = board.block(top, left, rows, cols);
    this.#cells = inner.map(() => ({ text: '', corners: ['', '', '', ''] }));
    const present = new Set(gridCells(clues));
    inner.forEach((cell, index) => present.has(cell) || this.#note(this.#cells[index], 'hole', { hole: true }));
    for (const clue of clues.texts) this.#readText(clue);
    for (const clue of clues.symbols) this.#readSymbol(clue);
    for (const drawn of clues.drawings) this.#readDrawing(drawn);
    // A lone number is a remark, such as how many stars a row has.
    const outside = Object.values(this.#outside).flat();
    if (outside.length > 1) this.features.add('outside');
    else this.captions.texts.push(...Object.values(this.#outside).flatMap((side) => side.splice(0)));

    this.#rooms = new DisjointSets(inner.length);
    this.#readBorders(board, inner, borderEdges(board, clues.drawings));
  }

  grid(tokenOf: (cell: SheetCell) => string): string[][] {
    return toGrid(this.#cells.map(tokenOf), this.cols);
  }

  points(): string[][] {
    const { top, left, rows, cols } = this.window;
    return range(rows + 1, top).map((y) => range(cols + 1, left).map((x) => this.#points.get(`${x},${y}`) ?? ''));
  }

  mentions(number: number): boolean {
    return this.captions.texts.some(({ text }) => text.split(/\D+/).includes(String(number)));
  }

  rooms(): number[][] {
    return toGrid(
      range(this.#cells.length).map((cell) => this.#rooms.find(cell)),
      this.cols,
    );
  }

  outside(side: Side): string[] {
    const [along, first, count] =
      side === 'top' || side === 'bottom' ? [0, this.window.left, this.cols] : [1, this.window.top, this.rows];
    const clues = this.#outside[side].toSorted((a, b) => a.at[1 - along] - b.at[1 - along]);
    return range(count, first).map((line) =>
      clues.flatMap(({ at, text }) => (Math.floor(at[along]) === line ? text.trim() : [])).join(' '),
    );
  }

  lettersBeside(side: Side): string[] {
    const { top, left, rows, cols } = this.window;
    const beyond = { top: top - 1, bottom: top + rows, left: left - 1, right: left + cols }[side];
    const isAcross = side === 'top' || side === 'bottom';
    const places = isAcross ? range(cols, left).map((x) => [x, beyond]) : range(rows, top).map((y) => [beyond, y]);
    const letters = this.captions.texts.filter(({ text }) => /^[A-Z]$/.test(text));
    return places.map(([x, y]) => letters.find(({ at }) => at[0] === x + 0.5 && at[1] === y + 0.5)?.text ?? '');
  }

  /** A sign on the edge between two cells, whose tip is turned clockwise from the right. */
  #readInequality([x, y]: Point, quarters: number): void {
    const sign = quarters < 2 ? '>' : '<';
    if (quarters % 2) this.#note(this.#cellAt([x, y - 0.5]), 'inequality', { toBelow: sign });
    else this.#note(this.#cellAt([x - 0.5, y]), 'inequality', { toRight: sign });
  }

  #readBorders(board: Board, inner: Region, borders: ReadonlySet<Position>): void {
    const joinAcross = (edge: Position, cell: number, other: number): void => {
      if (borders.has(edge)) this.features.add('room');
      else this.#rooms.join(cell, other);
    };
    inner.forEach((cell, index) => {
      const [above, , , before] = board.edgesAround(cell);
      if (index >= this.cols) joinAcross(above, index, index - this.cols);
      if (index % this.cols > 0) joinAcross(before, index, index - 1);
    });
  }

  #note(cell: SheetCell | undefined, feature: Feature, content: Partial<SheetCell>): void {
    this.features.add(cell ? feature : 'other');
    if (cell) Object.assign(cell, content);
  }

  #sidesOf([x, y]: Point): Side[] {
    const { top, left, rows, cols } = this.window;
    const beyond = { top: y < top, bottom: y > top + rows, left: x < left, right: x > left + cols };
    return (Object.keys(beyond) as Side[]).filter((side) => beyond[side]);
  }

  /** The cell whose middle is exactly there. */
  #cellAt(at: Point): SheetCell | undefined {
    const [col, row] = [at[0] - 0.5 - this.window.left, at[1] - 0.5 - this.window.top];
    const isInside = Number.isInteger(row) && Number.isInteger(col) && this.#sidesOf(at).length === 0;
    return isInside ? this.#cells[row * this.cols + col] : undefined;
  }

  #readText(clue: TextClue): void {
    const { at, size, disc, arrow } = clue;
    const text = clue.text.trim();
    const sides = this.#sidesOf(at);
    const quarters = TYPED_SIGNS.findIndex((signs) => [...signs].includes(text));
    const isOnEdge = sides.length === 0 && at.filter(Number.isInteger).length === 1;
    if (isOnEdge && quarters >= 0 && !clue.angle) return this.#readInequality(at, quarters);
    if (sides.length === 1 && isNumber(text) && size !== 'caption' && !disc && arrow === undefined) {
      this.#outside[sides[0]].push(clue);
    } else if (sides.length > 0) this.captions.texts.push(clue);
    else if (size === 'corner') this.#readCorner(at, text);
    else if (at.every(Number.isInteger) && isNumber(text) && arrow === undefined) {
      this.features.add('point');
      this.#points.set(String(at), text);
    } else {
      const cell = this.#cellAt(at);
      if (text) this.#note(cell, isNumber(text) ? 'number' : 'letter', { text });
      if (arrow !== undefined) this.#note(cell, 'arrow', { arrow: WAYS.at(arrow / 45) });
      if (disc === 'white' || disc === 'black') this.#note(cell, 'circle', { circle: disc });
    }
  }

  #readCorner([x, y]: Point, text: string): void {
    const cell = this.#cellAt([Math.floor(x) + 0.5, Math.floor(y) + 0.5]);
    const corner = Math.round(x % 1) + 2 * Math.round(y % 1);
    this.#note(cell, 'corner', { corners: cell?.corners.with(corner, text) });
  }

  #readSymbol(clue: SymbolClue): void {
    const { name, variant = 0, parts = [], at, colour, angle, mirrored } = clue;
    const cell = colour ? undefined : this.#cellAt(at);
    const kind = `${name} ${variant}`;
    const isSideArrow = name === 'arrow_fouredge_B' && parts.length === 1 && !angle && !mirrored;
    const isShip = /^battleship_\w [1-8]$/.test(kind) && !angle && !mirrored;
    const isOutside = this.#sidesOf(at).length > 0;
    // Ships beside the grid show the fleet, which the genre draws itself.
    if (isOutside && isShip) this.features.add('ship');
    else if (isOutside) this.captions.symbols.push(clue);
    else if (isShip) this.#note(cell, 'ship', { ship: SHIP_PIECES[variant - 1] });
    else if (isSideArrow) this.#note(cell, 'arrow', { arrow: SIDE_ARROWS[parts[0]] });
    else if (/^circle_(SS?|M) [128]$/.test(kind) && !colour && !(cell && name === 'circle_M'))
      this.#readDot(at, variant === 2);
    else if (/^circle_[LM] [128]$/.test(kind))
      this.#note(cell, 'circle', { circle: variant === 2 ? 'black' : 'white' });
    else if (kind === 'square_LL 2') this.#note(cell, 'dark', { dark: true });
    else if (kind === 'tents 1') this.#note(cell, 'tree', { tree: true });
    else if (/^inequality [1-8]$/.test(kind) && !angle && !mirrored) this.#readInequality(at, (variant + 1) % 4);
    else if (name === 'kakuro') this.#note(cell, 'block', { block: true });
    else this.features.add('other');
  }

  #readDot([x, y]: Point, isBlack: boolean): void {
    const [right, down] = [x, y].map((along) => (Number.isInteger(along) ? 1 : 0));
    const cell = this.#cellAt([x - right / 2, y - down / 2]);
    this.#note(cell?.dot ? undefined : cell, 'dot', { dot: `${2 * down + right}${isBlack ? 'b' : ''}` });
  }

  #readDrawing(drawn: Decoration): void {
    if (drawn.type !== 'fill') return;
    const feature = isDark(drawn.colour) ? 'dark' : 'tint';
    for (const [row, col] of drawn.cells)
      this.#note(this.#cellAt([col + 0.5, row + 0.5]), feature, { [feature]: true });
  }
}
