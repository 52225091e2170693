import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridText } from '../../codecs/text.js';
import { Board, range } from '../../model/board.js';
import type { Constraint, Fault } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { Drawing, Look } from '../../model/look.js';
import type { DigitPen } from '../../model/pen.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { inSequence } from '../../rules/digits/in-sequence.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { numbersAlong } from './counting.js';
import { Route } from './route.js';

/** Every cell may hold every number, so the solver's work grows with the square of this. */
const MOST_CELLS = 900;
/** How far a link of the path keeps from the middle of its cells, to leave their numbers clear. */
const CLEARANCE = 0.38;

const CLUES: Alphabet = { pattern: /^([1-9]\d{0,2}|x)$/, expected: 'a number, or x for a blocked cell' };

const data = record({ grid: tokenGrid(CLUES) });

function givensOf(board: Board, tokens: readonly Token[]): Map<number, Position> {
  const cells = board.floor('cells');
  const givens = new Map<number, Position>();
  for (const cell of cells.filter((cell) => tokens[cell])) {
    const value = Number(tokens[cell]);
    const holds = say(t`${board.name(cell)} holds ${value}`);
    if (value > cells.length) throw invalid(`${holds}, but the numbers run from 1 to ${cells.length}.`);
    if (givens.has(value)) throw invalid(`${holds}, which is given twice.`);
    givens.set(value, cell);
  }
  return givens;
}

function whatIsWrong(value: number, { kind, value: other = 0 }: Fault): Text {
  if (kind === 'repeat') return t`there is more than one ${value}.`;
  return kind === 'apart'
    ? t`the ${value} and the ${value + 1} do not touch.`
    : t`the ${value} has no room for the ${other}.`;
}

function reachOf(route: Route, value: number): Text {
  const anchors = route.anchorsOf(value);
  if (anchors[1] - anchors[0] === 2) return t`the ${value} must touch both the ${anchors[0]} and the ${anchors[1]}`;
  const limits = anchors.map((anchor) => {
    const steps = Math.abs(value - anchor);
    return steps === 1 ? t`touch the ${anchor}` : t`lie within ${steps} steps of the ${anchor}`;
  });
  return t`the ${value} must ${limits.length > 0 ? listOf(limits) : t`stand on the path`}`;
}

function numberOnPath(route: Route, value: number): Constraint {
  return inSequence({
    region: route.cells,
    value,
    neighboursOf: route.neighboursOf,
    places: () => route.placesOf(value),
    isGiven: route.givens.has(value),
    role: 'number',
    wording: () => ({
      name: t`the path`,
      demand: t`the path has one ${value}, which touches the numbers before and after it.`,
      broken: (fault) => whatIsWrong(value, fault),
      impasse: t`the ${value} has no cell that touches the numbers before and after it`,
      because: {
        repeat: t`there is only one ${value}`,
        'far-from-givens': reachOf(route, value),
        'within-reach': t`${reachOf(route, value)}, and no other such cell is left for it`,
        previous: t`the ${value} must touch the ${value - 1}`,
        next: t`the ${value} must touch the ${value + 1}`,
      },
    }),
  });
}

/** Short strokes from a cell to those beside it that hold the next number. */
function linksFrom(board: Board, route: Route, cell: Position): Drawing {
  const around = route.neighboursOf(cell);
  const linkTo = (next: Position): Look => {
    const [[x, y], [toX, toY]] = [board.centre(cell), board.centre(next)];
    const points = [CLEARANCE, 1 - CLEARANCE].map((part) => [x + (toX - x) * part, y + (toY - y) * part] as const);
    return { type: 'line', points, colour: 'entry', width: 0.06 };
  };
  return {
    region: [cell, ...around],
    liveLooks: (values) => around.filter((next) => values[cell] > 0 && values[next] === values[cell] + 1).map(linkTo),
  };
}

export const hidato: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.hidato,
  rules:
    'Number the cells from 1 upwards, so that each number touches the next, by a side or by a corner. ' +
    'Type the numbers, or drag from one to count on along a path.',
  data,
  texts: { hidato: gridText(CLUES) },

  design({ grid }) {
    const board = new Board(grid.length, grid[0].length);
    const tokens = cellsOf(grid);
    const cells = board.all('cells').filter((cell) => tokens[cell] !== 'x');
    checkLimit(cells.length, MOST_CELLS, 'cells in a Hidato');
    tokens.forEach((token, cell) => token === 'x' && board.setMaterial(cell, 'wall'));
    board.setFloor(cells, 1, cells.length);
    const route = new Route(board, givensOf(board, tokens));
    const constraints = [
      ...[...route.givens].map(([value, cell]) => givenAt(board, cell, value)),
      ...range(cells.length, 1).map((value) => numberOnPath(route, value)),
    ];
    const ends = cells.filter((cell) => [1, cells.length].includes(Number(tokens[cell])));
    const drawings: Drawing[] = [
      ...ends.map((cell): Drawing => ({ region: [cell], looks: [{ type: 'fill', colour: 'light' }] })),
      ...cells.map((cell) => linksFrom(board, route, cell)),
    ];
    const pen: DigitPen = { type: 'digits', along: (...drag) => numbersAlong(route, ...drag) };
    return { board, constraints, drawings, pens: [pen] };
  },
};
