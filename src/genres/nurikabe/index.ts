import { cellsOf } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { counted, t } from '../../model/phrase.js';
import { claimed } from '../../rules/regions/claimed.js';
import { island } from '../../rules/regions/island.js';
import { pieceAt } from '../../rules/regions/pieces.js';
import type { IslandSizes } from '../../rules/regions/territory.js';
import { wholeSea } from '../../rules/regions/whole-sea.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { SIZES, boardFor, labelAt } from '../shared/clues.js';
import { SHADED, allConnected, noBlocks, rimOf, shadingDesign } from '../shared/shading.js';
import { islandReason, strayReason } from './reasons.js';

const data = record({ grid: tokenGrid(SIZES) });

/** How many cells the clues may reach between them. Each costs the checker and the solver memory. */
const MAX_REACH = 2_000_000;

/** The rectangle that holds any island of this size with its walls. */
function surroundings(board: Board, cell: Position, size: number): Region {
  const { row, col } = board.coord(cell);
  const [top, left] = [Math.max(0, row - size), Math.max(0, col - size)];
  return board.block(
    top,
    left,
    Math.min(board.rows, row + size + 1) - top,
    Math.min(board.cols, col + size + 1) - left,
  );
}

function numberedIsland(board: Board, sizes: IslandSizes, about: Position, size: number): Constraint {
  const label = labelAt(board, about, String(size || '?'));
  return island({
    role: 'island',
    board,
    region: surroundings(board, about, size || Infinity),
    sizes,
    about,
    liveLooks(values) {
      const land = pieceAt(board, about, (cell) => values[cell] !== SHADED, size + 1);
      return [{ ...label, dim: land.length === size && land.filter((cell) => sizes.has(cell)).length === 1 }];
    },
    wording() {
      const name = t`the island of the ${label.text} at ${board.name(about)}`;
      return {
        name,
        demand: size
          ? t`${name} needs exactly ${counted(size, t`cell`, t`cells`)}, and no other clue.`
          : t`${name} may hold no other clue.`,
        broken({ kind, at }) {
          if (kind === 'too-large') return t`${name} is too large.`;
          if (kind === 'too-small') return t`${name} is too small.`;
          return t`the clues at ${board.name(at[0])} and ${board.name(at[1])} are on the same island.`;
        },
        because: {
          finished: t`${name} is complete`,
          between: t`${name} would otherwise run into another island or grow too large`,
          'too-large': t`${name} would otherwise grow too large`,
          'only-way-out': t`${name} would otherwise have no room for ${size} cells`,
          'only-link': t`${name} has no other way to link up`,
        },
        explain: (use) => islandReason({ board, sizes, clue: about, name }, use),
      };
    },
  });
}

function noStrayIslands(board: Board, sizes: IslandSizes): Constraint {
  return claimed({
    role: 'claimed',
    board,
    region: board.all('cells'),
    sizes,
    wording: () => ({
      name: t`the islands`,
      demand: t`every unshaded cell must be on the island of a clue.`,
      broken: ({ at }) => t`the island at ${board.name(at[0])} has no clue.`,
      because: { unreachable: t`no island can reach there` },
      explain: strayReason,
    }),
  });
}

function noRingOfIslands(board: Board, sizes: IslandSizes): Constraint {
  return wholeSea({
    board,
    region: rimOf(board),
    sizes,
    wording: () => ({ name: t`the islands`, demand: t`the islands may not cut the shaded cells in two.` }),
  });
}

export const nurikabe: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.nurikabe,
  rules:
    'Shade cells to leave islands of unshaded cells. Every island has exactly one clue, which tells its size; ' +
    'a ? allows any size. All shaded cells must be connected, and may not fill a 2×2 block.',
  data,
  texts: { nurikabe: gridText(SIZES) },
  link: gridLink(numbers),

  design({ grid }) {
    const tokens = cellsOf(grid);
    const board = boardFor(grid, (cell) => !tokens[cell]);
    const sizes = new Map<Position, number>();
    tokens.forEach((token, cell) => token && sizes.set(cell, Number(token) || 0));
    let reach = 0;
    for (const size of sizes.values()) reach += Math.min(tokens.length, (2 * (size || Infinity) + 1) ** 2);
    if (reach > MAX_REACH) {
      throw new PuzzleError('too-large', 'This Nurikabe has too many large or ? clues for a board of its size.');
    }
    const design = shadingDesign(board, [
      ...[...sizes].map(([cell, size]) => numberedIsland(board, sizes, cell, size)),
      noStrayIslands(board, sizes),
      ...noBlocks(board, SHADED),
      allConnected(board, SHADED),
    ]);
    return { ...design, implied: () => [noRingOfIslands(board, sizes)] };
  },
};
