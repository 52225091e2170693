import { not, type Facts, type Literal, type Network } from '../../model/network.js';
import { watchMembers, type Layer } from './members.js';

const ARGUMENTS = ['finished', 'too-large', 'only-way-out', 'no-room'];
const [FINISHED, TOO_LARGE, ONLY_WAY_OUT, NO_ROOM] = ARGUMENTS.keys();

/** A group with more ways out than this seldom depends on one of them. */
const FEW_EXITS = 3;

/**
 * Keeps each group of a layer within its sizes. It looks no further from a change than a group can stretch.
 * Arguments: `finished`, `too-large`, `only-way-out`, `no-room`.
 */
export function postGroupGrowth(network: Network, { members, marks, neighbours, min, max }: Layer): void {
  /** The flood that saw each cell last, and the run that last dealt with it as a member and as part of a space. */
  const seen = new Int32Array(members.length);
  const grown = seen.slice();
  const measured = seen.slice();
  let stamp = 0;
  let run = 0;
  /** The cells at which the last flood stopped. */
  let rim: number[] = [];

  const held = (cells: number[]): Literal[] => cells.map((cell) => members[cell]);
  const fence = (): Literal[] => held(rim).map(not);

  /** The members, or with `mayBe` all possible members, that hang together with `start`, until they are enough. */
  function flood(facts: Facts, start: number, mayBe: boolean, avoided = start): number[] {
    const enough = mayBe ? min : max + 1;
    const area = [start];
    seen[start] = seen[avoided] = ++stamp;
    rim = [];
    for (const cell of area) {
      for (const next of neighbours[cell]) {
        if (area.length >= enough) return area;
        if (seen[next] === stamp) continue;
        seen[next] = stamp;
        ((mayBe ? !facts.isFalse(members[next]) : facts.isTrue(members[next])) ? area : rim).push(next);
      }
    }
    return area;
  }

  function grow(facts: Facts, start: number): boolean {
    if (grown[start] === run || !facts.isTrue(members[start])) return true;
    const group = flood(facts, start, false);
    if (group.length > max) return facts.fail(held(group), TOO_LARGE);
    for (const cell of group) grown[cell] = run;
    const exits = rim.filter((cell) => !facts.isFalse(members[cell]));
    if (group.length === max) return exits.every((cell) => facts.imply(not(marks[cell]), held(group), FINISHED));
    const isOtherGroup = (cell: number): boolean => seen[cell] !== stamp && facts.isTrue(members[cell]);
    for (const link of exits.filter((exit) => neighbours[exit].some(isOtherGroup))) {
      const joined = flood(facts, link, false);
      if (joined.length > max && !facts.imply(not(marks[link]), held(joined.slice(1)), TOO_LARGE)) return false;
    }
    if (group.length >= min || exits.length > FEW_EXITS) return true;
    return exits.every(
      (exit) =>
        flood(facts, start, true, exit).length >= min ||
        facts.imply(marks[exit], [members[start], ...fence()], ONLY_WAY_OUT),
    );
  }

  /** Empties the space around a cell if no group fits in it, and otherwise looks at the groups nearby. */
  function measure(facts: Facts, start: number): boolean {
    if (measured[start] === run || facts.isFalse(members[start])) return true;
    const space = flood(facts, start, true);
    for (const cell of space) measured[cell] = run;
    if (space.length >= min) return space.every((cell) => grow(facts, cell));
    const reason = fence();
    const member = held(space).find((literal) => facts.isTrue(literal));
    return (member === undefined ? held(space) : [member]).every((literal) =>
      facts.imply(not(literal), reason, NO_ROOM),
    );
  }

  const watcher = network.add({
    cost: 1,
    propagate(facts, woken) {
      if (run++ === 0) return members.every((_, cell) => grow(facts, cell) && measure(facts, cell));
      return woken.every((change) =>
        change >= 0 ? grow(facts, change) : neighbours[~change].every((next) => measure(facts, next)),
      );
    },
    argument: (tag) => ARGUMENTS[tag],
  });
  watchMembers(watcher, members);
}
