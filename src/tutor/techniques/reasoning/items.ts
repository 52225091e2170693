import type { Constraint } from '../../../model/constraint.js';
import { not } from '../../../model/network.js';
import { COSTS, type Item } from '../../../solver/agenda.js';
import { LITERALS, SOURCE } from '../../../solver/clauses.js';
import type { Encoding, Origin, Source } from '../../../solver/encoding.js';
import { IntList, indexPairs, type Index } from '../../../solver/int-list.js';
import type { Task } from '../../../solver/work.js';
import { BOOKKEEPING, type Ranking } from './ranking.js';

/** Each rank has a queue for its clauses and groups, and one for each cost of propagator. */
export const QUEUES_PER_RANK = 1 + COSTS;
export const ITEMS_PER_SLICE = 4096;

/** All that draws conclusions: the propagators, then the clauses, then the groups. */
export interface Items {
  sources: Source[];
  /** Where each clause and group lies in its memory. */
  offsets: number[];
  queues: number[];
  firstGroup: Item;
  /** For each literal, the clauses and groups that have more to say once it is true. */
  readers: Index;
}

/** Numbers the items of an encoding, and gives each the queue of its technique. */
export function* listItems(encoding: Encoding, ranking: Ranking): Task<Items> {
  const { variables, clauses, groups, propagators } = encoding;
  const sources = [...encoding.propagatorSources];
  const offsets = sources.map(() => 0);
  const queues = sources.map(() => 0);
  const readings = new IntList(clauses.memory.length + groups.memory.length);
  /** The rank of each constraint's hardest clause or group. */
  const floors = new Map<Constraint | undefined, number>();

  function* list({ items: memory, length }: IntList, areGroups: boolean): Task<void> {
    let source = -1;
    let origin: Origin = {};
    let rank = BOOKKEEPING;
    for (let at = 0; at < length; at += LITERALS + memory[at]) {
      if (memory[at + SOURCE] !== source) {
        source = memory[at + SOURCE];
        origin = encoding.originOf(source);
        const onlyTidies = areGroups && (!origin.constraint || origin.argument === 'repeat');
        rank = onlyTidies ? BOOKKEEPING : ranking.rankOf(origin);
      }
      const item = sources.push(source) - 1;
      let hasHelpers = false;
      for (let place = at + LITERALS; place < at + LITERALS + memory[at]; place++) {
        readings.push(areGroups ? memory[place] : not(memory[place]));
        readings.push(item);
        hasHelpers ||= memory[place] >> 1 >= variables.boardCount;
      }
      if (!hasHelpers) floors.set(origin.constraint, Math.max(rank, floors.get(origin.constraint) ?? 0));
      offsets.push(at);
      queues.push(QUEUES_PER_RANK * (hasHelpers && !origin.constraint ? BOOKKEEPING : rank));
      if (item % ITEMS_PER_SLICE === 0) yield;
    }
  }

  yield* list(clauses.memory, false);
  const firstGroup = sources.length;
  yield* list(groups.memory, true);
  propagators.forEach(({ cost }, item) => {
    const origin = encoding.originOf(sources[item]);
    // A propagator may count on its own rule's clauses, and on a last candidate having been placed.
    const rank = Math.max(ranking.rankOf(origin), floors.get(origin.constraint) ?? 0, floors.get(undefined) ?? 0);
    queues[item] = QUEUES_PER_RANK * rank + 1 + cost;
  });
  yield;
  return { sources, offsets, queues, firstGroup, readers: indexPairs(readings, 2 * variables.count) };
}
