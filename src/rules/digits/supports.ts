import type { Position } from '../../model/coord.js';
import { not, type Network } from '../../model/network.js';

export type Allows = (first: number, second: number) => boolean;

/** Every value of either position needs a partner in the other. */
export function postSupports(network: Network, first: Position, second: Position, allows: Allows): void {
  const { lowest, highest } = network.board;
  const postFor = (position: Position, other: Position, fits: Allows): void => {
    for (let value = lowest[position]; value <= highest[position]; value++) {
      const clause = [not(network.is(position, value))];
      for (let partner = lowest[other]; partner <= highest[other]; partner++) {
        if (fits(value, partner)) clause.push(network.is(other, partner));
      }
      if (clause.length <= highest[other] - lowest[other] + 1) network.atLeastOne(clause);
    }
  };
  postFor(first, second, allows);
  postFor(second, first, (value, partner) => allows(partner, value));
}
