import { range, type Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Offset, Position } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { tuples } from '../../rules/digits/tuples.js';

/** The cells around a corner, clockwise from the top left, as steps from the cell to its bottom right. */
const QUARTERS: readonly Offset[] = [
  [-1, -1],
  [-1, 0],
  [0, 0],
  [0, -1],
];

/** The two eighths of a turn that a triangle leaves `w`hite or `b`lack at the corner, by how far it is turned from facing it. */
const EIGHTHS = ['ww', 'wb', 'bb', 'bw'];

/** A white area is a rectangle exactly if each of its angles is a right angle or none at all. */
function hasRightAngles(eighths: string): boolean {
  const start = eighths.indexOf('b');
  const angles = (eighths.slice(start) + eighths.slice(0, start)).split('b');
  return start < 0 || angles.every(({ length }) => [0, 2, 4].includes(length));
}

const fillingsByShape = new Map<string, number[][]>();

/** The marks that the open cells around a corner may hold together. */
function fillingsOf(areOpen: readonly boolean[]): number[][] {
  const known = fillingsByShape.get(String(areOpen));
  if (known) return known;
  let fillings = [{ marks: [] as number[], eighths: '' }];
  areOpen.forEach((isOpen, quarter) => {
    fillings = fillings.flatMap(({ marks, eighths }) => {
      if (!isOpen) return { marks, eighths: `${eighths}bb` };
      return range(5).map((mark) => ({
        marks: [...marks, mark],
        eighths: eighths + (mark === 0 ? 'ww' : EIGHTHS[(mark + 3 - quarter) % 4]),
      }));
    });
  });
  const allowed = fillings.filter(({ eighths }) => hasRightAngles(eighths)).map(({ marks }) => marks);
  fillingsByShape.set(String(areOpen), allowed);
  return allowed;
}

function rightAnglesAt(board: Board, corner: Position): Constraint {
  const { row, col } = board.coord(corner);
  const cells = QUARTERS.map(([down, right]) =>
    board.contains(row + down, col + right) ? board.cell(row + down, col + right) : -1,
  );
  return tuples({
    role: 'angle',
    about: corner,
    region: cells.filter((cell) => board.isFloor(cell)),
    tuples: fillingsOf(cells.map((cell) => board.isFloor(cell))),
    wording: () => ({
      name: board.name(corner),
      demand: t`a white area can only have a right angle or a straight side at ${board.name(corner)}.`,
      broken: () => t`the white area at ${board.name(corner)} cannot be a rectangle.`,
      because: { 'no-tuple': t`a white area could not be a rectangle at ${board.name(corner)} otherwise` },
    }),
  });
}

/** Every white area is a rectangle, upright or on its tip. */
export function whiteRectangles(board: Board): Constraint[] {
  const constraints = board.all('corners').map((corner) => rightAnglesAt(board, corner));
  return constraints.filter(({ region }) => region.length > 0);
}
