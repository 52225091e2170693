import { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Drawing, LabelLook } from '../../model/look.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { Pane } from '../../model/puzzle.js';
import type { Category, Item } from './categories.js';
import type { Pair } from './clues.js';

const NAME_SIZE = 0.48;
/** The most room that the names of items get, in cells. */
const MAX_NAME_WIDTH = 4;

/** One grid for every two categories. The first category heads the top band of rows, and the second the left columns. */
export class Staircase {
  readonly board: Board;
  /** For each cell of the floor, the item of its row and that of its column. */
  readonly pairs = new Map<Position, Pair>();
  readonly #categories: readonly Category[];
  readonly #down: Category[];
  readonly #across: Category[];
  readonly #size: number;

  constructor(categories: readonly Category[]) {
    this.#categories = categories;
    this.#down = [categories[0], ...categories.slice(2).reverse()];
    this.#across = categories.slice(1);
    this.#size = categories[0].items.length;
    const [rows, cols] = [this.#down, this.#across].map((side) => side.flatMap(({ items }) => items));
    const board = (this.board = new Board(rows.length, cols.length));
    for (const cell of board.all('cells')) {
      const { row, col } = board.coord(cell);
      const band = Math.floor(row / this.#size) + Math.floor(col / this.#size);
      if (band < this.#across.length) this.pairs.set(cell, [rows[row], cols[col]]);
      else board.setMaterial(cell, 'hole');
    }
    board.setFloor(this.pairs.keys());
  }

  /** The cell where two items of different categories meet. */
  cellOf(a: Item, b: Item): Position {
    const [low, high] = a.id < b.id ? [a, b] : [b, a];
    const [down, across] = low.category.index === 0 ? [low, high] : [high, low];
    const row = this.#down.indexOf(down.category) * this.#size + down.index;
    return this.board.cell(row, across.id - this.#size);
  }

  /** The ticks that follow from other ticks, and the crosses that ticks leave no doubt about. */
  withAutoMarks(values: Values): Values {
    const groups = new DisjointSets(this.#categories.length * this.#size);
    // For each group of items that go together, a bit for every category in it.
    const held = this.#categories.flatMap(({ items, index }) => items.map(() => 1 << index));
    const heldWith = (item: Item): number => held[groups.find(item.id)];
    for (const [cell, [a, b]] of this.pairs) {
      // A tick that clashes is not followed up, so that one slip shows as one conflict.
      if (values[cell] !== 1 || heldWith(a) & heldWith(b)) continue;
      const both = heldWith(a) | heldWith(b);
      groups.join(a.id, b.id);
      held[groups.find(a.id)] = both;
    }
    const extended = values.slice();
    for (const [cell, [a, b]] of this.pairs) {
      if (values[cell] !== UNDECIDED || !(heldWith(a) & heldWith(b))) continue;
      extended[cell] = Number(groups.find(a.id) === groups.find(b.id));
    }
    return extended;
  }

  answerTable(values: Values): string[][] {
    const marks = this.withAutoMarks(values);
    const partners = (item: Item): string[] =>
      this.#across.map(({ items }) =>
        items
          .filter((other) => marks[this.cellOf(item, other)] === 1)
          .map(({ name }) => name)
          .join(' / '),
      );
    return [
      this.#categories.map(({ name }) => name),
      ...this.#categories[0].items.map((item) => [item.name, ...partners(item)]),
    ];
  }

  /** The grid of each two categories. */
  panes(): Pane[] {
    const corners = [...this.pairs].filter(([, pair]) => pair.every(({ index }) => index === 0));
    return corners.map(([cell, [down, across]]) => {
      const { row, col } = this.board.coord(cell);
      const name = `${down.category.name} × ${across.category.name}`;
      return { name, region: this.board.block(row, col, this.#size, this.#size) };
    });
  }

  drawings(): Drawing[] {
    const { board } = this;
    const region = board.floor();
    const borders = this.panes().map((pane): Drawing => ({ region: pane.region, looks: [{ type: 'border' }] }));
    const autoMarks: Drawing = {
      region,
      liveLooks: (values) => {
        const marks = this.withAutoMarks(values);
        return region
          .filter((cell) => marks[cell] !== values[cell])
          .map((cell) => ({ type: 'glyph', glyph: marks[cell] ? 'tick' : 'cross', at: board.centre(cell), dim: true }));
      },
    };
    return [...borders, this.#names(this.#down, 'left'), this.#names(this.#across, 'top'), autoMarks];
  }

  #names(side: readonly Category[], pinned: 'top' | 'left'): Drawing {
    const size = this.#size;
    const isTop = pinned === 'top';
    const longest = Math.max(...side.flatMap(({ items }) => items.map(({ name }) => name.length)));
    const maxWidth = Math.min(MAX_NAME_WIDTH, (0.6 * longest + 0.4) * NAME_SIZE);
    const label = (text: string, along: number, away: number): LabelLook => ({
      type: 'label',
      text,
      at: isTop ? [along, -away] : [-away, along],
      size: NAME_SIZE,
    });
    const looks = side.flatMap(({ name, items }, band): LabelLook[] => [
      { ...label(name, (band + 0.5) * size, maxWidth + 0.6), maxWidth: size - 0.2, bold: true, angle: isTop ? 0 : -90 },
      ...items.map((item): LabelLook => ({
        ...label(item.name, band * size + item.index + 0.5, 0.2),
        maxWidth,
        anchor: isTop ? 'start' : 'end',
        angle: isTop ? -90 : 0,
      })),
    ]);
    return { region: [], pinned, looks };
  }
}
