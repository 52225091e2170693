import type { Constraint, Fault } from './constraint.js';
import type { Coord, Position, Region } from './coord.js';
import { UNDECIDED, toValues, type Marks, type Values } from './marks.js';
import { say, sentence, t, type Text, type Translations } from './phrase.js';
import { positionName, type Puzzle } from './puzzle.js';

export type Status = 'solved' | 'in-progress' | 'contradicted';

export interface CheckResult {
  status: Status;
  violations: { message: string; at: Coord[] }[];
}

export interface Violation {
  message: Text;
  at: Region;
  /** Absent when the marks are at odds with the board or the embedded answer. */
  constraint?: Constraint;
}

function violationsOf(constraint: Constraint, faults: Fault[]): Violation[] {
  const { broken, demand } = constraint.wording();
  return faults.map((fault) => ({ message: broken?.(fault) ?? demand, at: fault.at, constraint }));
}

/** Judges marks by the rules' checkers. After a move it asks only the constraints that the move touched. */
export class Referee {
  /** The marks as they stand. Change them through `update`. */
  readonly values: Values;
  readonly #puzzle: Puzzle;
  /** The marks with those that the genre adds by itself. */
  readonly #read: Values;
  /** Those marks as they would be handed in, with blanks read as 0 where the genre does so. */
  readonly #filled: Values;
  readonly #broken = new Map<Constraint, Fault[]>();
  readonly #unmet = new Set<Constraint>();
  #constraintsAt?: Constraint[][];

  constructor(puzzle: Puzzle, values: Values = puzzle.start) {
    this.#puzzle = puzzle;
    this.values = values.slice();
    this.#read = puzzle.autoMarks?.(values).slice() ?? values.slice();
    this.#filled = this.#read.map((value) => this.#fill(value));
    for (const constraint of puzzle.constraints) this.#judge(constraint);
  }

  /** Applies the changes, and returns the constraints that read them. */
  update(changes: Iterable<readonly [Position, number]>): Set<Constraint> {
    let updates = [...changes];
    for (const [position, value] of updates) this.values[position] = value;
    const extended = this.#puzzle.autoMarks?.(this.values);
    if (extended) updates = [...extended.entries()].filter(([position, value]) => value !== this.#read[position]);
    const touched = new Set<Constraint>();
    for (const [position, value] of updates) {
      this.#read[position] = value;
      this.#filled[position] = this.#fill(value);
      for (const constraint of this.constraintsAt(position)) touched.add(constraint);
    }
    for (const constraint of touched) this.#judge(constraint);
    return touched;
  }

  constraintsAt(position: Position): readonly Constraint[] {
    if (!this.#constraintsAt) {
      this.#constraintsAt = [];
      for (const constraint of this.#puzzle.constraints) {
        for (const member of constraint.region) (this.#constraintsAt[member] ??= []).push(constraint);
      }
    }
    return this.#constraintsAt[position] ?? [];
  }

  get status(): Status {
    const { answerKey } = this.#puzzle;
    if (answerKey) return answerKey.status(this.values);
    if (this.#broken.size > 0 || this.#missesAnswer()) return 'contradicted';
    return this.#unmet.size === 0 && this.#isFull() ? 'solved' : 'in-progress';
  }

  /** What no further marks can repair. */
  get violations(): Violation[] {
    if (this.#broken.size === 0 && this.status === 'contradicted') {
      // No cells are named, as that would give the answer away.
      return [{ message: t`the grid is full, but it does not match the setter's answer.`, at: [] }];
    }
    const all = [...this.#broken].flatMap(([constraint, faults]) => violationsOf(constraint, faults));
    // Overlapping constraints can report the very same thing.
    return [...new Map(all.map((violation) => [`${say(violation.message)} ${violation.at}`, violation])).values()];
  }

  /** One thing that would be wrong if the board were handed in with its blanks as they are. */
  get shortfall(): Violation | undefined {
    const [constraint] = this.#unmet;
    return constraint && violationsOf(constraint, constraint.rule.check(constraint, this.#filled))[0];
  }

  /** Whether a clue needs no more thought. One that blanks alone satisfy, such as a 0, waits until they are marked. */
  isFinished(constraint: Constraint): boolean {
    if (this.#unmet.has(constraint)) return false;
    const { region } = constraint;
    if (region.every((position) => this.#read[position] !== UNDECIDED)) return true;
    return !!this.#puzzle.blanksAreZero && region.some((position) => this.#read[position] > 0);
  }

  #fill(value: number): number {
    return value === UNDECIDED && this.#puzzle.blanksAreZero ? 0 : value;
  }

  #judge(constraint: Constraint): void {
    const faults = constraint.rule.check(constraint, this.#read);
    if (faults.length > 0 && !constraint.isPending?.(this.#read)) this.#broken.set(constraint, faults);
    else this.#broken.delete(constraint);
    const unmet =
      faults.length > 0 || (this.#puzzle.blanksAreZero && constraint.rule.check(constraint, this.#filled).length > 0);
    if (unmet) this.#unmet.add(constraint);
    else this.#unmet.delete(constraint);
  }

  get #answer(): Values | undefined {
    return this.#puzzle.verified === 'solution' ? this.#puzzle.solution : undefined;
  }

  /** An embedded answer may leave cells empty. */
  #isFull(): boolean {
    const answer = this.#answer;
    if (!answer) return !this.#filled.includes(UNDECIDED);
    return this.#filled.every((value, position) => value !== UNDECIDED || answer[position] === UNDECIDED);
  }

  #missesAnswer(): boolean {
    const differs = (value: number, position: Position): boolean =>
      value !== UNDECIDED && value !== this.#filled[position];
    return !!this.#answer?.some(differs) && this.#isFull();
  }
}

/** Marks that their positions cannot take. The rules' checkers never see these. */
export function strayMarks({ board }: Puzzle, values: Values): Position[] {
  return board.floor().filter((position) => {
    const value = values[position];
    return value !== UNDECIDED && (value < board.lowest[position] || value > board.highest[position]);
  });
}

export function toCheckResult(
  { board }: Puzzle,
  status: Status,
  violations: Violation[],
  translations?: Translations,
): CheckResult {
  return {
    status,
    violations: violations.map(({ message, at }) => ({
      message: sentence(message, translations),
      at: at.map((position) => board.coord(position)),
    })),
  };
}

export function check(puzzle: Puzzle, marks: Marks): CheckResult {
  const values = toValues(puzzle.board, puzzle.start, marks);
  const strays = strayMarks(puzzle, values).map((position) => ({
    message: t`${positionName(puzzle, position)} cannot hold ${values[position]}.`,
    at: [position],
  }));
  if (strays.length > 0) return toCheckResult(puzzle, 'contradicted', strays);
  const referee = new Referee(puzzle, values);
  return toCheckResult(puzzle, referee.status, referee.violations);
}
