import type { Position, Region } from '../model/coord.js';
import type { Literal } from '../model/network.js';
import { listOf, say, t, type Text } from '../model/phrase.js';
import { positionName, valueName, type Design } from '../model/puzzle.js';
import type { Variables } from '../solver/variables.js';

const MOST_NAMED = 10;

/** Says the same of some places. `each` is for a value such as "a bulb", which only fits one place at a time. */
type Verb = (places: Text, value: Text, number: 'one' | 'many' | 'each') => Text;

/** Puts positions and statements about them into the genre's words. */
export class Words {
  readonly #puzzle: Design;
  readonly #variables: Variables;

  constructor(puzzle: Design, variables: Variables) {
    this.#puzzle = puzzle;
    this.#variables = variables;
  }

  valueAt(position: Position, value: number): Text {
    return valueName(this.#puzzle, position, value);
  }

  /** "r1c1, r1c2 and r2c4 to r2c9". */
  places(region: Region, joiner?: 'and' | 'or'): Text {
    const names = this.#names(region, !joiner);
    const extra = names.length - MOST_NAMED;
    return listOf(extra > 1 ? [...names.slice(0, MOST_NAMED), t`${extra} more`] : names, joiner);
  }

  /** "r1c1 is 5 and r1c2 is not 3". */
  facts(literals: readonly Literal[]): Text {
    return this.#state(literals, (places, value, number) =>
      number === 'one'
        ? t`${places} is ${value}`
        : number === 'many'
          ? t`${places} are ${value}`
          : t`${places} are each ${value}`,
    );
  }

  /** "r1c1 must be 5 and r1c2 cannot be 3". */
  conclusions(literals: readonly Literal[]): Text {
    return this.#state(literals, (places, value, number) => {
      // "Must be not on the loop" is no English.
      const [, denied] = /^not (.*)/.exec(say(value)) ?? [];
      if (denied) return t`${places} cannot be ${denied}`;
      return number === 'each' ? t`${places} must each be ${value}` : t`${places} must be ${value}`;
    });
  }

  #state(literals: readonly Literal[], verb: Verb): Text {
    const variables = this.#variables;
    const placed = literals.filter((literal) => variables.commits(literal));
    const done = new Set(placed.map((literal) => variables.positionOf(literal)));
    const valuesAt = new Map<Position, number[]>();
    for (const literal of [...literals].sort((a, b) => a - b)) {
      const position = variables.positionOf(literal);
      if (done.has(position) && !variables.commits(literal)) continue;
      valuesAt.set(position, [...(valuesAt.get(position) ?? []), variables.valueOf(literal)]);
    }
    const alike = new Map<string, { value: Text; region: Position[] }>();
    for (const [position, values] of valuesAt) {
      const value = listOf(
        values.map((one) => this.valueAt(position, one)),
        'or',
      );
      const key = `${done.has(position)} ${say(value)}`;
      const group = alike.get(key) ?? { value, region: [] };
      alike.set(key, group).get(key)?.region.push(position);
    }
    const parts = [...alike.values()].map(({ value, region }) => {
      const places = this.places(region);
      if (!done.has(region[0])) return t`${places} cannot be ${value}`;
      return verb(places, value, this.#names(region).length < 2 ? 'one' : /^an? /.test(say(value)) ? 'each' : 'many');
    });
    return parts.length < 2
      ? listOf(parts)
      : parts.reduce((all, part, at) => (at < parts.length - 1 ? t`${all}, ${part}` : t`${all}, and ${part}`));
  }

  /** Positions that are marked together can share a name. Four or more cells in a line can be named by its ends. */
  #names(region: Region, inRuns = false): Text[] {
    const { board, nameOf } = this.#puzzle;
    const left = new Set([...region].sort((a, b) => a - b));
    const names = new Map<string, Text>();
    for (const position of left) {
      let name = positionName(this.#puzzle, position);
      const isPlain =
        inRuns && board.layerOf(position) === 'cells' && say(nameOf?.(position) ?? name) === say(board.name(position));
      for (const step of isPlain
        ? ([
            [0, 1],
            [1, 0],
          ] as const)
        : []) {
        const ray = board.ray(position, step);
        const gap = ray.findIndex((cell) => !left.has(cell));
        const run = gap < 0 ? ray : ray.slice(0, gap);
        if (run.length < 3) continue;
        for (const cell of run) left.delete(cell);
        name = t`${name} to ${board.name(run[run.length - 1])}`;
        break;
      }
      names.set(say(name), name);
    }
    return [...names.values()];
  }
}
