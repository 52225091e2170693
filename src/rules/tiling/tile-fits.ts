import { range } from '../../model/board.js';
import { defineRule, type Fault } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE, TRUE, not, type Literal, type Propagator } from '../../model/network.js';
import { cellsAround, labelsAt, seamLabelsIn, type Mosaic } from './mosaic.js';

/** One value of a cell, and the labels that it then shows at its seams. */
interface Option {
  chosen: Literal;
  shown: Literal[];
}

/** For hints: names the only tile that fits in one step, and otherwise rules out those that do not. */
function fitting(options: readonly Option[]): Propagator {
  return {
    cost: 0,
    propagate(facts) {
      const clashes = options.map(({ chosen, shown }) => [chosen, ...shown].find((one) => facts.isFalse(one)));
      const left = options.filter((_, index) => clashes[index] === undefined);
      if (left.length < 2) {
        const reason = new Set(clashes.flatMap((clash) => (clash === undefined || clash === FALSE ? [] : not(clash))));
        return facts.imply(left[0]?.chosen ?? FALSE, [...reason], 0);
      }
      return options.every(({ chosen }, index) => {
        const clash = clashes[index];
        return clash === undefined || facts.imply(not(chosen), clash === FALSE ? [] : [not(clash)], 1);
      });
    },
    argument: (tag) => (tag === 0 ? 'only-fit' : 'misfit'),
  };
}

/**
 * A cell's tile fits the rim and its neighbours, which must have this rule too. Faults: `rim`, `mismatch`.
 * Arguments: `only-fit`, `misfit`.
 */
export const tileFits = defineRule<{ mosaic: Mosaic; about: Position }>({
  check({ mosaic, about }, values) {
    if (values[about] === UNDECIDED) return [];
    const { board, rim } = mosaic;
    const labels = mosaic.labelsOf(about, values[about]);
    return cellsAround(board, about).flatMap((next, side): Fault[] => {
      if (next === undefined) return labels[side] === (rim ?? labels[side]) ? [] : [{ kind: 'rim', at: [about] }];
      const [one, other] = labelsAt(mosaic, board.edgesAround(about)[side], values);
      if (values[next] === UNDECIDED || one === other) return [];
      return [{ kind: 'mismatch', at: [Math.min(about, next), Math.max(about, next)] }];
    });
  },

  post({ mosaic, about }, network) {
    const { board, rim, labelCount } = mosaic;
    // The first cell makes the labels of all seams, and a hint must not blame it for those far away.
    network.argue('same');
    const seams = board.edgesAround(about).map((edge) => seamLabelsIn(network, mosaic).get(edge));
    const shownAt = (seam: Position | undefined, label: number): Literal => {
      if (seam !== undefined) return network.is(seam, label);
      return label === (rim ?? label) ? TRUE : FALSE;
    };
    const options = range(board.highest[about] - board.lowest[about] + 1, board.lowest[about]).map((value) => ({
      chosen: network.is(about, value),
      shown: mosaic.labelsOf(about, value).map((label, side) => shownAt(seams[side], label)),
    }));
    const labels = seams.flatMap((seam) =>
      seam === undefined ? [] : range(labelCount).map((label) => network.is(seam, label)),
    );
    network.argue('only-fit');
    for (const label of labels) {
      network.atLeastOne([
        not(label),
        ...options.flatMap(({ chosen, shown }) => (shown.includes(label) ? chosen : [])),
      ]);
    }
    if (network.isForSearch) {
      for (const { chosen, shown } of options) for (const label of shown) network.atLeastOne([not(chosen), label]);
      return;
    }
    const watcher = network.add(fitting(options));
    for (const literal of [...labels, ...options.map(({ chosen }) => chosen)]) watcher.onTrue(not(literal));
  },
});
