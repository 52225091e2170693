import { FALSE, not, type Literal, type Watcher } from '../../model/network.js';

/** Cells, numbered from 0, that may be members of one kind of group. */
export interface Layer {
  members: readonly Literal[];
  /** For each cell, the mark that makes it a member if it lies beside one. People conclude these. */
  marks: readonly Literal[];
  neighbours: readonly (readonly number[])[];
  /** Every group of members that hang together has from `min` to `max` cells. */
  min: number;
  max: number;
}

/** Wakes with the index of a cell that becomes a member, and with the complement of one that is ruled out. */
export function watchMembers(watcher: Watcher, members: readonly Literal[] | Int32Array): void {
  members.forEach((member, cell) => {
    if (member <= FALSE) return;
    watcher.onTrue(member, cell);
    watcher.onTrue(not(member), ~cell);
  });
}
