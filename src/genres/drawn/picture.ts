import type { Board } from '../../model/board.js';
import { darknessOf } from '../../model/colour.js';
import type { Point } from '../../model/coord.js';
import type { Colour, Drawing, Look, Plane } from '../../model/look.js';
import { toDrawing, type Decoration } from '../shared/drawings.js';
import type { Clues, SymbolClue, TextClue } from './data.js';
import type { Floor } from './floor.js';
import { centreOfCellAt, positionAt } from './geometry.js';
import { cornerDots, gridLooks, ruled } from './grid.js';
import { recoloured, type Piece, type SymbolPainter } from './pieces.js';
import { discOf, drawText } from './texts.js';

type Level = 'low' | 'middle' | 'high';

/** The radius from which a figure lies behind the whole of a digit or another symbol. */
const LARGE = 0.3;

const TRUE_COLOURS: Partial<Record<Colour, Colour>> = { ink: 'black', paper: 'white', '#ffffff': 'white' };
const THEME_COLOURS: Partial<Record<Colour, Colour>> = { black: 'ink', white: 'paper' };

/** Black or dark grey, and opaque. */
export const isDark = (colour: string): boolean => /^#(..)\1\1$/.test(colour) && darknessOf(colour) > 180;

const fillOf = (piece?: Piece): Colour | undefined => (piece && 'fill' in piece ? piece.fill : undefined);

function radiusOf(piece: Piece, [x, y]: Point): number {
  if (piece.type === 'dot') return piece.width / 2;
  const corners = (piece.type === 'line' && piece.points) || [];
  return Math.max(0, ...corners.map((corner) => Math.hypot(corner[0] - x, corner[1] - y)));
}

/** Knows what keeps its colour in the dark theme, as whatever is written on it must do the same. */
class Backdrop {
  readonly #walls = new Set<string>();
  readonly #radii = new Map<string, number>();

  addWall(centre: Point): void {
    this.#walls.add(String(centre));
  }

  /** Lays a clue on top of what is there, and returns it in colours that read there. */
  lay(pieces: Piece[], at: Point, isSmall = false): Piece[] {
    const isCovered = (this.#radii.get(String(at)) ?? 0) >= (isSmall ? 0.1 : LARGE) || this.#isOnWall(at);
    const fill = fillOf(pieces[0]);
    const radius = pieces.length > 0 ? radiusOf(pieces[0], at) : 0;
    if (fill === 'wall' && pieces[0].type === 'line' && pieces[0].points?.length === 4) this.addWall(at);
    else if (fill === 'black' || fill === 'white') this.#radii.set(String(at), radius);
    if (!isCovered) return pieces;
    return pieces.map((piece) => ({
      ...recoloured(piece, (colour) => TRUE_COLOURS[colour] ?? colour),
      exactColours: true,
    }));
  }

  #isOnWall(at: Point): boolean {
    return !at.some(Number.isInteger) && this.#walls.has(String(centreOfCellAt(at)));
  }
}

/** Pencil marks keep clear of small text in a cell's top left corner. */
function reservedCorner(board: Board, { size, at }: TextClue): Look[] {
  const cell = size === 'corner' ? positionAt(board, [at[0] + 0.25, at[1] + 0.25]) : undefined;
  return cell !== undefined && board.layerOf(cell) === 'cells' ? [{ type: 'corner-label', text: '', cell }] : [];
}

/** All that the setter drew, from the bottom up. Only fills lie below the solver's shading. */
export function pictureOf({ board, tools }: Floor, clues: Clues, drawSymbol: SymbolPainter): Drawing[] {
  const { drawings, symbols, texts } = clues;
  const backdrop = new Backdrop();
  const drawn = new Map(symbols.map((clue) => [clue, drawSymbol(clue)?.pieces ?? []]));
  const discs = texts.map((clue) => ({ at: clue.at, pieces: discOf(clue) }));
  const writesInCells = tools.some(({ kind }) => kind === 'digits' || kind === 'symbols');
  const hasBlack = [...drawn.values(), ...discs.map(({ pieces }) => pieces)].some(
    ([first]) => fillOf(first) === 'black',
  );

  /** White needs no telling from black where there is none, and entries read better on paper. */
  const lay = (pieces: Piece[], at: Point): Piece[] => {
    const isInCell = !at.some(Number.isInteger);
    const isPaper =
      writesInCells && isInCell && !hasBlack && fillOf(pieces[0]) === 'white' && radiusOf(pieces[0], at) >= LARGE;
    const onPaper = (colour: Colour): Colour => THEME_COLOURS[colour] ?? colour;
    return backdrop.lay(isPaper ? pieces.map((piece) => recoloured(piece, onPaper)) : pieces, at);
  };
  /** Penpa+'s black lines vanish on a black figure. Ours, which are grey or white, must pass behind it. */
  const levelOf = (clue: SymbolClue): Level => {
    if (clue.over) return 'high';
    return fillOf(drawn.get(clue)?.[0]) === 'black' ? 'middle' : 'low';
  };
  const symbolLooks = (level: Level): Look[] =>
    symbols.flatMap((clue) => (levelOf(clue) === level ? lay(drawn.get(clue) ?? [], clue.at) : []));
  const figures = (looks: Look[], plane: Plane = 'over'): Drawing[] =>
    looks.length > 0 ? [{ region: [], looks: looks.map((look) => ({ ...look, plane })) }] : [];
  const isLow = (one: Decoration): boolean => 'plane' in one && one.plane === 'under';

  const fills = drawings.flatMap((one) => {
    if (one.type !== 'fill') return [];
    if (!isDark(one.colour)) return toDrawing(board, one);
    for (const [row, col] of one.cells) backdrop.addWall([col + 0.5, row + 0.5]);
    return toDrawing(board, { ...one, colour: one.colour === '#000000' ? 'wall' : one.colour, exactColours: true });
  });
  const others = drawings.filter(({ type }) => type !== 'fill');
  // Lines pass behind these, but they must not hide what the solver writes in a cell.
  const high = writesInCells ? 'over' : 'top';
  return [
    ...fills,
    ...figures([...symbolLooks('low'), ...(others.filter(isLow) as Look[]), ...gridLooks(board, clues)]),
    ...others.filter((one) => !isLow(one)).map((one) => toDrawing(board, ruled(one))),
    ...figures([...cornerDots(board, clues), ...symbolLooks('middle')]),
    ...figures([...discs.flatMap(({ pieces, at }) => lay(pieces, at)), ...symbolLooks('high')], high),
    ...texts.flatMap((clue) => {
      const isSmall = clue.size === 'small' || clue.size === 'medium' || clue.size === 'corner';
      return figures([...backdrop.lay(drawText(clue), clue.at, isSmall), ...reservedCorner(board, clue)], 'top');
    }),
  ];
}
