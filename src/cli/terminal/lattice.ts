import { range } from '../../model/board.js';

/** A place in half cells: corners are even both ways, and the centre of cell (r, c) is `[2c + 1, 2r + 1]`. */
export type Spot = readonly [x: number, y: number];

export type Stroke = 'light' | 'heavy' | 'dashed' | 'double';

/** Indexed by the ways out: 1 north, 2 east, 4 south, 8 west. */
const JUNCTIONS: Record<Stroke, string> = {
  light: ' ╵╶└╷│┌├╴┘─┴┐┤┬┼',
  heavy: ' ╹╺┗╻┃┏┣╸┛━┻┓┫┳╋',
  dashed: ' ╹╺┗╻╏┏┣╸┛╍┻┓┫┳╋',
  double: ' ║═╚║║╔╠═╝═╩╗╣╦╬',
};

const WEAKEST_FIRST: readonly Stroke[] = ['light', 'dashed', 'heavy', 'double'];
const [NORTH, EAST, SOUTH, WEST] = [0, 1, 2, 3];
const ACROSS = (1 << EAST) | (1 << WEST);
const NARROWEST_CELL = 3;

interface Content {
  text?: string;
  /** What the rest of its width is filled with. */
  filler?: string;
  ways: (Stroke | undefined)[];
}

function junction(ways: Content['ways']): string {
  const stroke = WEAKEST_FIRST.findLast((known) => ways.includes(known));
  const mask = ways.reduce((bits, way, index) => bits | (way ? 1 << index : 0), 0);
  return stroke ? JUNCTIONS[stroke][mask] : '';
}

function padded({ text, filler, ways }: Content, width: number): string {
  const middle = text ?? junction(ways);
  const spare = Math.max(0, width - middle.length);
  const side = (way: number): string => filler ?? (ways[way] ? JUNCTIONS[ways[way]][ACROSS] : ' ');
  return side(WEST).repeat(Math.ceil(spare / 2)) + middle + side(EAST).repeat(Math.floor(spare / 2));
}

/** Text and box-drawing lines on the half cells of a board. Rows and columns between cells appear only where used. */
export class Lattice {
  readonly #contents: (Content | undefined)[][];
  readonly #width: number;

  constructor(rows: number, cols: number) {
    this.#width = 2 * cols + 1;
    this.#contents = range(2 * rows + 1).map(() => []);
  }

  /** A box-drawing character, such as a pipe, reaches out to the sides of its spot. */
  write(spot: Spot, text: string, filler?: string): void {
    const content = Object.assign(this.#at(spot), { text, filler });
    const mask = text.length === 1 ? Math.max(0, JUNCTIONS.light.indexOf(text)) : 0;
    for (const way of [EAST, WEST]) if (mask & (1 << way)) content.ways[way] = 'light';
  }

  /** Draws a straight line from one spot to another, to its right or below. */
  join([fromX, fromY]: Spot, [toX, toY]: Spot, stroke: Stroke): void {
    const [out, back] = fromY === toY ? [EAST, WEST] : [SOUTH, NORTH];
    for (let [x, y] = [fromX, fromY]; x < toX || y < toY;) {
      this.#at([x, y]).ways[out] = stroke;
      this.#at(out === EAST ? [++x, y] : [x, ++y]).ways[back] = stroke;
    }
  }

  hasLine([x, y]: Spot): boolean {
    return !!this.#contents[y][x]?.ways.length;
  }

  /** The picture, with lists of clues outside each row and column, in reading order. */
  lines(outside: Record<'top' | 'bottom' | 'left' | 'right', string[][]>): string[] {
    const widths = this.#widths([outside.top, outside.bottom].flat(2));
    const lineOf = (contents: (Content | undefined)[]): string =>
      widths.map((width, x) => padded(contents[x] ?? { ways: [] }, width)).join('');
    const beside = (lists: string[][], y: number): string => lists[(y - 1) / 2]?.join(' ') ?? '';
    const margin = Math.max(0, ...outside.left.flatMap((clues) => clues.join(' ').length + 1));

    const stack = (lists: string[][], hangsDown: boolean): string[] => {
      const depth = Math.max(0, ...lists.flatMap((clues) => clues.length));
      return range(depth).map((level) => {
        const clues = widths.map((_, x) => lists[(x - 1) / 2] ?? []);
        const texts = clues.map((list) => list[hangsDown ? level : level - depth + list.length]);
        return ' '.repeat(margin) + lineOf(texts.map((text) => ({ text, ways: [] })));
      });
    };
    const body = this.#contents.flatMap((contents, y) => {
      if (y % 2 === 0 && contents.length === 0) return [];
      const left = margin > 0 ? `${beside(outside.left, y)} `.padStart(margin) : '';
      return `${left}${lineOf(contents)} ${beside(outside.right, y)}`;
    });
    return [...stack(outside.top, false), ...body, ...stack(outside.bottom, true)].map((line) => line.trimEnd());
  }

  #widths(outsideTexts: string[]): number[] {
    const widths = range(this.#width).fill(0);
    for (const contents of this.#contents) {
      contents.forEach((content, x) => (widths[x] = Math.max(widths[x], 1, content?.text?.length ?? 0)));
    }
    // Where nothing parts the cells, the widest text needs a space beside it.
    const gap = widths.some((width, x) => x % 2 === 0 && width === 0) ? 1 : 0;
    const texts = [...widths.filter((_, x) => x % 2), ...outsideTexts.map((text) => text.length)];
    const cell = texts.reduce((widest, width) => Math.max(widest, width + gap), NARROWEST_CELL);
    return widths.map((width, x) => (x % 2 ? cell : width));
  }

  #at([x, y]: Spot): Content {
    return (this.#contents[y][x] ??= { ways: [] });
  }
}
