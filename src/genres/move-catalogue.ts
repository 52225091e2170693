import type { Listing } from './catalogue.js';

/** The puzzles of moves, whose code is in src/moves. */
export const MOVE_CATALOGUE = {
  sokoban: { name: 'sokoban', title: 'Sokoban', family: 'other', links: [], layouts: ['sokoban'] },
  sliding: {
    name: 'sliding',
    title: 'Sliding blocks',
    family: 'other',
    links: [],
    layouts: ['rushhour', 'klotski', 'fifteen'],
  },
} satisfies Record<string, Listing>;

export const MOVE_LISTINGS: readonly Listing[] = Object.values(MOVE_CATALOGUE);
