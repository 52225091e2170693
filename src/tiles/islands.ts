import type { Arc } from './problem.js';

/** What is known of a path so far. */
export interface PathView {
  isOn(cell: number): boolean;
  mayLeave(cell: number, side: number): boolean;
}

/** The parts of the grid that hold some of the path and can no longer meet, smallest first. Each starts on the path. */
export function islandsOf(arcs: readonly Arc[], { isOn, mayLeave }: PathView): number[][] {
  const isMet = new Uint8Array(arcs[0].others.length);
  const islands: number[][] = [];
  for (let first = 0; first < isMet.length; first++) {
    if (isMet[first] || !isOn(first)) continue;
    const island = [first];
    isMet[first] = 1;
    for (const cell of island) {
      for (let side = 0; side < 4; side++) {
        const other = arcs[side].others[cell];
        if (other < 0 || isMet[other] || !mayLeave(cell, side) || !mayLeave(other, (side + 2) % 4)) continue;
        isMet[other] = 1;
        island.push(other);
      }
    }
    islands.push(island);
  }
  return islands.sort((a, b) => a.length - b.length);
}
