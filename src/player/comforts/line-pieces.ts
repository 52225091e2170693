import type { Position } from '../../model/coord.js';
import { DisjointSets } from '../../model/disjoint-sets.js';
import type { Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import type { Tint } from '../../scene/state.js';

/** Lines that hang together, and the cells or corners that they pass. */
export interface Piece {
  edges: Position[];
  nodes: Position[];
}

const TINTS: readonly Tint[] = (
  ['entry', '#c2410c', '#15803d', '#a21caf', '#0e7490', '#a16207', '#be123c', '#6d28d9'] as const
).map((paint) => ({ paint }));

export function linePieces({ board, pens }: Puzzle, values: Values): Piece[] {
  const isAlong = pens.find((pen) => pen.type === 'lines')?.route === 'along';
  const nodesOf = (edge: Position): Position[] => (isAlong ? board.endsOf(edge) : board.cellsBeside(edge));
  const drawn = board.floor('edgesH', 'edgesV').filter((edge) => values[edge] > 0);
  const groups = new DisjointSets(board.size);
  for (const edge of drawn) for (const node of nodesOf(edge)) groups.join(edge, node);
  const pieces = new Map<number, Piece>();
  for (const edge of drawn) {
    const piece = pieces.get(groups.find(edge)) ?? { edges: [], nodes: [] };
    piece.edges.push(edge);
    piece.nodes.push(...nodesOf(edge));
    pieces.set(groups.find(edge), piece);
  }
  return [...pieces.values()];
}

/** A piece keeps the colour that most of it had, the longest first. A new one takes the colour that is used least. */
export function tintsOfPieces(pieces: readonly Piece[], before: ReadonlyMap<Position, Tint>): Map<Position, Tint> {
  const uses = new Map(TINTS.map((tint) => [tint, 0]));
  const timesUsed = (tint: Tint): number => uses.get(tint) ?? 0;
  const rarest = (): Tint => TINTS.reduce((best, tint) => (timesUsed(tint) < timesUsed(best) ? tint : best));
  const tints = new Map<Position, Tint>();
  const isOld = ({ edges }: Piece): number => Number(edges.some((edge) => before.has(edge)));
  for (const { edges } of [...pieces].sort((a, b) => isOld(b) - isOld(a) || b.edges.length - a.edges.length)) {
    const share = (tint: Tint): number => edges.filter((edge) => before.get(edge) === tint).length;
    const had = TINTS.reduce((best, tint) => (share(tint) > share(best) ? tint : best));
    const keeps = share(had) > 0 && (timesUsed(had) === 0 || pieces.length > TINTS.length);
    const tint = keeps ? had : rarest();
    uses.set(tint, timesUsed(tint) + 1);
    for (const edge of edges) tints.set(edge, tint);
  }
  return tints;
}
