import type { Position, Region } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import { UNDECIDED, toValues, type Marks, type Values } from '../../model/marks.js';
import type { Note } from '../../model/notes.js';
import { say } from '../../model/phrase.js';
import { positionName, type Puzzle } from '../../model/puzzle.js';
import { Referee, strayMarks } from '../../model/referee.js';
import { agree, bySlot, isMark, isStrike, isTally, slotOf } from './change.js';
import type { Change, MarkChange, Slot } from './change.js';
import { Clock } from './clock.js';
import type { Progress } from './progress.js';
import { FRESH_TALLY, PROGRESS_VERSION, type Cause, type Tally, type Undoable } from './undoable.js';

/** Marks, notes and history. A gesture is sketched, and then committed as one undo step or cancelled. */
export class Game implements Undoable<Progress> {
  readonly puzzle: Puzzle;
  readonly referee: Referee;
  readonly notes = new Map<Position, Note>();
  readonly struck = new Set<string>();
  readonly clock = new Clock();
  /** For each trial that is open, how many undo steps there were when it began. */
  bookmarks: number[] = [];
  moves = 0;
  hints = 0;
  /** Rises whenever a mark changes, and under fog a note too. */
  revision = 0;
  /** Hears every finished step. `solves` is true for the one move that first solves the puzzle. */
  onStep?: (cause: Cause, solves: boolean) => void;
  /** May add to a move before it becomes a step. It is given what the move has overwritten. */
  onMove?: (overwritten: Change[]) => void;
  #undo: Change[][] = [];
  #redo: Change[][] = [];
  /** What the open gesture has overwritten. */
  readonly #sketched = new Map<Slot, Change>();
  #solvedBeforeSketch = false;

  constructor(puzzle: Puzzle) {
    this.puzzle = puzzle;
    this.referee = new Referee(puzzle);
  }

  get values(): Values {
    return this.referee.values;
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

  get progress(): Progress {
    const frame = this.puzzle.portable?.frame;
    const changes = { state: this.#state(), undo: this.#undo, redo: this.#redo };
    const trials = this.bookmarks.map((depth) => this.#undo.length - depth);
    return {
      version: PROGRESS_VERSION,
      ...(frame && { frame }),
      ...this.tally,
      ...changes,
      ...(trials.length > 0 && { trials }),
    };
  }

  /** Whether the solver may mark a position: it is floor, and holds no given. */
  isOpen(position: Position): boolean {
    return this.puzzle.start[position] === UNDECIDED;
  }

  /** Whether the marks and notes are exactly these. */
  holds(state: readonly Change[]): boolean {
    return bySlot(state).size === this.#state().length && state.every((change) => agree(change, this.#current(change)));
  }

  /** The positions that are only ever marked together with this one, itself included. */
  spanOf(position: Position): Region {
    const spans = this.puzzle.pens.find((pen) => pen.type === 'lines')?.spans;
    return spans?.find((span) => span.includes(position)) ?? [position];
  }

  noteAt(position: Position): Note {
    return this.notes.get(position) ?? {};
  }

  sketch(changes: readonly Change[]): void {
    if (this.#sketched.size === 0) this.#solvedBeforeSketch = this.referee.status === 'solved';
    const allowed = changes.filter((change) => !isMark(change) || this.isOpen(change[0]));
    for (const before of this.#apply(allowed)) {
      if (!this.#sketched.has(slotOf(before))) this.#sketched.set(slotOf(before), before);
    }
  }

  cancel(): void {
    this.#apply([...this.#sketched.values()]);
    this.#sketched.clear();
  }

  /** Ends the gesture, and says whether it changed anything. */
  commit(cause: Cause = 'move'): boolean {
    if (cause === 'move') this.onMove?.([...this.#sketched.values()]);
    const step = this.#differing(this.#sketched);
    this.#sketched.clear();
    if (step.length === 0) return false;
    this.#undo.push(step);
    this.#redo = [];
    let solves = false;
    if (cause === 'move') {
      this.moves++;
      this.clock.halt('unstarted', false);
      solves = !this.clock.isHalted('solved') && !this.#solvedBeforeSketch && this.referee.status === 'solved';
      if (solves) this.clock.halt('solved');
    }
    if (solves || cause === 'reset') this.bookmarks = [];
    this.onStep?.(cause, solves);
    return true;
  }

  play(changes: readonly Change[], cause?: Cause): boolean {
    this.sketch(changes);
    return this.commit(cause);
  }

  /** Opens the last move again with its effect taken back, as when the 1 just typed turns out to begin a 12. */
  reopen(): void {
    const step = this.#undo.pop() ?? [];
    this.#apply(step);
    this.moves--;
  }

  undo(): void {
    this.#travel(this.#undo, this.#redo, 'undo');
  }

  redo(): void {
    this.#travel(this.#redo, this.#undo, 'redo');
  }

  beginTrial(): void {
    this.bookmarks.push(this.#undo.length);
  }

  /** What the steps since a bookmark have overwritten. */
  changedSince(bookmark: number): Change[] {
    return this.#differing(bySlot(this.#undo.slice(bookmark).flat().reverse()));
  }

  /** Makes one step of the latest trial. Dropping it is a further step, so that too can be undone. */
  endTrial(isKept: boolean): void {
    this.cancel();
    const bookmark = this.bookmarks.pop() ?? this.#undo.length;
    const step = this.changedSince(bookmark);
    this.#undo.length = bookmark;
    if (step.length === 0) return;
    this.#undo.push(step);
    this.#redo = [];
    if (!isKept) this.play(step);
  }

  restart(): void {
    this.cancel();
    this.clock.halt('unstarted');
    this.clock.halt('paused', false);
    this.play([...this.#erasure(), [null, FRESH_TALLY]], 'reset');
  }

  /** Replaces the marks as one undo step. The givens stay as they are. */
  setMarks(marks: Marks): void {
    const { puzzle } = this;
    const values = toValues(puzzle.board, puzzle.start, marks);
    const stray = strayMarks(puzzle, values).find((position) => this.isOpen(position));
    if (stray !== undefined) {
      throw new PuzzleError('invalid-marks', `${say(positionName(puzzle, stray))} cannot hold ${values[stray]}.`);
    }
    this.cancel();
    const changes = puzzle.board.floor().map((at): Change => [at, values[at]]);
    this.play(changes, 'marks');
  }

  restore({ state, undo, redo, trials = [], elapsed, moves, hints, solved }: Progress): void {
    this.cancel();
    this.#apply(this.#erasure());
    this.#apply([...state, [null, { elapsed, moves, hints, solved }]]);
    this.#undo = undo;
    this.#redo = redo;
    this.bookmarks = trials.map((steps) => Math.max(0, undo.length - steps));
    this.onStep?.('sync', false);
  }

  #travel(from: Change[][], to: Change[][], cause: Cause): void {
    this.cancel();
    const step = from.pop();
    if (!step) return;
    to.push(this.#apply(step));
    this.bookmarks = this.bookmarks.map((depth) => Math.min(depth, this.#undo.length));
    this.onStep?.(cause, false);
  }

  #differing(changes: Map<Slot, Change>): Change[] {
    return [...changes.values()].filter((before) => !agree(before, this.#current(before)));
  }

  #state(): Change[] {
    const [{ values }, { start }] = [this, this.puzzle];
    const marks: Change[] = [];
    for (let at = 0; at < values.length; at++) if (values[at] !== start[at]) marks.push([at, values[at]]);
    return [...marks, ...this.notes, ...[...this.struck].map((key): Change => [key, true])];
  }

  #erasure(): Change[] {
    return this.#state().map((change): Change => {
      if (isMark(change)) return [change[0], UNDECIDED];
      return isStrike(change) ? [change[0], false] : [change[0] as Position, {}];
    });
  }

  /** What stands now in the slot that a change is about. */
  #current(change: Change): Change {
    if (isMark(change)) return [change[0], this.values[change[0]]];
    if (isStrike(change)) return [change[0], this.struck.has(change[0])];
    return isTally(change) ? [null, this.tally] : [change[0], this.noteAt(change[0])];
  }

  /** Returns the changes that would take these back. */
  #apply(changes: readonly Change[]): Change[] {
    const effective = changes.filter((change) => !agree(change, this.#current(change)));
    const inverse = effective.map((change) => this.#current(change));
    const marks: MarkChange[] = [];
    for (const change of effective) {
      if (isMark(change)) marks.push(change);
      else if (isStrike(change)) this.struck[change[1] ? 'add' : 'delete'](change[0]);
      else if (isTally(change)) this.#setTally(change[1]);
      else if (Object.keys(change[1]).length > 0) this.notes.set(...change);
      else this.notes.delete(change[0]);
    }
    if (marks.length > 0) this.referee.update(marks);
    if (marks.length > 0 || this.puzzle.fog) this.revision++;
    return inverse;
  }

  #setTally({ elapsed, moves, hints, solved }: Tally): void {
    this.clock.elapsed = elapsed;
    this.clock.halt('solved', solved);
    this.moves = moves;
    this.hints = hints;
  }
}
