import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import type { Literal, Network } from '../../model/network.js';
import type { LinePen } from '../../model/pen.js';

/** The edges that lines may take and the nodes that they join, both numbered from 0. */
export interface LineGraph {
  /** For each edge, "a line is drawn here". */
  lines: Literal[];
  /** The two nodes of edge `e` are at `2e` and `2e + 1`. */
  ends: Int32Array;
  edgesAt: number[][];
}

export function nodesOf(board: Board, route: LinePen['route'], edge: Position): Region {
  return route === 'along' ? board.endsOf(edge) : board.cellsBeside(edge);
}

export function lineGraph(network: Network, route: LinePen['route'], edges: Region): LineGraph {
  const { board } = network;
  const numbers = new Int32Array(board.size).fill(-1);
  const ends = new Int32Array(2 * edges.length);
  const edgesAt: number[][] = [];
  edges.forEach((position, edge) => {
    nodesOf(board, route, position).forEach((node, side) => {
      if (numbers[node] < 0) numbers[node] = edgesAt.push([]) - 1;
      ends[2 * edge + side] = numbers[node];
      edgesAt[numbers[node]].push(edge);
    });
  });
  return { lines: edges.map((position) => network.is(position, 1)), ends, edgesAt };
}

export function farEnd({ ends }: LineGraph, edge: number, node: number): number {
  return ends[2 * edge] + ends[2 * edge + 1] - node;
}
