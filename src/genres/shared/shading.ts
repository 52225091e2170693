import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Glyph } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { connected } from '../../rules/regions/connected.js';
import { forbidden } from '../../rules/values/forbidden.js';

export const SHADED = 1;
export const UNSHADED = 0;

/** What the cells of each value are called. */
const CELLS = [t`unshaded cells`, t`shaded cells`];

/** The four sides of the board, clockwise, each with both of its corners. */
export function rimSides(board: Board): Position[][] {
  return [board.row(0), board.column(board.cols - 1), board.row(board.rows - 1).reverse(), board.column(0).reverse()];
}

/** The cells of the rim, clockwise, each once. */
export const rimOf = (board: Board): Region => rimSides(board).flatMap((side) => side.slice(1));

/** A design in which cells are shaded, and the others may be left blank or noted with `note`. */
export function shadingDesign(board: Board, constraints: Constraint[], note: Glyph = 'dot'): Design {
  const marks = [
    { value: SHADED, name: t`shaded`, glyph: 'shade' as const },
    { value: UNSHADED, name: t`unshaded`, glyph: note },
  ];
  return { board, constraints, pens: [{ type: 'paint', marks }], blanksAreZero: true };
}

/** Every 2×2 block, in reading order. */
export function blocksOf(board: Board): Position[][] {
  return range(board.rows - 1).flatMap((row) => range(board.cols - 1).map((col) => board.block(row, col, 2, 2)));
}

export function blockName(board: Board, [corner]: Position[]): Text {
  return t`the 2×2 block at ${board.name(corner)}`;
}

export function noBlocks(board: Board, value: number, cells: Text = CELLS[value]): Constraint[] {
  const patterns = [[value, value, value, value]];
  return blocksOf(board).map((region) =>
    forbidden({
      role: 'block',
      region,
      patterns,
      wording: () => ({
        name: blockName(board, region),
        demand: t`${cells} may not fill a 2×2 block.`,
        broken: () => t`${cells} fill ${blockName(board, region)}.`,
      }),
    }),
  );
}

const CHECKERBOARDS = [
  [0, 1, 1, 0],
  [1, 0, 0, 1],
];

/** Where both kinds of cell hang together, they cannot cross. `orElse` completes "…may not be a checkerboard, …". */
export function noCheckerboards(board: Board, orElse: Text): Constraint[] {
  return blocksOf(board).map((region) =>
    forbidden({
      role: 'checkerboard',
      region,
      patterns: CHECKERBOARDS,
      wording: () => ({
        name: blockName(board, region),
        demand: t`a 2×2 block may not be a checkerboard, ${orElse}.`,
      }),
    }),
  );
}

export function allConnected(
  board: Board,
  value: number,
  cells: Text = CELLS[value],
  othersNeverTouch = false,
): Constraint {
  return connected({
    role: 'connected',
    board,
    region: board.all('cells'),
    value,
    othersNeverTouch,
    wording: () => ({
      name: t`the ${cells}`,
      demand: t`all ${cells} must be connected.`,
      broken: () => t`some ${cells} are cut off from the rest.`,
      because: {
        'cut-point': t`it is the only way left to connect the ${cells}`,
        unreachable: t`${cells} there would be cut off from the rest`,
      },
      explain({ argument, causes, markAt }) {
        // The causes are a fence, and a cell on either side of it.
        const [one, other] = causes.filter((cell) => markAt(cell) === value).map((cell) => board.name(cell));
        if (argument !== 'cut-point' || !one) return undefined;
        if (!other) return t`${one} would otherwise be cut off from other ${cells}`;
        return t`the ${cells} at ${one} and ${other} have no other way to connect`;
      },
    }),
  });
}

/** Shaded cells never share a side. */
export function shadedApart(board: Board): Constraint[] {
  const patterns = [[SHADED, SHADED]];
  return board.innerEdges().map((edge) =>
    forbidden({
      role: 'apart',
      region: board.cellsBeside(edge),
      patterns,
      wording: () => ({
        name: t`neighbouring cells`,
        demand: t`shaded cells may not share a side.`,
        broken: ({ at }) => t`${board.name(at[0])} and ${board.name(at[1])} are both shaded, and share a side.`,
      }),
    }),
  );
}

/** Shaded cells never share a side, and never cut the unshaded cells in two. */
export function scatteredShading(board: Board): Constraint[] {
  return [...shadedApart(board), allConnected(board, UNSHADED, CELLS[UNSHADED], true)];
}
