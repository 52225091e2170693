import { toGrid } from '../../codecs/alphabet.js';
import { CLOSED, FREE, PEN_KINDS, type Answer, type Clues, type PenKind } from '../../genres/drawn/data.js';
import { isGiven, isOnEdges } from '../../genres/drawn/floor.js';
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

/** Penpa+'s black and greys, which all count as shading. */
const SHADES = /^#(00|44|99|cc)\1\1$/;

/** The cells whose clues are the same as a mark of this pen, which makes these tokens. */
function givenPlaces({ texts, symbols, drawings }: Drawing, kind: PenKind, tokens: string[]): Point[] {
  if (kind === 'digits') return texts.filter(isGiven).map(({ at }) => at);
  if (kind === 'shading') {
    const cells = drawings.flatMap((one) => (one.type === 'fill' && SHADES.test(one.colour) ? one.cells : []));
    return cells.map(([row, col]) => [col + 0.5, row + 0.5]);
  }
  const patterns = GIVEN_SYMBOLS.filter(([mark]) => tokens.some((token) => mark.test(token)));
  const alike = symbols.filter(({ name, variant }) => patterns.some(([, clue]) => clue.test(`${name} ${variant}`)));
  return alike.map(({ at }) => at);
}

/** The steps of the setter's lines that run from centre to centre. */
function stepsThroughCells({ drawings }: Drawing): Point[] {
  const isCentre = (point: Point): boolean => point.every((along) => Math.abs(along % 1) === 0.5);
  return drawings.flatMap((one) =>
    one.type === 'line' && !one.plane && one.points?.every(isCentre) ? stepsAlong(one.points) : [],
  );
}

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
      const own = marks.flatMap((mark) => (mark?.kind === kind ? mark : []));
      const part = this.#part(kind, own);
      return part ? [[kind, part]] : [];
    });
    return parts.length > 0 ? Object.fromEntries(parts) : undefined;
  }

  #part(kind: PenKind, marks: NonNullable<Mark>[]): Answer[PenKind] {
    const board = this.#board;
    const onEdges = isOnEdges(kind);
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
      if (!isOnEdges(kind)) return new Set(cells);
      const edges = [...edgesOf(board, cells)].filter(([, isOutline]) => kind === 'borders' || !isOutline);
      return new Set(edges.map(([edge]) => edge));
    };
    const grid = within(gridCells(this.#drawing));
    return marked.every((position) => grid.has(position)) ? grid : new Set([...within(board.all('cells')), ...marked]);
  }

  /** Where the clues already have such a mark, so that the solver need not make it. */
  #givens(kind: PenKind, tokens: Map<Position, string>): Map<Position, string> {
    if (isOnEdges(kind)) return new Map(this.#freeEdges(kind, tokens).map((edge) => [edge, FREE]));
    const places = givenPlaces(this.#drawing, kind, [...tokens.values()]);
    return new Map(this.#positionsAt(places).map((cell) => [cell, CLOSED]));
  }

  #freeEdges(kind: PenKind, tokens: Map<Position, string>): Position[] {
    const given = kind === 'lines' ? this.#positionsAt(stepsThroughCells(this.#drawing)) : this.#givenBorders();
    // An answer that retraces any of them was made with all of them counting.
    const free = given.some((edge) => tokens.has(edge)) ? [] : given;
    // A line that leaves the board cannot be dragged.
    const leaves = (edge: Position): boolean => kind === 'lines' && this.#board.cellsBeside(edge).length < 2;
    return [...free, ...[...tokens.keys()].filter(leaves)];
  }

  #givenBorders(): Position[] {
    const { drawings, frame } = this.#drawing;
    const edges = frame ? [...edgesOf(this.#board, gridCells(this.#drawing))] : [];
    const outline = edges.filter(([, isOutline]) => isOutline).map(([edge]) => edge);
    return [...borderEdges(this.#board, drawings), ...outline];
  }

  #positionsAt(places: readonly Point[]): Position[] {
    return places.flatMap((at) => positionAt(this.#board, at) ?? []);
  }
}
