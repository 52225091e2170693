// Rules on the network that tiles form, where the label 1 is a way through and 0 is none.
import { defineRule, type Statement } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { blankValues, type Values } from '../../model/marks.js';
import { forest } from '../loops/forest.js';
import { connected } from '../regions/connected.js';
import { postWaysOut } from '../regions/ways-out.js';
import { labelsAt, seamLabelsIn, seamsOf, type Mosaic } from './mosaic.js';

type Terms = { mosaic: Mosaic };

/** A line across each seam that both tiles lead through, and a 0 on each that either closes. */
export function linesOf(mosaic: Mosaic, values: Values): Values {
  const lines = blankValues(mosaic.board);
  for (const seam of seamsOf(mosaic.board)) {
    const labels = labelsAt(mosaic, seam, values);
    lines[seam] = labels.includes(0) ? 0 : Math.min(...labels);
  }
  return lines;
}

function forestOver(terms: Terms & Statement, lineAt: (seam: Position) => Position): ReturnType<typeof forest> {
  const { board } = terms.mosaic;
  const links = seamsOf(board).map((seam) => ({ position: lineAt(seam), value: 1, ends: board.cellsBeside(seam) }));
  return forest({ ...terms, nodeCount: board.rows * board.cols, links });
}

/** The ways form no loop. Argument: `cycle`. */
export const noCircuit = defineRule<Terms>({
  check(terms, values) {
    const { mosaic } = terms;
    const lines = forestOver(terms, (seam) => seam);
    return lines.rule
      .check(lines, linesOf(mosaic, values))
      .map(({ at }) => ({ at: [...new Set(at.flatMap((seam) => mosaic.board.cellsBeside(seam)))] }));
  },

  post(terms, network) {
    const labels = seamLabelsIn(network, terms.mosaic);
    const lines = forestOver(terms, (seam) => labels.get(seam) as Position);
    lines.rule.post(lines, network);
  },
});

/** The ways join all tiles of the region. Arguments: `cut-point`, `unreachable`. */
export const allJoined = defineRule<Terms>({
  check({ mosaic, region: nodes, wording }, values) {
    const { board } = mosaic;
    const region = seamsOf(board);
    const lines = connected({ wording, region, nodes, ends: region.map((seam) => board.cellsBeside(seam)) });
    return lines.rule.check(lines, linesOf(mosaic, values));
  },

  post({ mosaic, region }, network) {
    const seams = [...seamLabelsIn(network, mosaic)];
    const ends = seams.map(([seam]) => mosaic.board.cellsBeside(seam));
    const ways = seams.map(([, label]) => network.is(label, 1));
    postWaysOut(network, region, ends, ways);
  },
});
