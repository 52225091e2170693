import { FALSE, not, type Facts, type Literal, type Network } from '../../model/network.js';
import { watchMembers, type Layer } from './members.js';

const FAR = 0x3fffffff;

/**
 * The layer has one group, which holds the cell `clue` and has only so many cells left to get anywhere with.
 * Arguments: `too-far`, `only-link`.
 */
export function postIslandReach(network: Network, { members, marks, neighbours, max }: Layer, clue = 0): void {
  /** For each cell, the turn on which it joined and the turn on which it was ruled out, or FAR. */
  const joined = new Int32Array(members.length).fill(FAR);
  const barred = joined.slice();
  joined[clue] = 0;
  const fromClue = joined.slice();
  const fromTarget = joined.slice();
  const turns = new Int32Array(1);
  /** By tag: each conclusion's reason, worked out when it is first asked for. */
  const reasons = new Array<() => Literal[]>(2 * members.length);

  const membersOn = (turn: number): Literal[] => members.filter((_, cell) => joined[cell] <= turn);

  /** For each cell, the fewest new members on a way to it, itself included, as far as `limit` allows. */
  function spread(
    start: number,
    limit: number,
    turn: number,
    costs: Int32Array,
    passes?: (cell: number, cost: number) => boolean,
  ): void {
    let cost = (costs.fill(FAR)[start] = joined[start] <= turn ? 0 : 1);
    for (let level = [start]; level.length > 0; cost++) {
      const nextLevel: number[] = [];
      for (const cell of level) {
        for (const next of neighbours[cell]) {
          if (costs[next] !== FAR) continue;
          if (joined[next] <= turn) {
            costs[next] = cost;
            level.push(next);
          } else if (cost < limit) {
            costs[next] = cost + 1;
            if (barred[next] > turn || passes?.(next, cost + 1)) nextLevel.push(next);
          }
        }
      }
      level = nextLevel;
    }
  }

  /** The members, and just those barred cells without which the way to the target would be short enough. */
  function reasonFor(cell: number, target: number, turn: number): Literal[] {
    const reason = membersOn(turn);
    const spare = max - reason.length;
    const barredOn = barred[cell];
    if (cell !== target) barred[cell] = 0;
    spread(target, spare, turn, fromTarget);
    spread(clue, spare, turn, fromClue, (block, cost) => {
      const matters = cost + fromTarget[block] - 1 <= spare;
      if (matters) reason.push(not(members[block]));
      return !matters;
    });
    barred[cell] = barredOn;
    return reason.filter((literal) => literal > FALSE && literal >> 1 !== members[cell] >> 1);
  }

  /** The target is too far: outright if it is the cell itself, or else unless the cell joins. */
  function conclude(facts: Facts, cell: number, target: number, turn: number): boolean {
    const tag = 2 * cell + Number(cell !== target);
    let reason: Literal[] | undefined;
    reasons[tag] = () => (reason ??= reasonFor(cell, target, turn));
    if (cell === target) return facts.implyLazily(not(members[cell]), tag);
    return facts.implyLazily(marks[cell], tag) && facts.implyLazily(members[cell], tag);
  }

  /** Every way to a far member passes each distance from the clue. Some distances leave only one cell for that. */
  function link(facts: Facts, member: number, spare: number, turn: number): boolean {
    spread(member, spare, turn, fromTarget);
    // For each distance: 0 for no cell yet, the one cell plus 1, or -1 for several.
    const onlyCells = new Int32Array(fromClue[member] + 1);
    fromClue.forEach((cost, cell) => {
      const isOnWay = cost < onlyCells.length && cost + fromTarget[cell] - 1 <= spare;
      if (isOnWay && joined[cell] === FAR && barred[cell] === FAR) onlyCells[cost] = onlyCells[cost] ? -1 : cell + 1;
    });
    return onlyCells.every((entry) => entry <= 0 || conclude(facts, entry - 1, member, turn));
  }

  const watcher = network.add({
    cost: 1,
    propagate(facts, woken) {
      const turn = turns[0] + 1;
      const news = woken.filter((change) => change >= 0 || barred[~change] === FAR);
      if (news.length === 0 && turn > 1) return true;
      for (const change of news) facts.remember(change < 0 ? barred : joined, change < 0 ? ~change : change, turn);
      facts.remember(turns, 0, turn);
      const spare = max - membersOn(turn).length;
      if (spare < 0) return facts.fail(membersOn(turn));
      spread(clue, spare, turn, fromClue);
      let farthest = clue;
      for (let cell = 0; cell < members.length; cell++) {
        if (joined[cell] < FAR && fromClue[cell] > fromClue[farthest]) farthest = cell;
        if (fromClue[cell] <= spare || barred[cell] < FAR || facts.isFalse(members[cell])) continue;
        if (!conclude(facts, cell, cell, turn)) return false;
        facts.remember(barred, cell, turn + 1);
      }
      return farthest === clue || link(facts, farthest, spare, turn);
    },
    explain(_past, _conclusion, tag, reason) {
      for (const literal of reasons[tag]()) reason.push(literal);
    },
    argument: (tag) => (tag % 2 ? 'only-link' : 'too-far'),
  });
  watchMembers(watcher, members);
}
