// A shape is packed when each cell lies in one of the listed placements. Edges that take no mark are its rim.
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { not, type Literal, type Network } from '../../model/network.js';
import { postBetween, postExactlyOne } from '../counting/cardinality.js';
import { oncePerKey } from '../shared/once.js';
import { postOptions } from './options.js';

/** One place for one piece. */
export interface Placement {
  cells: Region;
  joins: Region;
  borders: Region;
  /** Smaller pieces could fill it too, so its outline alone does not show that it is taken. */
  mayHoldOthers: boolean;
}

const takenFlag = oncePerKey<Placement, [], Literal>((network) => network.newFlag());

export const fits = ({ joins, borders }: Placement, values: Values): boolean =>
  joins.every((edge) => values[edge] !== 1) && borders.every((edge) => values[edge] !== 0);

export const isOutlined = (placement: Placement, values: Values): boolean =>
  placement.borders.every((edge) => values[edge] === 1) && fits(placement, values);

/** An exact cover, from which the marks follow: an edge joins just where a placement lies across it. */
function postCover(network: Network, cell: Position, placements: readonly Placement[]): void {
  const flagsOf = (some: readonly Placement[]): Literal[] => some.map((placement) => takenFlag(network, placement));
  network.exactlyOne(flagsOf(placements));
  const [, right, below] = network.board.edgesAround(cell);
  for (const edge of [right, below].filter((one) => network.board.isFloor(one))) {
    network.exactlyOne([network.is(edge, 1), ...flagsOf(placements.filter(({ joins }) => joins.includes(edge)))]);
  }
}

/** A cell lies in one of the placements, which are all that hold it. Arguments: those of `postOptions`. */
export const packed = defineRule<{ about: Position; placements: readonly Placement[] }>({
  check: ({ about, placements }, values) => (placements.some((one) => fits(one, values)) ? [] : [{ at: [about] }]),

  post({ about, placements }, network) {
    if (network.isForSearch) return postCover(network, about, placements);
    const flags = placements.map((placement) => takenFlag(network, placement));
    const options = placements.map(({ joins, borders }, index) => [
      flags[index],
      ...joins.map((edge) => network.is(edge, 0)),
      ...borders.map((edge) => not(network.is(edge, 0))),
    ]);
    postOptions(network, options, flags);
  },
});

/**
 * From `min` to `max` of a piece's placements are taken, where every cell is `packed`. Faults: `too-many`, `too-few`.
 * Arguments: those of `postBetween`.
 */
export const stocked = defineRule<{ placements: readonly Placement[]; min: number; max: number }>({
  check({ placements, min, max }, values) {
    const possible = placements.filter((placement) => fits(placement, values));
    const taken = possible.filter(
      (one) => isOutlined(one, values) && (!one.mayHoldOthers || one.joins.every((edge) => values[edge] === 0)),
    );
    if (taken.length > max) return [{ kind: 'too-many', at: taken.flatMap(({ cells }) => cells) }];
    return possible.length < min ? [{ kind: 'too-few', at: [] }] : [];
  },

  post({ placements, min, max }, network) {
    const flags = placements.map((placement) => takenFlag(network, placement));
    if (min === 1 && max === 1) postExactlyOne(network, flags, 'count-reached', 'count-needs-all');
    else postBetween(network, flags, min, max);
  },
});
