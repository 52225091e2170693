import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIAGONAL_STEPS, DIRECTIONS, type Position } from '../../model/coord.js';
import type { PaintPen } from '../../model/pen.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { fleet } from '../../rules/shapes/fleet.js';
import { givenAt } from '../../rules/values/given.js';
import { options, positionsIn, type Option } from '../../rules/values/options.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, linesOf } from '../shared/clues.js';
import { lineCounts } from '../shared/line-counts.js';
import { sameTotals } from '../shared/totals.js';
import { data, link, shipLengths, text, type Clues } from './codecs.js';
import { PIECE, fleetLooks, givenLooks, hull } from './looks.js';
import { finishedLengths, piecesIn } from './tally.js';

const SHIPS: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`part of a ship`, glyph: [PIECE] },
    { value: 0, name: t`water`, glyph: 'dot' },
  ],
};

/** For each given piece, the ways in which its ship may go on: north, east, south and west. */
export const SHAPES: Readonly<Record<Token, { ways: readonly string[]; name: Text }>> = {
  o: { ways: ['0000'], name: t`a whole ship` },
  m: { ways: ['1010', '0101'], name: t`the middle of a ship` },
  n: { ways: ['0010'], name: t`the top end of a ship` },
  e: { ways: ['0001'], name: t`the right end of a ship` },
  s: { ways: ['1000'], name: t`the bottom end of a ship` },
  w: { ways: ['0100'], name: t`the left end of a ship` },
};

function givenPiece(board: Board, cell: Position, token: Token): Constraint {
  const { ways, name: piece } = SHAPES[token];
  const beside = DIRECTIONS.map((step) => board.step(cell, step));
  const choices = ways
    .filter((way) => beside.every((next, side) => next !== undefined || way[side] === '0'))
    .map((way): Option => beside.flatMap((next, side) => (next === undefined ? [] : [[next, Number(way[side])]])));
  return options({
    role: 'piece',
    region: positionsIn(choices),
    choices,
    about: cell,
    wording: () => ({
      name: t`the piece at ${board.name(cell)}`,
      demand: t`${board.name(cell)} must be ${piece}.`,
      because: { 'options-agree': t`${board.name(cell)} is ${piece}` },
    }),
  });
}

function cornersApart(board: Board, cell: Position): Constraint[] {
  return board.neighbours(cell, DIAGONAL_STEPS.slice(2)).map((below) =>
    count({
      role: 'apart',
      region: [cell, below],
      max: 1,
      wording: () => ({
        name: t`the diagonal from ${board.name(cell)} to ${board.name(below)}`,
        demand: t`ships are straight and never touch, not even diagonally.`,
        broken: () => t`the pieces at ${board.name(cell)} and ${board.name(below)} touch diagonally.`,
        because: { 'count-reached': t`ships are straight and never touch` },
      }),
    }),
  );
}

function wholeFleet(board: Board, clues: Clues): Constraint {
  const ships = clues.fleet;
  return fleet({
    role: 'fleet',
    board,
    ships,
    region: board.all('cells'),
    wording() {
      const lengths = range(ships.length, 1).filter((length) => ships[length - 1] > 0);
      const listed = listOf(lengths.reverse().map((length) => t`${ships[length - 1]} of length ${length}`));
      return {
        name: t`the fleet`,
        demand: lengths.length > 0 ? t`the ships must be ${listed}.` : t`the fleet has no ships.`,
        impasse: t`the fleet cannot be completed`,
        broken({ kind, at, value: length = 0 }) {
          if (kind === 'too-long') return t`the ship at ${board.name(at[0])} is longer than any in the fleet.`;
          return kind === 'too-many'
            ? t`there are too many ships of length ${length}.`
            : t`there are too few ships of length ${length}.`;
        },
        because: {
          'berth-needed': t`the ships that are still missing fit in no other way`,
          'no-berth': t`none of the ships that are still missing can lie there`,
        },
      };
    },
  });
}

export const battleships: Genre<Clues> = {
  ...CATALOGUE.battleships,
  rules:
    'Place the fleet that is shown below the grid. Ships lie along a row or a column, and never touch, not even ' +
    'diagonally. A number tells how many cells of its row or column hold a ship. Some pieces and some water are given.',
  data,
  texts: { battleships: text },
  link,

  design(clues) {
    const board = boardFor(clues.grid);
    const cells = board.all('cells');
    const { constraints, drawings, totals } = lineCounts(board, clues, [t`piece of a ship`, t`pieces of ships`]);
    drawings.push(...linesOf(board).map(({ region }) => hull(board, region)), {
      region: cells,
      legend: `Ships: ${shipLengths(clues.fleet).join(' ')}`,
      liveLooks: (values) => fleetLooks(board, clues.fleet, finishedLengths(board, clues, values)),
    });
    cellsOf(clues.grid).forEach((token, cell) => {
      if (!token) return;
      const { value, name } = SHIPS.marks[token === 'x' ? 1 : 0];
      constraints.push(givenAt(board, cell, value, name));
      drawings.push({ region: [cell], looks: givenLooks(token, board.centre(cell)) });
      if (token in SHAPES) constraints.push(givenPiece(board, cell, token));
    });
    return {
      board,
      constraints: [...constraints, ...cells.flatMap((cell) => cornersApart(board, cell)), wholeFleet(board, clues)],
      implied: () =>
        sameTotals(
          [piecesIn(clues.fleet), ...totals],
          t`the numbers on each side must add up to the size of the fleet.`,
        ),
      drawings,
      pens: [SHIPS],
      blanksAreZero: true,
    };
  },
};
