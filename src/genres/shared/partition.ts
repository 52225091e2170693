import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { LinePen } from '../../model/pen.js';
import { t, type Text } from '../../model/phrase.js';
import type { Design } from '../../model/puzzle.js';
import { allClaimed, claimedOnce, claimsByCell, type Claim } from '../../rules/partitions/claims.js';
import { edgesOf } from '../../rules/partitions/sides.js';

/** A board of the grid's size, whose inner edges take borders. */
export function partitionBoard(grid: readonly (readonly unknown[])[]): Board {
  const board = new Board(grid.length, grid[0].length);
  return board.setFloor(board.innerEdges());
}

export function partitionDesign(board: Board, constraints: Constraint[], pieceOf?: LinePen['pieceOf']): Design {
  const pen: LinePen = { type: 'lines', route: 'along', names: [t`joined`, t`a border`], joinsCells: true, pieceOf };
  return { board, constraints, pens: [pen], grid: 'dashes', blanksAreZero: true };
}

/** Adds that every room has a clue. `room` and `clue` are the genre's nouns: "rectangle" and "number". */
export function withClaims(design: Design, claims: readonly Claim[], room: Text, clue: Text): Design {
  const { board } = design;
  const everyRoom = allClaimed({
    board,
    claims,
    region: board.innerEdges(),
    wording: () => ({
      name: t`the board`,
      demand: t`every cell belongs to the ${room} of a ${clue}.`,
      broken: ({ kind, at }) =>
        kind === 'no-clue'
          ? t`the area at ${board.name(at[0])} has no ${clue}.`
          : t`the area at ${board.name(at[0])} has one ${clue}, whose ${room} cannot fill it.`,
    }),
  });
  const implied = (): Constraint[] =>
    claimsByCell(board, claims).map((over, cell) =>
      claimedOnce({
        role: 'cell',
        board,
        claims: over,
        about: cell,
        region: edgesOf(board, [cell]),
        wording() {
          const name = board.name(cell);
          return {
            name,
            demand: t`${name} belongs to exactly one ${room}.`,
            reminders: {
              'needs-owner': t`only one ${clue} can still reach ${name}.`,
              'one-owner': t`${name} is taken by one ${room}, so no other can use it.`,
            },
            impasse: t`${name} would belong to no ${room}, or to two`,
          };
        },
      }),
    );
  return { ...design, constraints: [...design.constraints, everyRoom], implied };
}
