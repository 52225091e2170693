import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Drawing } from '../../model/look.js';
import { sentence, t } from '../../model/phrase.js';
import { sum } from '../../rules/sums/sum.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { house } from '../shared/houses.js';
import { CELLS, link, text, totalsOf } from './codecs.js';

const data = record({ grid: tokenGrid(CELLS) });

/** `half` is the place of the way's total in a clue. `shift` moves a total from the centre into its half of the block. */
const WAYS = [
  { name: t`down`, half: 0, step: [1, 0], back: [-1, 0], shift: -0.2 },
  { name: t`across`, half: 1, step: [0, 1], back: [0, -1], shift: 0.2 },
] as const;

type Way = (typeof WAYS)[number];

function runFrom(board: Board, first: Position | undefined, { step }: Way): Region {
  const run: Position[] = [];
  for (let cell = first; cell !== undefined && board.isFloor(cell); cell = board.step(cell, step)) run.push(cell);
  return run;
}

function cluedRun(board: Board, block: Position, total: number, way: Way): Constraint {
  const region = runFrom(board, board.step(block, way.step), way);
  const name = t`the ${total} ${way.name} at ${board.name(block)}`;
  if (region.length === 0) throw invalid(sentence(t`${name} has no cells to add up.`));
  const [x, y] = board.centre(block);
  return sum({
    region,
    total,
    distinct: true,
    about: block,
    looks: [{ type: 'label', text: String(total), at: [x + way.shift, y - way.shift], size: 0.36, colour: 'on-wall' }],
    dims: true,
    wording: () => ({
      name,
      demand:
        region.length > 1
          ? t`${name} needs different digits that add up to ${total}.`
          : t`${name} has just one cell, which must hold ${total}.`,
      broken: ({ kind, value = 0 }) =>
        kind === 'repeat' ? t`${name} has more than one ${value}.` : t`${name} adds up to ${value}.`,
    }),
  });
}

/** A run without a total still may not repeat a digit. */
function runsOf(board: Board, tokens: readonly Token[], way: Way): Constraint[] {
  const totalAt = (block: Position): number => totalsOf(tokens[block])[way.half];
  return board.all('cells').flatMap((cell) => {
    if (!board.isFloor(cell)) return totalAt(cell) > 0 ? cluedRun(board, cell, totalAt(cell), way) : [];
    const before = board.step(cell, way.back);
    const startsUncluedRun = before === undefined || (!board.isFloor(before) && totalAt(before) === 0);
    if (!startsUncluedRun) return [];
    return house({ region: runFrom(board, cell, way), name: t`the run ${way.name} from ${board.name(cell)}` });
  });
}

function diagonal(board: Board, block: Position): Drawing {
  const [x, y] = board.centre(block);
  const points = [-0.5, 0.5].map((shift) => [x + shift, y + shift] as const);
  return { region: [block], looks: [{ type: 'line', points, colour: 'on-wall', width: 0.025, plane: 'over' }] };
}

export const kakuro: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.kakuro,
  rules:
    'Fill the white cells with digits from 1 to 9. A number above a diagonal is the sum of the run to its right, ' +
    'and one below is the sum of the run beneath. No digit may repeat within a run.',
  data,
  texts: { kakuro: text },
  link,

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const tokens = cellsOf(grid);
    board.setFloor(board.all('cells'), 1, 9);
    tokens.forEach((token, cell) => token && board.setMaterial(cell, 'wall'));

    const constraints = WAYS.flatMap((way) => runsOf(board, tokens, way));
    const drawings = tokens.flatMap((token, cell) => (token.includes(',') ? diagonal(board, cell) : []));
    return { board, constraints, drawings, pens: [{ type: 'digits' }] };
  },
};
