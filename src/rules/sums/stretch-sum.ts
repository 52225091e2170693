import { range } from '../../model/board.js';
import type { Region } from '../../model/coord.js';
import { FALSE, TRUE, not, type Literal, type Network } from '../../model/network.js';

/** The places from `from` up to but not including `to` are the ones added, when all of these literals hold. */
export interface Stretch {
  when: readonly Literal[];
  from: number;
  to: number;
}

/** A literal that holds exactly when all of these do. */
function allOf(network: Network, literals: readonly Literal[]): Literal {
  const open = literals.filter((literal) => literal !== TRUE);
  if (open.includes(FALSE)) return FALSE;
  if (open.length < 2) return open[0] ?? TRUE;
  const all = network.newFlag();
  for (const literal of open) network.atLeastOne([not(all), literal]);
  network.atLeastOne([all, ...open.map(not)]);
  return all;
}

function anyOf(network: Network, literals: readonly Literal[]): Literal {
  return not(allOf(network, literals.map(not)));
}

/** A way to choose among the digits that are left. Each exit skips or takes the next digit. */
interface Choice {
  exits: (Choice | undefined)[];
  /** The literals by which it is reached. */
  entrances: Literal[];
}

/** The digits taken are as many as the length that holds, and add up to the total. */
function postCombinations(
  network: Network,
  digits: readonly number[],
  taken: readonly Literal[],
  lengths: readonly Literal[],
  total: number,
): void {
  const layers = range(digits.length + 1).map(() => new Map<number, Choice | undefined>());
  function choiceAt(index: number, count: number, rest: number): Choice | undefined {
    if (count < 0 || count > digits.length - index || rest < count * (digits[index] ?? 0)) return undefined;
    if (rest > count * (digits.at(-1) ?? 0)) return undefined;
    const key = 32 * rest + count;
    if (!layers[index].has(key)) {
      const isEnd = index === digits.length;
      const exits = isEnd
        ? []
        : [choiceAt(index + 1, count, rest), choiceAt(index + 1, count - 1, rest - digits[index])];
      layers[index].set(key, isEnd || exits.some(Boolean) ? { exits, entrances: [] } : undefined);
    }
    return layers[index].get(key);
  }

  lengths.forEach((length, count) => {
    const first = choiceAt(0, count, total);
    if (first) first.entrances.push(length);
    else network.atLeastOne([not(length)]);
  });
  taken.forEach((isTaken, index) => {
    const ways: Literal[][] = [[], []];
    for (const choice of layers[index].values()) {
      if (!choice) continue;
      const reached = anyOf(network, choice.entrances);
      const steps = choice.exits.map((exit, takes) => {
        if (!exit) return FALSE;
        const step = choice.exits[1 - takes] ? allOf(network, [reached, takes ? isTaken : not(isTaken)]) : reached;
        network.atLeastOne([not(step), takes ? isTaken : not(isTaken)]);
        exit.entrances.push(step);
        ways[takes].push(step);
        return step;
      });
      network.atLeastOne([not(reached), ...steps]);
    }
    network.atLeastOne([isTaken, ...ways[0]]);
    network.atLeastOne([not(isTaken), ...ways[1]]);
  });
}

/**
 * Exactly one of the stretches of a house applies, and its digits, none of them `barred`, add up to the total. It
 * reasons as people do, about which places are inside and which digits. Arguments: `stretch` for where the stretch can
 * lie, and `combinations` for which digits can be in it.
 */
export function postStretchSum(
  network: Network,
  house: Region,
  stretches: readonly Stretch[],
  total: number,
  barred: readonly number[] = [],
): void {
  network.argue('stretch');
  const applies = stretches.map(({ when }) => allOf(network, when));
  const appliesWhere = (test: (stretch: Stretch) => boolean): Literal[] =>
    applies.filter((_, index) => test(stretches[index]));
  for (const mark of new Set(stretches.flatMap(({ when }) => when))) {
    network.atLeastOne([not(mark), ...appliesWhere(({ when }) => when.includes(mark))]);
  }
  const inside = house.map((_, place) => {
    const covers = ({ from, to }: Stretch): boolean => from <= place && place < to;
    const isInside = anyOf(network, appliesWhere(covers));
    network.atLeastOne([isInside, ...appliesWhere((stretch) => !covers(stretch))]);
    return isInside;
  });
  const lengths = range(house.length + 1).map((length) =>
    anyOf(
      network,
      appliesWhere(({ from, to }) => to - from === length),
    ),
  );

  network.argue('combinations');
  const digits = range(house.length, network.board.lowest[house[0]]).filter((digit) => !barred.includes(digit));
  const fillings = digits.map((digit) =>
    house.map((cell, place) => allOf(network, [network.is(cell, digit), inside[place]])),
  );
  const taken = fillings.map((places) => anyOf(network, places));
  house.forEach((cell, place) => {
    network.atLeastOne([not(inside[place]), ...fillings.map((places) => places[place])]);
    digits.forEach((digit, index) =>
      network.atLeastOne([not(network.is(cell, digit)), not(taken[index]), inside[place]]),
    );
  });
  postCombinations(network, digits, taken, lengths, total);
}
