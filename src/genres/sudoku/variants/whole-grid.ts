import { range } from '../../../model/board.js';
import type { Offset, Point } from '../../../model/coord.js';
import { t, type Text } from '../../../model/phrase.js';
import { distinct } from '../../../rules/digits/distinct.js';
import { house } from '../../shared/houses.js';
import type { Site, Variant } from './variant.js';

/** The diagonal of each grid, from its left side. */
function diagonal(title: Text, rises: boolean): Variant {
  const diagonals = ({ board, grids }: Site): number[][] =>
    grids.map(({ top, left, height, width }) =>
      range(Math.min(height, width)).map((step) => board.cell(top + (rises ? height - 1 - step : step), left + step)),
    );
  return {
    title,
    picks: 'grid',
    colour: '#34bbe6',
    demand: (it) => t`no digit may repeat on ${it}.`,
    looks: (site) =>
      diagonals(site).map((cells) => {
        const corner = (cell: number, side: number): Point => {
          const [x, y] = site.board.centre(cell);
          return [x + side, y + (rises ? -side : side)];
        };
        const points = [corner(cells[0], -0.5), corner(cells[cells.length - 1], 0.5)];
        return { type: 'line', points, colour: site.colour, width: 0.035, plane: 'under' };
      }),
    constraints: (site) =>
      diagonals(site).map((cells) =>
        house({ region: cells.filter((cell) => site.board.isFloor(cell)), name: site.name }),
      ),
  };
}

/** `leaps` are the moves that go down the board. */
function chessMove(title: Text, move: Text, leaps: readonly Offset[]): Variant {
  return {
    title,
    picks: 'grid',
    demand: () => t`cells ${move} apart may not hold the same digit.`,
    constraints: ({ board, region, on }) =>
      region.flatMap((cell) =>
        board
          .neighbours(cell, leaps)
          .filter((other) => board.isFloor(other))
          .map((other) => distinct(on([cell, other]))),
      ),
  };
}

const disjointGroups: Variant = {
  title: t`disjoint groups rule`,
  picks: 'grid',
  demand: () => t`no digit may stand in the same place in two boxes.`,
  constraints: ({ board, boxes, grids, digits, on }) =>
    grids.flatMap(({ top, left, height, width }) => {
      const cells = new Set(board.block(top, left, height, width));
      const own = boxes.filter(({ region }) => cells.has(region[0]));
      const groups = digits.map((_, place) => own.flatMap(({ region }) => region[place] ?? []));
      return groups.filter((group) => group.length > 1).map((group) => distinct(on(group)));
    }),
};

export const WHOLE_GRID = {
  'rising-diagonal': diagonal(t`diagonal from bottom left to top right`, true),
  'falling-diagonal': diagonal(t`diagonal from top left to bottom right`, false),
  'anti-knight': chessMove(t`anti-knight rule`, t`a knight's move`, [
    [1, -2],
    [1, 2],
    [2, -1],
    [2, 1],
  ]),
  'anti-king': chessMove(t`anti-king rule`, t`a king's move`, [
    [1, -1],
    [1, 1],
  ]),
  'disjoint-groups': disjointGroups,
};
