import { toGrid } from '../../codecs/alphabet.js';
import { CLOSED, FREE, PEN_KINDS, type Answer, type Clues, type PenKind } from '../../genres/drawn/data.js';
import { isGiven } from '../../genres/drawn/floor.js';
import { positionAt, stepsAlong } from '../../genres/drawn/geometry.js';
import { borderEdges, checkLineLength, edgesOf, gridCells } from '../../genres/drawn/grid.js';
import { Board } from '../../model/board.js';
import type { Point, Position } from '../../model/coord.js';
import type { Mark } from './answer-marks.js';

type Drawing = Omit<Clues, 'answers' | 'partlyChecked'>;

/** Two marks in one cell that are one mark of ours. */
const BOTH = /^(bar|slant)-/;

/** The symbols among the clues that are the same as a mark. */
const GIVEN_SYMBOLS: [mark: RegExp, clue: RegExp][] = [
  [/^(black|white)$/, /^circle_[LM] [128]$/],
  [/^ship$/, /^battleship_\w\+? [1-6]$/],
  [/^star$/, /^star [1-3]$/],
  [/^arrow/, /^arrow_S /],
];

/** Lays Penpa+'s answers out on the board, with the positions that each pen can mark. */
export class AnswerWriter {
  /** Some mark had no place on the board. */
  isPartial = false;
  readonly #board: Board;
  readonly #drawing: Drawing;

  constructor(drawing: Drawing) {
    checkLineLength(drawing.drawings);
    this.#drawing = drawing;
    this.#board = new Board(drawing.grid.length, drawing.grid[0].length);
  }

  /** Undefined if it asks for nothing. */
  write(marks: readonly Mark[]): Answer | undefined {
    if (marks.includes(undefined)) this.isPartial = true;
    const parts = PEN_KINDS.flatMap((kind) => {
      const part = this.#part(
        kind,
        marks.flatMap((mark) => (mark?.kind === kind ? mark : [])),
      );
      return part ? [[kind, part]] : [];
    });
    return parts.length > 0 ? Object.fromEntries(parts) : undefined;
  }

  #part(kind: PenKind, marks: NonNullable<Mark>[]): Answer[PenKind] {
    const board = this.#board;
    const onEdges = kind === 'lines' || kind === 'borders';
    const tokens = new Map<Position, string>();
    for (const { at, token } of marks) {
      const position = positionAt(board, at);
      const layer = position === undefined ? 'corners' : board.layerOf(position);
      if (position === undefined || layer === 'corners' || onEdges === (layer === 'cells')) this.isPartial = true;
      else tokens.set(position, tokens.has(position) && BOTH.test(token) ? `${BOTH.exec(token)?.[0]}both` : token);
    }
    const givens = this.#givens(kind, tokens);
    const reach = this.#reach(kind, [...tokens.keys()]);
    for (const [position, token] of givens) if (reach.has(position)) tokens.set(position, token);
    if ([...tokens.keys()].every((position) => givens.has(position))) return undefined;

    const tokenAt = (position: Position): string => tokens.get(position) ?? (reach.has(position) ? '' : CLOSED);
    if (!onEdges) return toGrid(board.all('cells').map(tokenAt), board.cols);
    const rows = (layer: 'edgesH' | 'edgesV'): string[] =>
      toGrid(
        board.all(layer).map((edge) => tokenAt(edge) || '.'),
        board.widthOf(layer),
      ).map((row) => row.join(''));
    return { edgesH: rows('edgesH'), edgesV: rows('edgesV') };
  }

  /** The grid. If the answer strays from it, the margins too, and all of them, so as not to tell where. */
  #reach(kind: PenKind, marked: Position[]): Set<Position> {
    const board = this.#board;
    const within = (cells: Position[]): Set<Position> => {
      if (kind !== 'lines' && kind !== 'borders') return new Set(cells);
      const edges = [...edgesOf(board, cells)].filter(([, isOutline]) => kind === 'borders' || !isOutline);
      return new Set(edges.map(([edge]) => edge));
    };
    const grid = within(gridCells(this.#drawing));
    return marked.every((position) => grid.has(position)) ? grid : new Set([...within(board.all('cells')), ...marked]);
  }

  /** Where the clues already have such a mark, so that the solver need not make it. */
  #givens(kind: PenKind, tokens: Map<Position, string>): Map<Position, string> {
    const board = this.#board;
    const { texts, symbols, drawings, frame } = this.#drawing;
    const all = (places: Point[], token: string): Map<Position, string> =>
      new Map(places.flatMap((at) => positionAt(board, at) ?? []).map((position) => [position, token]));
    if (kind === 'digits')
      return all(
        texts.filter(isGiven).map(({ at }) => at),
        CLOSED,
      );
    if (kind === 'shading') {
      const cells = drawings.flatMap((one) =>
        one.type === 'fill' && /^#(00|44|99|cc)\1\1$/.test(one.colour) ? one.cells : [],
      );
      return all(
        cells.map(([row, col]) => [col + 0.5, row + 0.5]),
        CLOSED,
      );
    }
    if (kind === 'symbols') {
      const patterns = GIVEN_SYMBOLS.filter(([mark]) => [...tokens.values()].some((token) => mark.test(token)));
      const alike = symbols.filter(({ name, variant }) => patterns.some(([, clue]) => clue.test(`${name} ${variant}`)));
      return all(
        alike.map(({ at }) => at),
        CLOSED,
      );
    }
    const outline = frame ? [...edgesOf(board, gridCells(this.#drawing))].filter(([, isOutline]) => isOutline) : [];
    const throughCells = drawings.flatMap((one) =>
      one.type === 'line' && !one.plane && one.points?.flat().every((along) => Math.abs(along % 1) === 0.5)
        ? stepsAlong(one.points)
        : [],
    );
    const given =
      kind === 'lines'
        ? [...all(throughCells, FREE).keys()]
        : [...borderEdges(board, drawings), ...outline.map(([edge]) => edge)];
    // An answer that retraces any of them was made with all of them counting.
    const judged = given.some((edge) => tokens.has(edge)) ? [] : given;
    // A line that leaves the board cannot be dragged.
    const leaving = kind === 'lines' ? [...tokens.keys()].filter((edge) => board.cellsBeside(edge).length < 2) : [];
    return new Map([...judged, ...leaving].map((edge) => [edge, FREE]));
  }
}
