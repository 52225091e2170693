import { defineRule } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { FALSE, not, type Facts, type Literal, type Past, type Propagator } from '../../model/network.js';
import { listDigits, lowestOf, pushEliminated } from '../shared/candidates.js';
import { RunPlacements, type Run } from './run-placements.js';

export type { Run };

/** The runs that a line of marks shows. */
export function runsIn(marks: readonly number[]): Run[] {
  const found: Run[] = [];
  marks.forEach((value, place) => {
    if (value <= 0) return;
    if (value === marks[place - 1]) found[found.length - 1].length++;
    else found.push({ length: 1, value });
  });
  return found;
}

/**
 * The region, whose values stay below 31, shows these runs in order and 0 elsewhere. Runs of one value do not touch.
 * Arguments: `line-finished`, `overlap`, `run-ends`, `gap-too-small`, `out-of-reach`, `every-placement`.
 */
export const runs = defineRule<{ runs: readonly Run[] }>({
  check({ region, runs: wanted }, values) {
    const canHold = (place: number, value: number): boolean =>
      place < region.length && (values[region[place]] === value || values[region[place]] === UNDECIDED);
    // Where the next run can start, given those before it.
    let starts = [true];
    for (let index = 0; ; index++) {
      for (let place = 0; place < region.length; place++) starts[place + 1] ||= starts[place] && canHold(place, 0);
      if (index === wanted.length) break;
      const { length, value } = wanted[index];
      const needsGap = wanted[index + 1]?.value === value;
      const next: boolean[] = [];
      for (let end = 1, room = 0; end <= region.length; end++) {
        room = canHold(end - 1, value) ? room + 1 : 0;
        const fits = room >= length && starts[end - length];
        next[needsGap ? end + 1 : end] = fits && (!needsGap || canHold(end, 0));
      }
      starts = next;
    }
    if (starts[region.length]) return [];
    const marked = region.filter((position) => values[position] !== UNDECIDED);
    return [{ at: marked.length > 0 ? marked : region }];
  },

  post({ region, runs: wanted }, network) {
    const highest = Math.max(
      ...region.map((position) => network.board.highest[position]),
      ...wanted.map(({ value }) => value),
    );
    const watcher = network.add(new LineSolver(region, wanted, highest));
    for (const position of region) watcher.onChange(position);
  },
});

const EMPTY = 1 << 0;
const NO_PLACE = -1;

const isDecided = (mask: number): boolean => (mask & (mask - 1)) === 0;
const isPainted = (mask?: number): boolean => mask !== undefined && !(mask & EMPTY);

/** Draws every conclusion that one line allows. A tag is `32 * place + value`. */
class LineSolver implements Propagator {
  readonly cost = 1;
  readonly #region: Region;
  readonly #placements: RunPlacements;
  readonly #paintedTotal: number;
  /** For each tag, the candidates from which it was concluded. So no reason leans on a conclusion drawn with it. */
  readonly #premises = new Map<number, number[]>();
  /** The candidates as the last run left them, about which there is nothing more to say. */
  #settled: number[] = [];

  constructor(region: Region, wanted: readonly Run[], highest: number) {
    this.#region = region;
    this.#placements = new RunPlacements(wanted, region.length, highest);
    this.#paintedTotal = wanted.reduce((total, { length }) => total + length, 0);
  }

  propagate(facts: Facts): boolean {
    const known = this.#region.map((position) => facts.candidates(position));
    if (known.every((mask, place) => mask === this.#settled[place])) return true;
    const narrowed = this.#narrow(known);
    if (narrowed[0] === 0) {
      this.#premises.set(NO_PLACE, known);
      return facts.implyLazily(FALSE, NO_PLACE);
    }
    this.#settled = narrowed;
    narrowed.forEach((left, place) => {
      if (left === known[place]) return;
      const commits = isDecided(left);
      for (const value of listDigits(commits ? left : known[place] & ~left)) {
        const literal = facts.is(this.#region[place], value);
        this.#premises.set(32 * place + value, known);
        facts.implyLazily(commits ? literal : not(literal), 32 * place + value);
      }
    });
    return true;
  }

  explain(past: Past, conclusion: Literal, tag: number, reason: Literal[]): void {
    const [place, value] = [tag >> 5, tag & 31];
    const known = this.#premises.get(tag) as number[];
    if (tag === NO_PLACE) return void reason.push(...this.#refute(past, known, NO_PLACE, 0));
    if (this.#isFinished(known)) {
      // Fewer cells might do, but people point to all of the runs.
      known.forEach((mask, at) => isPainted(mask) && reason.push(past.is(this.#region[at], lowestOf(mask))));
      return;
    }
    const supposed = conclusion === past.is(this.#region[place], value) ? ~(1 << value) : 1 << value;
    reason.push(...this.#refute(past, known, place, supposed));
  }

  argument(tag: number): string {
    const known = this.#premises.get(tag);
    if (!known || tag === NO_PLACE) return 'every-placement';
    const place = tag >> 5;
    const narrowed = this.#narrow(known);
    if (narrowed[place] !== EMPTY) {
      return isPainted(narrowed[place]) && this.#placements.runsThrough(place) === 1 ? 'overlap' : 'every-placement';
    }
    if (this.#isFinished(known)) return 'line-finished';
    if (isPainted(known[place - 1]) || isPainted(known[place + 1])) return 'run-ends';
    const gapEnd = [...known, EMPTY].indexOf(EMPTY, place);
    const gap = narrowed.slice(known.lastIndexOf(EMPTY, place) + 1, gapEnd);
    return gap.every((mask) => mask === EMPTY) ? 'gap-too-small' : 'out-of-reach';
  }

  #isFinished(known: readonly number[]): boolean {
    return known.filter((mask) => isPainted(mask) && isDecided(mask)).length === this.#paintedTotal;
  }

  #narrow(known: readonly number[]): number[] {
    const narrowed = known.slice();
    this.#placements.sweep(known, (place, fitting) => (narrowed[place] &= fitting));
    return narrowed;
  }

  /** The known facts that leave no placement when one cell is `supposed` to hold certain values. None can be spared. */
  #refute(past: Past, known: readonly number[], at: number, supposed: number): Literal[] {
    const reason: Literal[] = [];
    const candidates = known.map((mask, place) => (place === at ? mask & supposed : mask));
    this.#placements.sweep(candidates, (place, fitting) => {
      const position = this.#region[place];
      const considered = place === at ? supposed : ~0;
      const excluded = fitting & considered;
      if (excluded && isDecided(known[place])) {
        reason.push(past.is(position, lowestOf(known[place])));
        return known[place];
      }
      pushEliminated(past, position, excluded, reason);
      return considered & ~fitting;
    });
    return reason;
  }
}
