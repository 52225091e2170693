import { not, type Facts, type Network } from '../../model/network.js';
import { Flood } from './flood.js';
import { watchMembers, type Layer } from './members.js';

const ARGUMENTS = ['finished', 'too-large', 'only-way-out', 'no-room'];
const [FINISHED, TOO_LARGE, ONLY_WAY_OUT, NO_ROOM] = ARGUMENTS.keys();

/** A group with more ways out than this seldom depends on one of them. */
const FEW_EXITS = 3;

/**
 * Keeps each group of a layer within its sizes. It looks no further from a change than a group can stretch.
 * Arguments: `finished`, `too-large`, `only-way-out`, `no-room`.
 */
export function postGroupGrowth(network: Network, layer: Layer): void {
  const { members, marks, neighbours, min, max } = layer;
  /** The run that last dealt with each cell as a member, and as part of a space. */
  const grown = new Int32Array(members.length);
  const measured = grown.slice();
  const flood = new Flood(layer);
  let run = 0;

  function grow(facts: Facts, start: number): boolean {
    if (grown[start] === run || !facts.isTrue(members[start])) return true;
    const size = flood.overGroup(facts, start);
    if (size > max) return facts.fail(flood.held(), TOO_LARGE);
    for (let index = 0; index < size; index++) grown[flood.cells[index]] = run;
    const exits = flood.exits(facts);
    if (exits.length === 0) return true;
    if (size === max) {
      const group = flood.held();
      return exits.every((cell) => facts.imply(not(marks[cell]), group, FINISHED));
    }
    const isOtherGroup = (cell: number): boolean => !flood.hasSeen(cell) && facts.isTrue(members[cell]);
    for (const link of exits.filter((exit) => neighbours[exit].some(isOtherGroup))) {
      const isTooLarge = flood.overGroup(facts, link) > max;
      if (isTooLarge && !facts.imply(not(marks[link]), flood.held().slice(1), TOO_LARGE)) return false;
    }
    if (size >= min || exits.length > FEW_EXITS) return true;
    return exits.every(
      (exit) =>
        flood.overSpace(facts, start, exit) >= min ||
        facts.imply(marks[exit], [members[start], ...flood.fence()], ONLY_WAY_OUT),
    );
  }

  /** Empties the space around a cell if no group fits in it, and otherwise looks at the groups nearby. */
  function measure(facts: Facts, start: number): boolean {
    if (measured[start] === run || facts.isFalse(members[start])) return true;
    const size = flood.overSpace(facts, start);
    let taken: number[] | undefined;
    for (let index = 0; index < size; index++) {
      const cell = flood.cells[index];
      measured[cell] = run;
      if (facts.isTrue(members[cell])) (taken ??= []).push(cell);
    }
    if (size >= min) return !taken || taken.every((cell) => grow(facts, cell));
    const reason = flood.fence();
    return (taken ? [members[taken[0]]] : flood.held()).every((literal) => facts.imply(not(literal), reason, NO_ROOM));
  }

  const watcher = network.add({
    cost: 1,
    propagate(facts, woken) {
      if (run++ === 0) return members.every((_, cell) => grow(facts, cell) && measure(facts, cell));
      for (const change of woken) {
        if (change < 0) {
          for (const next of neighbours[~change]) if (!measure(facts, next)) return false;
        } else if (!grow(facts, change)) return false;
      }
      return true;
    },
    argument: (tag) => ARGUMENTS[tag],
  });
  watchMembers(watcher, members);
}
