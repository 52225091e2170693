import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { edgesOf } from '../../rules/partitions/sides.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt } from '../shared/clues.js';
import { partitionBoard, partitionDesign } from '../shared/partition.js';

const CLUES: Alphabet = { pattern: /^(0|[1-9]\d{0,2})$/, expected: 'a number below 1000' };

const data = record({ grid: tokenGrid(CLUES) });

/** Every pair of the numbers, each with itself too. */
export function pairsOf(numbers: readonly number[]): [number, number][] {
  return numbers.flatMap((low, index) => numbers.slice(index).map((high): [number, number] => [low, high]));
}

function onePartner(board: Board, cell: Position, clue: string): Constraint {
  return count({
    role: 'cell',
    region: edgesOf(board, [cell]),
    about: cell,
    value: 0,
    min: 1,
    max: 1,
    looks: clue ? [labelAt(board, cell, clue)] : [],
    dims: true,
    wording() {
      const name = board.name(cell);
      return {
        name,
        demand: t`${name} forms a domino with exactly one neighbour.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`${name} is joined to more than one cell.` : t`${name} has no neighbour left to join.`,
      };
    },
  });
}

function usedOnce([low, high]: [number, number], region: Region, isNeeded: boolean): Constraint {
  return count({
    role: 'pair',
    region,
    value: 0,
    min: isNeeded ? 1 : 0,
    max: 1,
    wording() {
      const name = t`the domino ${low}–${high}`;
      return {
        name,
        demand: isNeeded ? t`${name} occurs exactly once.` : t`${name} may occur only once.`,
        explain: ({ value, markAt }) =>
          value === 0 && region.every((edge) => markAt(edge) !== 0) ? t`${name} has no other place` : undefined,
        broken: ({ kind }) => (kind === 'too-many' ? t`${name} occurs twice.` : t`${name} has no place left.`),
      };
    },
  });
}

const DIVIDE = 'Divide the grid into dominoes, each of two cells that share a side.';

export const dominosa: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.dominosa,
  rules: `${DIVIDE} Every pair of numbers, a number with itself too, occurs on exactly one domino.`,
  data,
  texts: { dominosa: gridText(CLUES) },

  design({ grid }) {
    const board = partitionBoard(grid);
    const tokens = cellsOf(grid);
    const places = new Map<string, Position[]>();
    for (const edge of board.innerEdges()) {
      const pair = board.cellsBeside(edge).map((cell) => tokens[cell]);
      const key = pair.sort((a, b) => Number(a) - Number(b)).join();
      places.set(key, [...(places.get(key) ?? []), edge]);
    }
    const numbers = [...new Set(tokens.filter(Boolean))].map(Number).sort((a, b) => a - b);
    const isWholeSet = tokens.every(Boolean) && numbers.length * (numbers.length + 1) === tokens.length;
    const constraints = [
      ...tokens.map((clue, cell) => onePartner(board, cell, clue)),
      ...pairsOf(numbers).flatMap((pair) => {
        const region = places.get(pair.join()) ?? [];
        return isWholeSet || region.length > 1 ? usedOnce(pair, region, isWholeSet) : [];
      }),
    ];
    const design = partitionDesign(board, constraints, (cells) => (cells.length === 2 ? cells : undefined));
    const rules = isWholeSet ? undefined : `${DIVIDE} No two dominoes show the same pair of numbers.`;
    return { ...design, rules };
  },
};
