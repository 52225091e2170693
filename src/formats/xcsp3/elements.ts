// The constraints of XCSP3-core, over the positions of a board.
import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { UNDECIDED, blankValues } from '../../model/marks.js';
import { say } from '../../model/phrase.js';

const PREFIXES = { cells: '', edgesH: 'above_', edgesV: 'left_', corners: 'corner_' };
const MOST_TRIES = 1_000_000;

/** Reads a region from its start. A state is a few numbers, and undefined rejects. */
export interface Automaton {
  start: number[];
  next(state: number[], value: number): number[] | undefined;
  accepts(state: number[]): boolean;
}

export const tag = (name: string, ...content: (string | number)[]): string =>
  `<${name}> ${content.join(' ')} </${name}>`;

export class Elements {
  readonly board: Board;
  /** The floor, and whatever else a constraint has named. */
  readonly #named: Set<Position>;
  readonly #helpers: string[] = [];

  constructor(board: Board) {
    this.board = board;
    this.#named = new Set(board.floor());
  }

  variables(): string[] {
    const { lowest, highest } = this.board;
    const marks = [...this.#named].map((at) => {
      const domain = lowest[at] === highest[at] ? lowest[at] : `${lowest[at]}..${highest[at]}`;
      return `<var id="${this.name(at)}"> ${domain} </var>`;
    });
    return [...marks, ...this.#helpers];
  }

  /** Declares a variable that is no mark, with `count` values from 0. */
  helper(name: string, count: number): string {
    this.#helpers.push(`<var id="${name}"> 0..${count - 1} </var>`);
    return name;
  }

  name(position: Position): string {
    const { layer, row, col } = this.board.coord(position);
    this.#named.add(position);
    return `${PREFIXES[layer]}r${row + 1}c${col + 1}`;
  }

  names(region: Region): string[] {
    return region.map((position) => this.name(position));
  }

  list(region: Region): string {
    return tag('list', ...this.names(region));
  }

  /** Every value that some position of the region can take. */
  valuesIn(region: Region): number[] {
    const lowest = Math.min(...region.map((position) => this.board.lowest[position]));
    return range(Math.max(...region.map((position) => this.board.highest[position])) - lowest + 1, lowest);
  }

  never(): string {
    const name = this.name(this.board.floor()[0] ?? 0);
    return tag('intension', `ne(${name},${name})`);
  }

  any(terms: readonly string[]): string {
    if (terms.length === 0) return this.never();
    return tag('intension', terms.length === 1 ? terms[0] : `or(${terms.join()})`);
  }

  allDifferent(region: Region): string[] {
    return region.length > 1 ? [tag('allDifferent', ...this.names(region))] : [];
  }

  count(region: Region, values: readonly number[], min: number, max = Infinity): string[] {
    const most = Math.min(max, region.length);
    if (min > most || (min > 0 && values.length === 0)) return [this.never()];
    if (min <= 0 && most === region.length) return [];
    const condition = min === most ? `(eq,${min})` : `(in,${min}..${most})`;
    return [tag('count', this.list(region), tag('values', ...values), tag('condition', condition))];
  }

  table(region: Region, tuples: readonly (readonly number[])[]): string {
    if (tuples.length === 0) return this.never();
    const written = region.length > 1 ? tuples.map((tuple) => `(${tuple.join()})`).join('') : tuples.join(' ');
    return tag('extension', this.list(region), tag('supports', written));
  }

  /** The fillings of a small region that its rule's checker accepts. */
  tableOf(constraint: Constraint): string {
    const { lowest, highest } = this.board;
    const region = [...new Set(constraint.region)];
    const values = blankValues(this.board);
    for (const position of region) values[position] = UNDECIDED;
    const tuples: number[][] = [];
    let tries = 0;
    const fill = (place: number): void => {
      if (++tries > MOST_TRIES) {
        throw new PuzzleError(
          'cannot-write',
          `There are too many ways to fill ${say(constraint.wording().name)} for a table.`,
        );
      }
      if (constraint.rule.check(constraint, values).length > 0) return;
      if (place === region.length) return void tuples.push(region.map((position) => values[position]));
      const position = region[place];
      for (values[position] = lowest[position]; values[position] <= highest[position]; values[position]++)
        fill(place + 1);
      values[position] = UNDECIDED;
    };
    fill(0);
    return this.table(region, tuples);
  }

  regular(region: Region, { start, next, accepts }: Automaton): string {
    const values = this.valuesIn(region);
    const nameOf = (state: number[]): string => `q${state.join('_')}`;
    const states = new Map([[nameOf(start), start]]);
    const transitions: string[] = [];
    for (const [name, state] of states) {
      for (const value of values) {
        const after = next(state, value);
        if (!after) continue;
        states.set(nameOf(after), after);
        transitions.push(`(${name},${value},${nameOf(after)})`);
      }
    }
    const finals = [...states.values()].filter(accepts).map(nameOf);
    if (finals.length === 0) return this.never();
    const parts = [tag('transitions', transitions.join('')), tag('start', nameOf(start)), tag('final', ...finals)];
    return tag('regular', this.list(region), ...parts);
  }
}
