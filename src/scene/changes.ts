import type { Board } from '../model/board.js';
import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import type { Note } from '../model/notes.js';
import { HIGHLIGHTS } from './highlights.js';
import type { Highlight, SceneState } from './state.js';

export interface Changes {
  /** This is the first state, or the finished picture has come or gone. */
  everything: boolean;
  values: Position[];
  /** Positions whose notes, fog or conflict changed. */
  others: Position[];
  highlights: Set<Highlight>;
  struck: Set<string>;
  fog: boolean;
  tip: boolean;
}

/** Compares each state with the one before. It keeps copies, as a caller may change its arrays and sets in place. */
export class ChangeFinder {
  readonly #values: Values;
  #notes = new Map<Position, Note>();
  readonly #sets = new Map<string, ReadonlySet<unknown>>();
  #revealed?: boolean;
  #tip?: string;

  constructor(board: Board) {
    this.#values = new Int16Array(board.size);
  }

  since(state: SceneState, revealed: boolean): Changes {
    const everything = revealed !== this.#revealed;
    const [before, values] = [this.#values, [] as Position[]];
    for (let position = 0; position < before.length; position++) {
      const value = state.values[position];
      if (value !== before[position] || (everything && value !== UNDECIDED)) values.push(position);
    }
    before.set(state.values);

    const notes = new Map(state.notes);
    const noted = [...notes.keys(), ...this.#notes.keys()];
    const fog = this.#difference('fog', state.fogged);
    let others = [...fog, ...noted.filter((at) => everything || notes.get(at) !== this.#notes.get(at))];
    const highlights = new Set<Highlight>();
    for (const kind of HIGHLIGHTS) {
      const moved = this.#difference(kind, state.highlights?.[kind]);
      if (moved.length > 0 || everything) highlights.add(kind);
      if (kind === 'conflict') others = others.concat(moved);
    }

    const struck = new Set(this.#difference('struck', state.struck));
    const tip = JSON.stringify(state.tip);
    const changes = { everything, values, others, highlights, struck, fog: fog.length > 0, tip: tip !== this.#tip };
    [this.#notes, this.#revealed, this.#tip] = [notes, revealed, tip];
    return changes;
  }

  /** What has entered or left the set of this name. */
  #difference<Member>(name: string, members: Iterable<Member> = []): Member[] {
    const [before, now] = [(this.#sets.get(name) ?? new Set()) as ReadonlySet<Member>, new Set(members)];
    this.#sets.set(name, now);
    return [...before, ...now].filter((member) => before.has(member) !== now.has(member));
  }
}
