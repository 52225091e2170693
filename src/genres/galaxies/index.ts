import type { Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Look } from '../../model/look.js';
import type { Values } from '../../model/marks.js';
import { say, t } from '../../model/phrase.js';
import { edgesOf, roomAround } from '../../rules/partitions/sides.js';
import { symmetricRoom, type SymmetricClaim } from '../../rules/partitions/symmetric-room.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { partitionBoard, partitionDesign, withClaims } from '../shared/partition.js';
import { cellsUnder, dotLink, dotsIn, type Dot } from './dots.js';

const CLUES: Alphabet = {
  pattern: /^[0-3]b?$/,
  expected: "0 for a dot in the cell's middle, 1 on its right edge, 2 on its bottom edge or 3 on the corner between",
};

const data = record({ grid: tokenGrid(CLUES) });

function claimOf(board: Board, dot: Dot, dotted: ReadonlySet<Position>): SymmetricClaim {
  const seed = cellsUnder(board, dot);
  const imageOf = (cell: Position): Position => dot.y * board.cols + dot.x - cell;
  const hasImage = (cell: Position): boolean =>
    board.contains(dot.y - Math.floor(cell / board.cols), dot.x - (cell % board.cols));
  const reach = roomAround(board, seed, (_, cell) => hasImage(cell) && !dotted.has(cell) && !dotted.has(imageOf(cell)));
  const couldFill = (room: Region): boolean => room.every((cell) => hasImage(cell) && room.includes(imageOf(cell)));
  return { seed, reach, imageOf, couldFill };
}

/** A finished galaxy with a black dot is filled in, which is how these puzzles make pictures. */
function fillOf(board: Board, { seed, reach, couldFill }: SymmetricClaim, values: Values): Look[] {
  let leaks = false;
  const cells = roomAround(board, seed, (edge, beyond) => {
    leaks ||= values[edge] !== 1 && !reach.includes(beyond);
    return values[edge] !== 1 && !leaks;
  });
  return !leaks && couldFill(cells) ? [{ type: 'fill', colour: 'faint', cells }] : [];
}

function galaxy(board: Board, { y, x, isBlack }: Dot, claim: SymmetricClaim): Constraint {
  const [about] = claim.seed;
  const at = [(x + 1) / 2, (y + 1) / 2] as const;
  return symmetricRoom({
    role: 'galaxy',
    board,
    claim,
    about,
    region: edgesOf(board, claim.reach),
    looks: [{ type: 'dot', at, width: 0.4, fill: isBlack ? 'black' : 'white', outline: 'ink', plane: 'top' }],
    liveLooks: isBlack ? (values) => fillOf(board, claim, values) : undefined,
    wording() {
      const name = t`the galaxy at ${board.name(about)}`;
      return {
        name,
        demand: t`${name} must look the same after a half turn about its dot.`,
        broken({ kind }) {
          if (kind === 'split') return t`a border runs through ${name}.`;
          if (kind === 'strays') return t`${name} takes in another dot, or a cell whose opposite it cannot have.`;
          return t`${name} is not the same on both sides of its dot.`;
        },
        because: {
          together: t`the cells on both sides belong to ${name}`,
          apart: t`${name} has the cell on one side, and cannot have the other and its opposite`,
          'no-image': t`${name} would meet another dot or the rim, there or on its opposite side`,
          unreachable: t`${name} cannot get there`,
        },
        impasse: t`${name} could not be one piece that is the same on both sides of its dot`,
      };
    },
  });
}

export const galaxies: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.galaxies,
  rules:
    'Divide the grid into galaxies along its lines. Each galaxy holds exactly one dot, ' +
    'and looks the same after a half turn about it.',
  data,
  texts: { galaxies: gridText(CLUES) },
  link: dotLink,

  design({ grid }) {
    const board = partitionBoard(grid);
    const dots = dotsIn(grid);
    const dotted = new Set<Position>();
    for (const cell of dots.flatMap((dot) => cellsUnder(board, dot))) {
      if (dotted.has(cell)) throw invalid(`Two dots touch ${say(board.name(cell))}.`);
      dotted.add(cell);
    }
    const claims = dots.map((dot) => claimOf(board, dot, dotted));
    const constraints = dots.map((dot, index) => galaxy(board, dot, claims[index]));
    return withClaims(partitionDesign(board, constraints), claims, t`galaxy`, t`dot`);
  },
};
