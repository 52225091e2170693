import type { Board } from '../../model/board.js';
import type { Position, Region } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Literal, Network } from '../../model/network.js';
import type { LinePen } from '../../model/pen.js';

/** The edges that lines may take, the nodes that they join and the faces that they part, each numbered from 0. */
export interface LineGraph {
  /** For each edge, "a line is drawn here". */
  lines: Literal[];
  /** The two nodes of edge `e` are at `2e` and `2e + 1`. */
  ends: Int32Array;
  /** The faces on its two sides, likewise. Face 0 is the one around the board. */
  faces: Int32Array;
  faceCount: number;
  edgesAt: number[][];
}

export function nodesOf(board: Board, route: LinePen['route'], edge: Position): Region {
  return route === 'along' ? board.endsOf(edge) : board.cellsBeside(edge);
}

export function lineGraph(network: Network, route: LinePen['route'], edges: Region): LineGraph {
  const { board } = network;
  const around = route === 'along' ? board.size : board.position('corners', 0, 0);
  const sidesOf = (edge: Position): Region => nodesOf(board, route === 'along' ? 'across' : 'along', edge);
  const isUsable = new Uint8Array(board.size);
  for (const edge of edges) isUsable[edge] = 1;
  const areas = new DisjointSets(board.size + 1);
  for (const edge of board.all('edgesH', 'edgesV')) {
    if (!isUsable[edge]) areas.join(sidesOf(edge)[0], sidesOf(edge)[1] ?? around);
  }

  const graph: LineGraph = {
    lines: edges.map((position) => network.is(position, 1)),
    ends: new Int32Array(2 * edges.length),
    faces: new Int32Array(2 * edges.length),
    faceCount: 1,
    edgesAt: [],
  };
  // Nodes and faces lie on different layers, so one table numbers both.
  const numbers = new Int32Array(board.size + 1).fill(-1);
  numbers[areas.find(around)] = 0;
  edges.forEach((position, edge) => {
    const nodes = nodesOf(board, route, position);
    const sides = sidesOf(position);
    for (let side = 0; side < 2; side++) {
      const node = nodes[side];
      const area = areas.find(sides[side] ?? around);
      if (numbers[node] < 0) numbers[node] = graph.edgesAt.push([]) - 1;
      if (numbers[area] < 0) numbers[area] = graph.faceCount++;
      graph.ends[2 * edge + side] = numbers[node];
      graph.faces[2 * edge + side] = numbers[area];
      graph.edgesAt[numbers[node]].push(edge);
    }
  });
  return graph;
}

export function farEnd({ ends }: LineGraph, edge: number, node: number): number {
  return ends[2 * edge] + ends[2 * edge + 1] - node;
}
