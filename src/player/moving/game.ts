import type { Mechanics, Placement } from '../../model/mechanics.js';
import { Clock } from '../game/clock.js';
import { FRESH_TALLY, PROGRESS_VERSION, type Cause, type Saved, type Tally, type Undoable } from '../game/undoable.js';

/** Keeps the first so many moves, and makes others after them. A restart's has the tally that goes with it. */
export type Revision = readonly [kept: number, moves: readonly string[], tally?: Tally];

/** Its state is the moves from the start. */
export type MoveProgress = Saved<string, Revision>;

/** The moves that have been made, and their history. One gesture is one undo step, however many moves it makes. */
export class MoveGame implements Undoable<MoveProgress> {
  readonly clock = new Clock();
  readonly line: string[] = [];
  /** Before each move of the line, and after the last. */
  readonly placements: Placement[];
  hints = 0;
  /** Hears every step. `passed` holds the placements on the way, from the one before it. */
  onStep?: (cause: Cause, solves: boolean, passed: Placement[]) => void;
  readonly #mechanics: Mechanics;
  #undo: Revision[] = [];
  #redo: Revision[] = [];

  constructor(mechanics: Mechanics) {
    this.#mechanics = mechanics;
    this.placements = [mechanics.start];
  }

  get placement(): Placement {
    return this.placements[this.line.length];
  }

  get moves(): number {
    return this.line.length;
  }

  get canUndo(): boolean {
    return this.#undo.length > 0;
  }

  get canRedo(): boolean {
    return this.#redo.length > 0;
  }

  get tally(): Tally {
    const { clock, moves, hints } = this;
    return { elapsed: clock.elapsed, moves, hints, solved: clock.isHalted('solved') };
  }

  get progress(): MoveProgress {
    return { version: PROGRESS_VERSION, ...this.tally, state: [...this.line], undo: this.#undo, redo: this.#redo };
  }

  holds(state: readonly unknown[]): boolean {
    return String(state) === String(this.line);
  }

  /** The moves must be legal. One that only carries on the last is joined to it, where the rules count so. */
  play(moves: readonly string[]): void {
    if (moves.length === 0) return;
    const { line } = this;
    const joined = line.length > 0 ? this.#mechanics.joined?.(line[line.length - 1], moves[0]) : undefined;
    this.#record(joined ? [line.length - 1, [...joined, ...moves.slice(1)]] : [line.length, moves], 'move');
  }

  /** Takes back all but the first moves, as a step that can itself be undone. */
  cutTo(kept: number): void {
    this.#record([kept, []], 'undo');
  }

  undo(): void {
    this.#travel(this.#undo, this.#redo, 'undo');
  }

  redo(): void {
    this.#travel(this.#redo, this.#undo, 'redo');
  }

  restart(): void {
    this.clock.halt('unstarted');
    this.clock.halt('paused', false);
    if (JSON.stringify(this.tally) !== JSON.stringify(FRESH_TALLY)) this.#record([0, [], FRESH_TALLY], 'reset');
  }

  restore({ state, undo, redo, ...tally }: MoveProgress): void {
    this.revise([0, state, tally]);
    this.#undo = [...undo];
    this.#redo = [...redo];
    this.onStep?.('sync', false, []);
  }

  /** Returns the revision that takes it back. Throws a `RangeError` if it does not fit, and is then half made. */
  revise([kept, moves, tally]: Revision): Revision {
    const { line, placements, clock } = this;
    if (kept > line.length) throw new RangeError('There are not so many moves to keep.');
    const before = this.tally;
    const dropped = line.splice(kept);
    placements.length = kept + 1;
    for (const move of moves) {
      const next = this.#mechanics.apply(this.placement, move);
      if (!next) throw new RangeError('The move is not legal.');
      line.push(move);
      placements.push(next);
    }
    if (!tally) return [kept, dropped];
    clock.elapsed = tally.elapsed;
    clock.halt('solved', tally.solved);
    this.hints = tally.hints;
    return [kept, dropped, before];
  }

  #record(revision: Revision, cause: Cause): void {
    const wasSolved = this.clock.isHalted('solved') || this.#mechanics.isSolved(this.placement);
    const passed = this.#pass(revision, this.#undo);
    const solves = cause === 'move' && !wasSolved && this.#mechanics.isSolved(this.placement);
    this.#redo = [];
    if (cause === 'move') this.clock.halt('unstarted', false);
    if (solves) this.clock.halt('solved');
    this.onStep?.(cause, solves, passed);
  }

  #travel(from: Revision[], to: Revision[], cause: Cause): void {
    const revision = from.pop();
    if (!revision) return;
    const passed = this.#pass(revision, to);
    this.onStep?.(cause, false, passed);
  }

  /** Makes a revision, notes its inverse, and returns the placements on the way. */
  #pass(revision: Revision, history: Revision[]): Placement[] {
    const [kept, moves, tally] = revision;
    const backwards = this.placements.slice(kept).reverse();
    history.push(this.revise(revision));
    if (tally) return [backwards[0], this.placement];
    return moves.length > 0 ? [backwards[0], ...this.placements.slice(kept + 1)] : backwards;
  }
}
