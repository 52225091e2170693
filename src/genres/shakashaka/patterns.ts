import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { t, type Text } from '../../model/phrase.js';
import type { Pattern, Sighting } from '../../tutor/pattern.js';

const WHITE = 0;

/** Whether the long side of a cell's triangle ends at a corner of the cell. That of a top left one, the 1, rises. */
function slopesTo(board: Board, corner: Position, cell: Position, mark: number): boolean {
  const [[x, y], [cornerX, cornerY]] = [board.centre(cell), board.centre(corner)];
  const isOnRisingDiagonal = x < cornerX === y > cornerY;
  return mark > WHITE && (mark % 2 === 1) === isOnRisingDiagonal;
}

function atCorner({ board, constraint, at, markAt, before, after }: Sighting): Text | undefined {
  if (constraint?.about === undefined) return undefined;
  const { region, wording, about: corner } = constraint;
  const { name, demand } = wording();
  const slope = region.find((cell) => slopesTo(board, corner, cell, markAt(cell)));
  if (slope !== undefined) {
    return t`the slope in ${board.name(slope)} is the side of a tilted rectangle, so at ${name} it must run straight on or turn by a right angle.`;
  }
  const lost = (cell: Position): number[] => before(cell).filter((mark) => !after(cell).includes(mark));
  if (at.every((cell) => lost(cell).every((mark) => slopesTo(board, corner, cell, mark)))) {
    return t`a slope that reaches ${name} must run straight on, or turn by a right angle with the white inside.`;
  }
  const whites = region.filter((cell) => markAt(cell) === WHITE);
  const isBend = whites.length === 2 && at.length === 1 && lost(at[0]).includes(WHITE);
  return isBend ? t`the white cells may not bend round ${name} like an L, nor meet a slope there at a slant.` : demand;
}

export const PATTERNS: readonly Pattern[] = [
  { name: t`Right angles`, rule: 'angle', explain: atCorner },
  {
    name: t`Slope against a number`,
    tier: 'easy',
    stages: ['angle'],
    breaks: 'number',
    objection: ({ place, value, stages, broken }) =>
      t`if ${place} were ${value}, squaring off the white would mean that ${stages[0].facts}, and ${broken} would have the wrong number of triangles.`,
  },
  {
    name: t`No room for the rectangle`,
    tier: 'easy',
    stages: ['angle…'],
    breaks: 'angle',
    most: 3,
    objection: ({ place, value, broken }) =>
      t`if ${place} were ${value}, the white area beside it could not be squared off at ${broken}.`,
  },
];
