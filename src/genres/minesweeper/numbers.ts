import type { Token } from '../../codecs/alphabet.js';
import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Offset, Position, Region } from '../../model/coord.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { surplus } from '../../rules/counting/surplus.js';

/** A number, and the cells around it that may hold a mine. */
export interface Count {
  cell: Position;
  amount: number;
  region: Region;
  name: Text;
}

/** The steps to all other cells of the square that reaches this far. */
const stepsWithin = (reach: number): Offset[] =>
  range(2 * reach + 1, -reach)
    .flatMap((rows) => range(2 * reach + 1, -reach).map((cols): Offset => [rows, cols]))
    .filter(([rows, cols]) => rows !== 0 || cols !== 0);

export const AROUND = stepsWithin(1);
const OVERLAPPING = stepsWithin(2);

export function countsOf(board: Board, tokens: readonly Token[]): Count[] {
  return tokens.flatMap((token, cell) => {
    if (!/\d/.test(token)) return [];
    const region = board.neighbours(cell, AROUND).filter((next) => board.isFloor(next));
    return { cell, amount: Number(token), region, name: t`the ${token} at ${board.name(cell)}` };
  });
}

const ownCells = (one: Count, other: Count): Region => one.region.filter((cell) => !other.region.includes(cell));

function difference(larger: Count, smaller: Count): Constraint {
  const sides = [ownCells(larger, smaller), ownCells(smaller, larger)] as const;
  const amount = larger.amount - smaller.amount;
  return surplus({
    role: 'pair',
    region: sides.flat(),
    about: larger.cell,
    sides,
    amount,
    wording: () => ({
      name: t`${larger.name} and ${smaller.name}`,
      demand:
        amount > 0
          ? t`outside the cells that they share, ${larger.name} needs ${counted(amount, t`mine`, t`mines`)} more than ${smaller.name}.`
          : t`outside the cells that they share, ${larger.name} needs just as many mines as ${smaller.name}.`,
    }),
  });
}

/** What two numbers say together about the cells that only one of them touches. One shared cell tells nothing new. */
export function differences(board: Board, counts: readonly Count[]): Constraint[] {
  const countAt = new Map(counts.map((count) => [count.cell, count]));
  return counts.flatMap((one) =>
    board.neighbours(one.cell, OVERLAPPING).flatMap((cell) => {
      const other = countAt.get(cell);
      if (!other || cell < one.cell || one.region.length - ownCells(one, other).length < 2) return [];
      return one.amount < other.amount ? difference(other, one) : difference(one, other);
    }),
  );
}
