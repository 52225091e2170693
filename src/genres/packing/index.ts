import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { Listed } from '../../model/listed.js';
import { counted, t } from '../../model/phrase.js';
import { exactCovers } from '../../rules/partitions/exact-cover.js';
import { packed, stocked, type Placement } from '../../rules/partitions/packing.js';
import { sidesOf } from '../../rules/partitions/sides.js';
import { laidAt, shapeOn, type Freedom } from '../../rules/shapes/shape.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { labelAt } from '../shared/clues.js';
import { partitionDesign } from '../shared/partition.js';
import { GAP, data, packingText, type Clues } from './codecs.js';
import { stockDrawings } from './looks.js';
import { kindWith, kindsOf, type Kind } from './pieces.js';

const MOST_PIECES = 500;
const MOST_CELLS = 1_000_000;

const areaOf = ({ shapes }: Kind): number => shapes[0].length;

function placementsOf(board: Board, tokens: readonly Token[], kinds: readonly Kind[]): Placement[][] {
  const smallest = Math.min(...kinds.map(areaOf));
  let listed = 0;

  function placementOn(cells: Region): Placement {
    checkLimit((listed += cells.length), MOST_CELLS, 'cells in all the places that its pieces can take');
    const sides = cells.flatMap((cell) => sidesOf(board)[cell]).filter(([edge]) => board.isFloor(edge));
    const edgesTo = (isInside: boolean): Region => [
      ...new Set(sides.filter(([, beyond]) => cells.includes(beyond) === isInside).map(([edge]) => edge)),
    ];
    return { cells, joins: edgesTo(true), borders: edgesTo(false), mayHoldOthers: cells.length >= 2 * smallest };
  }

  return kinds.map(({ letter, shapes }) => {
    const isFree = (cell: Position): boolean => !tokens[cell] || tokens[cell] === letter;
    const places = shapes.flatMap((shape) => tokens.map((_, first) => laidAt(board, shape, first, isFree)));
    return places.flatMap((cells) => (cells ? placementOn(cells) : []));
  });
}

function inOnePiece(board: Board, cell: Position, letter: Token, placements: Placement[]): Constraint {
  return packed({
    role: 'cell',
    about: cell,
    placements,
    region: [...new Set(placements.flatMap(({ joins, borders }) => [...joins, ...borders]))],
    looks: letter ? [labelAt(board, cell, letter)] : [],
    wording() {
      const name = board.name(cell);
      const piece = letter ? t`the piece ${letter}` : t`a piece`;
      const taken = t`${name} lies in just one piece.`;
      return {
        name,
        demand: t`${name} must lie in ${piece}.`,
        broken: () => (letter ? t`${piece} does not fit over ${name}.` : t`no piece fits over ${name}.`),
        because: {
          'only-fit': t`there is only one way left to lay ${piece} over ${name}`,
          'all-cover': t`all the ways that are left to lay ${piece} over ${name} agree there`,
        },
        reminders: { 'only-fit': taken, 'none-covers': taken },
        impasse: t`no piece would fit over ${name}`,
      };
    },
  });
}

function inStock(board: Board, { letter, copies }: Kind, placements: Placement[], isNeeded: boolean): Constraint {
  return stocked({
    role: 'piece',
    region: board.floor(),
    placements,
    min: isNeeded ? copies : 0,
    max: copies,
    wording() {
      const name = t`the piece ${letter}`;
      const times = copies === 1 ? t`once` : counted(copies, t`time`, t`times`);
      return {
        name,
        demand: isNeeded ? t`${name} is used exactly ${times}.` : t`${name} is used at most ${times}.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`${name} is used more than ${times}.` : t`${name} has no place left.`,
        reminders: { 'count-reached': t`${name} is used up.`, 'count-needs-all': t`${name} has no other place.` },
      };
    },
  });
}

function rulesText({ rotate, reflect }: Freedom, hasSpares: boolean): string {
  const turning = reflect ? 'may be turned and flipped' : 'may be turned, but not flipped';
  const keeping = reflect ? 'may be flipped from left to right, but not turned' : 'may be neither turned nor flipped';
  return (
    `Divide the shape into the pieces below it, using each ${hasSpares ? 'at most' : 'exactly'} once. ` +
    `Pieces ${rotate ? turning : keeping}. A letter in a cell names the piece that covers it.`
  );
}

export const packing: Genre<Clues> = {
  ...CATALOGUE.packing,
  rules: rulesText({ rotate: true, reflect: true }, false),
  data,
  texts: { packing: packingText },

  design(clues) {
    checkLimit(clues.pieces.length, MOST_PIECES, 'pieces');
    const kinds = kindsOf(clues.pieces, clues);
    const tokens = cellsOf(clues.grid);
    const board = new Board(clues.grid.length, clues.grid[0].length);
    tokens.forEach((token, cell) => {
      if (token === GAP) board.setMaterial(cell, 'hole');
      else if (token && !kinds.some(({ letter }) => letter === token)) {
        throw invalid(`The grid has the letter ${token}, but no piece has.`);
      }
    });
    board.setFloor(board.innerEdges().filter((edge) => board.cellsBeside(edge).every((cell) => tokens[cell] !== GAP)));
    const cells = board.all('cells').filter((cell) => tokens[cell] !== GAP);
    const placements = placementsOf(board, tokens, kinds);
    const over = tokens.map((): Placement[] => []);
    for (const placement of placements.flat()) for (const cell of placement.cells) over[cell].push(placement);
    const hasSpares = kinds.reduce((area, kind) => area + kind.copies * areaOf(kind), 0) > cells.length;
    const constraints = [
      ...cells.map((cell) => inOnePiece(board, cell, tokens[cell], over[cell])),
      ...kinds.map((kind, index) => inStock(board, kind, placements[index], !hasSpares)),
    ];
    const pieceOf = (dragged: Region): Region | undefined =>
      dragged.every((cell) => tokens[cell] !== GAP) && kindWith(kinds, shapeOn(board, dragged)) ? dragged : undefined;
    const design = partitionDesign(board, constraints, pieceOf);
    const drawings = stockDrawings(board, kinds, placements);
    const supplies = kinds.map(({ copies }, index) => ({ copies, placements: placements[index] }));
    const listed: Listed = { listSolutions: () => exactCovers(board, cells, supplies) };
    return { ...design, ...listed, drawings, rules: rulesText(clues, hasSpares) };
  },
};
