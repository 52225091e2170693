import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { FALSE, TRUE, type Literal, type Network } from '../../model/network.js';
import { oncePerKey } from '../shared/once.js';
import { roomsOf, sidesOf } from './sides.js';

/** A clue's claim to a room of its own. */
export interface Claim {
  /** The cells that the clue stands on. */
  seed: Region;
  /** All cells that its room could hold. */
  reach: Region;
  /** A cell and its image are in the room together. */
  imageOf?(cell: Position): Position;
  /** Whether these cells, shut in with the clue, could all be its room. */
  couldFill(room: Region): boolean;
}

/** For each cell in reach, "it is in this clue's room". */
export const holdingsOf = oncePerKey((network, { seed, reach, imageOf }: Claim) => {
  const holds = new Map(seed.map((cell): [Position, Literal] => [cell, TRUE]));
  for (const cell of reach) {
    if (!holds.has(cell)) holds.set(cell, holds.get(imageOf?.(cell) ?? cell) ?? network.newFlag());
  }
  return holds;
});

/** For each cell, the claims that reach it. */
export function claimsByCell(board: Board, claims: readonly Claim[]): Claim[][] {
  const over = board.all('cells').map((): Claim[] => []);
  for (const claim of claims) for (const cell of claim.reach) over[cell].push(claim);
  return over;
}

function holdersOf(network: Network, claims: readonly Claim[], cell: Position): Literal[] {
  return claims.map((claim) => holdingsOf(network, claim).get(cell) ?? FALSE);
}

/** Every room has a clue. Faults: `no-clue`, and `misfit` for a room that its only clue cannot fill. */
export const allClaimed = defineRule<{ board: Board; claims: readonly Claim[] }>({
  check({ board, claims }, values) {
    const claimAt = new Map(claims.flatMap((claim) => claim.seed.map((cell) => [cell, claim])));
    return roomsOf(board, (edge) => values[edge] !== 1).flatMap((room) => {
      const [claim, other] = new Set(room.flatMap((cell) => claimAt.get(cell) ?? []));
      if (!claim) return { kind: 'no-clue', at: room };
      return other || claim.couldFill(room) ? [] : { kind: 'misfit', at: room };
    });
  },

  post({ board, claims }, network) {
    // Hints hear this from `claimedOnce`, which has words and a rank for each cell.
    if (!network.isForSearch) return;
    claimsByCell(board, claims).forEach((over, cell) => network.exactlyOne(holdersOf(network, over, cell)));
  },
});

/** What `allClaimed` implies for one cell. Arguments: `needs-owner`, `one-owner`. */
export const claimedOnce = defineRule<{ board: Board; about: Position; claims: readonly Claim[] }>({
  check({ board, about, claims }, values) {
    const isShutIn = sidesOf(board)[about].every(([edge]) => values[edge] === 1);
    return isShutIn && !claims.some(({ seed }) => seed.includes(about)) ? [{ at: [about] }] : [];
  },

  post({ about, claims }, network) {
    if (network.isForSearch) return;
    const holders = holdersOf(network, claims, about);
    network.argue('needs-owner');
    network.atLeastOne(holders);
    network.argue('one-owner');
    network.atMostOne(holders);
  },
});
