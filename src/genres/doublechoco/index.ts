import { cellsOf, toGrid, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { bundled, numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { onePiece } from '../../rules/partitions/one-piece.js';
import { edgesOf } from '../../rules/partitions/sides.js';
import { twinBlocks } from '../../rules/partitions/twin-blocks.js';
import { isTwinBlock, twinBlocksByCell, type TwoColours } from '../../rules/partitions/twins.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { plainClues } from '../shared/clues.js';
import { partitionBoard, partitionDesign } from '../shared/partition.js';
import { GREY, isGrey, numberIn } from './tokens.js';

const CLUES: Alphabet = {
  pattern: /^(([1-9]\d{0,3}|\?)g?|g)$/,
  expected: 'a number or ?, with g after it for a grey cell, or g alone',
};

const data = record({ grid: tokenGrid(CLUES) });

const colours = bundled(['', GREY], 5);

function allTwins(terms: TwoColours): Constraint {
  const { board } = terms;
  return twinBlocks({
    ...terms,
    role: 'blocks',
    region: board.innerEdges(),
    wording: () => ({
      name: t`the blocks`,
      demand: t`every block is a white area and a grey area of the same shape.`,
      broken({ kind, at, value = 0 }) {
        const place = board.name(at[0]);
        if (kind === 'uneven') return t`the area at ${place} does not have as many grey cells as white ones.`;
        if (kind === 'split') return t`${place} is a border inside a block.`;
        if (kind === 'size') return t`the ${value} at ${place} cannot have ${value} cells of its colour.`;
        return t`the block at ${place} is not a white and a grey area of one shape and the right size.`;
      },
      because: {
        'dead-end': t`a border cannot stop in the middle of a block`,
        whole: t`no border runs inside a block`,
      },
    }),
  });
}

function oneBlock(board: Board, about: Position, clue: Token, pieces: Region[]): Constraint {
  return onePiece({
    role: 'cell',
    board,
    about,
    pieces,
    region: edgesOf(board, [...new Set([about, ...pieces.flat()])]),
    wording() {
      const name = clue ? t`the ${clue} at ${board.name(about)}` : board.name(about);
      return {
        name,
        demand: t`${name} needs an area of its colour, and the same shape in the other colour beside it.`,
        because: {
          'only-fit': t`only one block fits over ${name}`,
          'all-cover': t`all the blocks that still fit over ${name} agree there`,
        },
        impasse: t`no block fits over ${name}`,
      };
    },
  });
}

export const doublechoco: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.doublechoco,
  rules:
    'Divide the grid into blocks along its lines. Each block is one white area and one grey area of the same shape, ' +
    'which may be turned or flipped. A number tells how many cells of its colour its block has.',
  data,
  texts: { doublechoco: gridText(CLUES) },
  link: {
    read(reader) {
      const cells = reader.rows * reader.cols;
      const greys = colours.read(reader, cells);
      const tokens = numbers.read(reader, cells).map((number, cell) => number + greys[cell]);
      return { grid: toGrid(tokens, reader.cols) };
    },
    write({ grid }) {
      const tokens = cellsOf(grid);
      const greys = colours.write(tokens.map((token) => (isGrey(token) ? GREY : '')));
      const sizes = numbers.write(tokens.map(numberIn));
      return greys && sizes ? { rows: grid.length, cols: grid[0].length, body: greys + sizes } : undefined;
    },
  },

  design({ grid }) {
    const board = partitionBoard(grid);
    const tokens = cellsOf(grid);
    const clues = tokens.map(numberIn);
    const terms = { board, isGrey: tokens.map(isGrey), sizes: clues.map((clue) => Number(clue) || 0) };
    const drawings: Drawing[] = [
      { region: board.all('cells').filter((cell) => terms.isGrey[cell]), looks: [{ type: 'fill', colour: 'faint' }] },
      ...plainClues(board, clues, Boolean),
    ];
    const implied = (): Constraint[] =>
      twinBlocksByCell(terms).flatMap((pieces, cell) => (pieces ? oneBlock(board, cell, clues[cell], pieces) : []));
    // Without a number, twins may be just the start of a larger block.
    const pieceOf = (cells: Region): Region | undefined =>
      cells.some((cell) => terms.sizes[cell]) && isTwinBlock(terms, cells) ? cells : undefined;
    const cluesNear = (position: Position): Text[] => (terms.isGrey[position] ? [t`grey`] : []);
    return { ...partitionDesign(board, [allTwins(terms)], pieceOf), drawings, implied, cluesNear };
  },
};
