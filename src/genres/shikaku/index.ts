import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { numbers } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import type { Claim } from '../../rules/partitions/claims.js';
import { onePiece } from '../../rules/partitions/one-piece.js';
import { edgesOf } from '../../rules/partitions/sides.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { SIZES, labelAt } from '../shared/clues.js';
import { partitionBoard, partitionDesign, withClaims } from '../shared/partition.js';
import { rectangleOver, rectanglesByClue } from './rectangles.js';

const data = record({ grid: tokenGrid(SIZES) });

function claimOf(cell: Position, clue: Token, rectangles: Region[]): Claim {
  const reach = new Set([cell]);
  for (const rectangle of rectangles) for (const member of rectangle) reach.add(member);
  return { seed: [cell], reach: [...reach], couldFill: (room) => clue === '?' || room.length <= Number(clue) };
}

function oneRectangle(board: Board, clue: Token, claim: Claim, pieces: Region[]): Constraint {
  const [about] = claim.seed;
  return onePiece({
    role: 'number',
    board,
    about,
    claim,
    pieces,
    region: edgesOf(board, claim.reach),
    looks: [labelAt(board, about, clue)],
    dims: true,
    wording() {
      const name = t`the ${clue} at ${board.name(about)}`;
      const rectangle = clue === '?' ? t`rectangle` : t`rectangle of ${clue}`;
      return {
        name,
        demand: t`${name} needs a ${rectangle} with no other number in it.`,
        broken: () => t`no ${rectangle} fits around ${name}.`,
        because: {
          'only-fit': t`only one rectangle fits around ${name}`,
          'all-cover': t`all the rectangles that still fit around ${name} agree there`,
        },
      };
    },
  });
}

export const shikaku: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.shikaku,
  rules:
    'Divide the grid into rectangles along its lines. ' +
    'Each rectangle holds exactly one number, which tells how many cells it has.',
  data,
  texts: { shikaku: gridText(SIZES) },
  link: gridLink(numbers),

  design({ grid }) {
    const board = partitionBoard(grid);
    const tokens = cellsOf(grid);
    const claims: Claim[] = [];
    const constraints = [...rectanglesByClue(board, tokens)].map(([cell, rectangles]) => {
      const claim = claimOf(cell, tokens[cell], rectangles);
      claims.push(claim);
      return oneRectangle(board, tokens[cell], claim, rectangles);
    });
    const pieceOf = (cells: Region): Region | undefined => {
      const rectangle = rectangleOver(board, cells);
      const [clue, other] = rectangle.flatMap((cell) => tokens[cell] || []);
      return !other && (clue === '?' || Number(clue) === rectangle.length) ? rectangle : undefined;
    };
    return withClaims(partitionDesign(board, constraints, pieceOf), claims, t`rectangle`, t`number`);
  },
};
