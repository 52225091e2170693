import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE, not, type Facts, type Literal, type Network } from '../../model/network.js';
import { holdingsOf, type Claim } from './claims.js';
import { roomAround, sidesOf } from './sides.js';

export type SymmetricClaim = Claim & Required<Pick<Claim, 'imageOf'>>;

/** A way from one cell in reach to another, by its index. Either literal closes it. */
interface Way {
  to: number;
  isBorder: Literal;
  isForeign: Literal;
}

/** What a claim holds must hang together with its seed. */
function postInOnePiece(network: Network, claim: Claim): void {
  const sides = sidesOf(network.board);
  const holdings = holdingsOf(network, claim);
  const [cells, holds] = [[...holdings.keys()], [...holdings.values()]];
  const indexOf = new Map(cells.map((cell, index) => [cell, index]));
  const ways = cells.map((cell) =>
    sides[cell].flatMap(([edge, beyond]): Way[] => {
      const to = indexOf.get(beyond);
      return to === undefined ? [] : [{ to, isBorder: network.is(edge, 1), isForeign: not(holds[to]) }];
    }),
  );
  const isMet = new Uint8Array(cells.length);

  function spread(facts: Facts, first: number, fence?: Set<Literal>): number[] {
    const area = [first];
    isMet[first] = 1;
    for (const index of area) {
      for (const { to, isBorder, isForeign } of ways[index]) {
        if (facts.isTrue(isForeign)) fence?.add(isForeign);
        else if (facts.isTrue(isBorder)) fence?.add(isBorder);
        else if (!isMet[to]) {
          isMet[to] = 1;
          area.push(to);
        }
      }
    }
    return area;
  }

  const watcher = network.add({
    cost: 2,
    propagate(facts) {
      isMet.fill(0);
      spread(facts, 0);
      return holds.every((held, index) => {
        if (isMet[index] || facts.isFalse(held)) return true;
        const fence = new Set<Literal>();
        const area = spread(facts, index, fence);
        const reason = [...fence];
        return area.every((cutOff) => facts.imply(not(holds[cutOff]), reason));
      });
    },
  });
  for (const literal of new Set(ways.flat().flatMap((way) => [way.isBorder, way.isForeign]))) watcher.onTrue(literal);
}

/**
 * The room of a claim stays within its reach, and is its own image under a half turn.
 * Faults: `split`, `strays`, `lopsided`. Arguments: `together`, `apart`, `no-image`, `unreachable`.
 */
export const symmetricRoom = defineRule<{ board: Board; claim: SymmetricClaim }>({
  check({ board, claim: { seed, reach, imageOf } }, values) {
    const sides = sidesOf(board);
    const inReach = new Set(reach);
    const room = new Set(roomAround(board, seed, (edge, beyond) => values[edge] === 0 && inReach.has(beyond)));
    const faults = { split: new Set<Position>(), strays: new Set<Position>(), lopsided: new Set<Position>() };
    for (const cell of room) {
      for (const [edge, beyond] of sides[cell]) {
        if (values[edge] === UNDECIDED) continue;
        const image = sides[imageOf(cell)].find((side) => side[1] === imageOf(beyond))?.[0];
        if (values[edge] === 1 && room.has(beyond)) faults.split.add(edge);
        else if (values[edge] === 0 && !inReach.has(beyond)) faults.strays.add(edge);
        else if (values[edge] === 0 && image !== undefined && values[image] === 1) faults.lopsided.add(edge).add(image);
      }
    }
    const [kind, edges] = Object.entries(faults).find(([, found]) => found.size > 0) ?? [];
    return edges ? [{ kind, at: [...seed, ...edges] }] : [];
  },

  post({ board, claim }, network) {
    const sides = sidesOf(board);
    const holds = holdingsOf(network, claim);
    const contacts = [...holds].flatMap(([cell, held]) =>
      sides[cell].map(([edge, beyond]) => ({ edge, held, other: holds.get(beyond) ?? FALSE, isFirst: cell < beyond })),
    );
    network.argue('together');
    for (const { edge, held, other, isFirst } of contacts) {
      if (other !== FALSE && isFirst) network.atLeastOne([...new Set([not(held), not(other)]), network.is(edge, 0)]);
    }
    network.argue('no-image');
    for (const { edge, held, other } of contacts)
      if (other === FALSE) network.atLeastOne([not(held), network.is(edge, 1)]);
    network.argue('apart');
    for (const { edge, held, other } of contacts) {
      if (other !== FALSE && other !== held) network.atLeastOne([not(held), other, network.is(edge, 1)]);
    }
    network.argue('unreachable');
    postInOnePiece(network, claim);
  },
});
