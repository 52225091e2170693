import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { stones } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Position, type Region } from '../../model/coord.js';
import { t, type Text } from '../../model/phrase.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { GOES_STRAIGHT, TURNS, loopBoard, loopDesign } from '../shared/loops.js';

const PEARLS: Alphabet = { pattern: /^[wb]$/, expected: 'w for a white pearl, b for a black one' };

const data = record({ grid: tokenGrid(PEARLS) });

/** One of the things that a pearl asks of some edges. */
interface Demand {
  role: string;
  allows: Allows;
  words: (pearl: Text) => Text;
}

const STRAIGHT_THROUGH: Demand = {
  role: 'white',
  allows: GOES_STRAIGHT,
  words: (pearl) => t`the loop must go straight through ${pearl}.`,
};

const TURN_BESIDE: Demand = {
  role: 'white-turn',
  allows: (before, beyondBefore, after, beyondAfter) => !((before || after) && beyondBefore && beyondAfter),
  words: (pearl) => t`the loop must turn just before or just after ${pearl}.`,
};

const TURN_ON: Demand = {
  role: 'black',
  allows: TURNS,
  words: (pearl) => t`the loop must turn on ${pearl}.`,
};

const STRAIGHT_BESIDE: Demand = {
  role: 'black-leg',
  allows: (near, beyond, right, left) => !near || (beyond === 1 && !right && !left),
  words: (pearl) => t`the loop must go straight through the cells just before and after ${pearl}.`,
};

/** The edge that leaves a cell in a direction, then the next cell's edges: straight on, to the right, to the left. */
function leg(board: Board, cell: Position, direction: number): Region {
  const near = board.edgesAround(cell)[direction];
  const next = board.step(cell, DIRECTIONS[direction]);
  // Past the rim, the rim's own edge stands for the others: it never holds a line.
  const onward = (turns: number): Position =>
    next === undefined ? near : board.edgesAround(next)[(direction + turns) % 4];
  return [near, onward(0), onward(1), onward(3)];
}

function pearl(board: Board, cell: Position, isWhite: boolean): Constraint[] {
  const asking = ({ role, allows, words }: Demand, region: Region): Constraint =>
    table({
      role,
      region,
      allows,
      about: cell,
      wording() {
        const name = isWhite ? t`the white pearl at ${board.name(cell)}` : t`the black pearl at ${board.name(cell)}`;
        return { name, demand: words(name) };
      },
    });
  const legs = DIRECTIONS.map((_, direction) => leg(board, cell, direction));
  const on = asking(isWhite ? STRAIGHT_THROUGH : TURN_ON, board.edgesAround(cell));
  on.looks = [{ type: 'glyph', glyph: isWhite ? 'white-stone' : 'black-stone', at: board.centre(cell) }];
  const beside = isWhite
    ? [0, 1].map((axis) => asking(TURN_BESIDE, [...legs[axis].slice(0, 2), ...legs[axis + 2].slice(0, 2)]))
    : legs.map((edges) => asking(STRAIGHT_BESIDE, edges));
  return [on, ...beside];
}

export const masyu: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.masyu,
  rules:
    'Draw one closed loop through the centres of cells that passes every pearl and never branches or crosses itself. ' +
    'The loop must go straight through a white pearl, and turn just before or just after it. ' +
    'It must turn on a black pearl, and go straight through the cells just before and after it.',
  data,
  texts: { masyu: gridText(PEARLS) },
  link: gridLink(stones),

  design({ grid }) {
    const board = loopBoard(grid);
    const constraints = cellsOf(grid).flatMap((token, cell) => (token ? pearl(board, cell, token === 'w') : []));
    return loopDesign(board, 'across', constraints);
  },
};
