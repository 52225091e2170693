// Rules that read a line from one end.
import type { Automaton } from './elements.js';

/** A state is the number of finished runs, and the cells of the one in hand. A finished run stays in hand until it ends. */
export function runsAutomaton(runs: readonly { length: number; value: number }[]): Automaton {
  return {
    start: [0, 0],
    next([index, held], value) {
      const run = runs.at(index);
      if (held === 0 && value === 0) return [index, 0];
      if (!run) return undefined;
      if (held < run.length) return value === run.value ? [index, held + 1] : undefined;
      if (value === 0) return [index + 1, 0];
      return value !== run.value && value === runs.at(index + 1)?.value ? [index + 1, 1] : undefined;
    },
    accepts: ([index, held]) => index === runs.length || (index === runs.length - 1 && held === runs[index].length),
  };
}

/** A state is the number seen, and one more than the highest so far. */
export function skylineAutomaton(count: number): Automaton {
  return {
    start: [0, 0],
    next([seen, above], value) {
      if (value < above) return [seen, above];
      return seen < count ? [seen + 1, value + 1] : undefined;
    },
    accepts: ([seen]) => seen === count,
  };
}

/** A state is the number of crusts passed, and the sum of the filling. */
export function sandwichAutomaton(crusts: readonly number[], total: number): Automaton {
  return {
    start: [0, 0],
    next([passed, sum], value) {
      if (crusts.includes(value)) return passed < 2 ? [passed + 1, sum] : undefined;
      if (passed !== 1) return [passed, sum];
      return sum + value <= total ? [passed, sum + value] : undefined;
    },
    accepts: ([passed, sum]) => passed === 2 && sum === total,
  };
}

/** A state is empty at first, and then the number of cells still to add, and their sum so far. */
export function xSumAutomaton(total: number): Automaton {
  return {
    start: [],
    next([left, sum = 0], value) {
      const wanted = left ?? value;
      if (wanted === 0) return [0, sum];
      return sum + value <= total ? [wanted - 1, sum + value] : undefined;
    },
    accepts: ([, sum]) => sum === total,
  };
}

export function segmentsAutomaton(total: number): Automaton {
  return {
    start: [0],
    next: ([sum], value) => (sum + value <= total ? [(sum + value) % total] : undefined),
    accepts: ([sum]) => sum === 0,
  };
}

export function firstSeenAutomaton(wanted: number): Automaton {
  return {
    start: [0],
    next([isSeen], value) {
      if (isSeen || value === wanted) return [1];
      return value === 0 ? [0] : undefined;
    },
    accepts: ([isSeen]) => isSeen === 1,
  };
}

export function selfCountAutomaton(counted: number): Automaton {
  return {
    start: [0],
    next([seen], value) {
      if (value !== counted) return [seen];
      return seen < counted ? [seen + 1] : undefined;
    },
    accepts: ([seen]) => seen === 0 || seen === counted,
  };
}
