// What sums of different digits say from the digits that are placed, with no need for pencil marks.
import type { Constraint } from '../../../model/constraint.js';
import type { Position } from '../../../model/coord.js';
import type { Literal } from '../../../model/network.js';
import { counted, listOf, t, type Text } from '../../../model/phrase.js';
import { byCell } from '../../../rules/sums/leftovers.js';
import { sum, type SumTerms } from '../../../rules/sums/sum.js';
import type { Finding } from '../deduction.js';
import type { Context, Scan } from '../family.js';

/** With more digits than this, there are too many combinations to know by heart. */
const MOST_DIGITS = 9;

type Run = Constraint<SumTerms>;

/** What is still missing from a run. */
interface Remainder {
  run: Run;
  placed: Literal[];
  open: Position[];
  total: number;
  /** The digits that are part of some combination for it. */
  usable: number[];
}

/** Whether `size` of the digits, which are in rising order, add up to the total. */
function canMake(total: number, size: number, digits: readonly number[], from = 0): boolean {
  if (size === 0) return total === 0;
  for (let index = from; index < digits.length && digits[index] * size <= total; index++) {
    if (canMake(total - digits[index], size - 1, digits, index + 1)) return true;
  }
  return false;
}

export class Sums {
  readonly #context: Context;
  readonly #runs: Run[];
  readonly #runsAt: Run[][];
  readonly #remainders = new Map<Run, Remainder>();

  constructor(context: Context) {
    const { puzzle, reasoner } = context;
    const isPlain = ({ region, distinct, weights }: Run): boolean =>
      !!distinct && !weights && region.every((cell) => reasoner.domainOf(cell).length <= MOST_DIGITS);
    this.#context = context;
    this.#runs = puzzle.constraints.filter(sum.made).filter(isPlain);
    this.#runsAt = byCell(this.#runs);
  }

  *lastCells(): Scan {
    const { words } = this.#context;
    for (const run of this.#runs) {
      const { open, placed, total } = this.#remainderOf(run);
      yield open.length === 1 && placed.length > 0
        ? this.#placing(open[0], total, [run], placed, (outcome) => [
            t`${run.wording().name} has ${run.total - total} so far, and only ${words.places(open)} is left to make ${run.total}.`,
            t`so ${outcome}.`,
          ])
        : undefined;
    }
  }

  /** Two sums through a cell have only one digit in common. */
  *crossings(): Scan {
    for (const run of this.#runs) {
      const first = this.#remainderOf(run);
      for (const cell of first.open) {
        for (const other of this.#runsAt[cell]) {
          if (other !== run) yield this.#crossing(cell, first, this.#remainderOf(other));
        }
      }
    }
  }

  #crossing(cell: Position, first: Remainder, second: Remainder): Finding | undefined {
    const shared = first.usable.filter((digit) => second.usable.includes(digit));
    if (shared.length !== 1) return undefined;
    return this.#placing(cell, shared[0], [first.run, second.run], [...first.placed, ...second.placed], (outcome) => [
      tellRemainder(first),
      tellRemainder(second),
      t`only ${shared[0]} suits both, so where they cross, ${outcome}.`,
    ]);
  }

  #placing(
    cell: Position,
    digit: number,
    runs: readonly Run[],
    causes: Literal[],
    tell: (outcome: Text) => Text[],
  ): Finding | undefined {
    const { reasoner, words } = this.#context;
    const effects = [reasoner.is(cell, digit)];
    if (!reasoner.isOpen(effects[0])) return undefined;
    const area = runs.flatMap(({ region, about }) => (about === undefined ? region : [about, ...region]));
    return { effects, causes, area, tell: () => tell(words.conclusions(effects)) };
  }

  #remainderOf(run: Run): Remainder {
    const { reasoner } = this.#context;
    const placedAt = (cell: Position): Literal | undefined =>
      reasoner.choicesAt(cell).find((literal) => reasoner.isTrue(literal));
    const known = this.#remainders.get(run);
    if (known?.open.every((cell) => placedAt(cell) === undefined)) return known;

    const open = run.region.filter((cell) => placedAt(cell) === undefined);
    const placed = run.region.flatMap((cell) => placedAt(cell) ?? []);
    const used = run.region.flatMap((cell) =>
      reasoner.domainOf(cell).filter((digit) => reasoner.isTrue(reasoner.is(cell, digit))),
    );
    const total = used.reduce((rest, digit) => rest - digit, run.total);
    const free = [...new Set(open.flatMap((cell) => reasoner.domainOf(cell)))]
      .filter((digit) => !used.includes(digit))
      .sort((a, b) => a - b);
    const others = (digit: number): number[] => free.filter((other) => other !== digit);
    const usable = free.filter((digit) => canMake(total - digit, open.length - 1, others(digit)));
    const remainder = { run, placed, open, total, usable };
    this.#remainders.set(run, remainder);
    return remainder;
  }
}

function tellRemainder({ run, placed, open, total, usable }: Remainder): Text {
  const { name } = run.wording();
  const [lowest, highest] = [usable[0], usable[usable.length - 1]];
  const isRange = usable.length > 3 && highest - lowest + 1 === usable.length;
  const digits = isRange ? t`${lowest} to ${highest}` : listOf(usable);
  const cells = counted(open.length, t`cell`, t`cells`);
  if (placed.length === 0) return t`with ${cells}, ${name} can only use ${digits}.`;
  return t`${name} still needs ${total} in ${cells}, which can only use ${digits}.`;
}
