import type { Board } from '../../model/board.js';
import { defineRule } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import { FALSE, not } from '../../model/network.js';
import { postFences } from './fences.js';
import { piecesOf } from './pieces.js';
import { postWaysOut } from './ways-out.js';

/** The region's cells that hold `value` hang together by their sides. */
interface CellTerms {
  board: Board;
  value: number;
  /** Another rule keeps the cells without the value from touching, so whatever they fence off will hold it. */
  othersNeverTouch?: boolean;
}

/** The nodes hang together, where `region[i]` joins the two nodes `ends[i]` unless it is 0. */
interface GraphTerms {
  nodes: Region;
  ends: readonly Region[];
}

function cellParts({ board, value, othersNeverTouch }: CellTerms, region: Region, values: Values): Region[] {
  const open = region.filter((cell) => values[cell] === value || values[cell] === UNDECIDED);
  const parts = piecesOf(board, open);
  if (othersNeverTouch) return parts;
  return parts.map((part) => part.filter((cell) => values[cell] === value)).filter((part) => part.length > 0);
}

function graphParts({ nodes, ends }: GraphTerms, region: Region, values: Values): Region[] {
  const groups = new DisjointSets(nodes.reduce((size, node) => Math.max(size, node + 1), 0));
  region.forEach((link, index) => values[link] !== 0 && groups.join(ends[index][0], ends[index][1]));
  const parts: Position[][] = [];
  for (const node of nodes) (parts[groups.find(node)] ??= []).push(node);
  return parts.filter(Boolean);
}

/**
 * Some cells, or the nodes of a graph, form one piece or none. The fault is at all that is cut off from the largest
 * piece. Arguments: `cut-point`, `unreachable`.
 */
export const connected = defineRule<CellTerms | GraphTerms>({
  check(terms, values) {
    const parts = 'nodes' in terms ? graphParts(terms, terms.region, values) : cellParts(terms, terms.region, values);
    const cutOff = parts.sort((a, b) => b.length - a.length).slice(1);
    return cutOff.length > 0 ? [{ at: cutOff.flat() }] : [];
  },

  post(terms, network) {
    if ('nodes' in terms) {
      const links = terms.region.map((link) => not(network.is(link, 0)));
      postWaysOut(network, terms.nodes, terms.ends, links);
    } else {
      const cells = new Set(terms.region);
      postFences(network, (cell) => (cells.has(cell) ? network.is(cell, terms.value) : FALSE));
    }
  },
});
