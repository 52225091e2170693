import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { gridText } from '../../codecs/text.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Point, type Position } from '../../model/coord.js';
import type { Drawing, Look } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { loopBoard, loopPen, singleLoop } from '../shared/loops.js';
import { quota } from '../shared/quota.js';
import { shadedApart, shadingDesign } from '../shared/shading.js';
import { CLUES, COMPASS, arrows } from './clues.js';

const data = record({ grid: tokenGrid(CLUES) });

const SIDES = [t`above it`, t`to its right`, t`below it`, t`to its left`];

const isCounted = (clue: Token): boolean => /\d/.test(clue);
const directionOf = (clue: Token): number => COMPASS.indexOf(clue.slice(-1));

/** The arrow lies above the count, or to its right when it points up or down. */
function arrowLooks(board: Board, cell: Position, clue: Token): Look[] {
  const text = clue.slice(0, -1);
  const [x, y] = board.centre(cell);
  const [down, right] = DIRECTIONS[directionOf(clue)];
  const [arrowX, arrowY] = down ? [x + 0.3, y] : [x, y - 0.3];
  const points = [-0.3, 0.3].map((reach): Point => [arrowX + reach * right, arrowY + reach * down]);
  return [
    { type: 'label', text, at: down ? [x - 0.12, y] : [x, y + 0.12], size: text.length > 1 ? 0.48 : 0.58 },
    { type: 'line', points, colour: 'ink', width: 0.05, arrowHead: 0.16 },
  ];
}

/** An arrow with a count is drawn by its constraint, so that it can dim. */
function greyCell(board: Board, cell: Position, clue: Token): Drawing {
  const arrow = clue.startsWith('?') ? arrowLooks(board, cell, clue) : [];
  return { region: [cell], looks: [{ type: 'fill', colour: 'faint' }, ...arrow] };
}

function arrowClue(board: Board, cell: Position, clue: Token): Constraint {
  const [amount, direction] = [parseInt(clue), directionOf(clue)];
  const side = SIDES[direction];
  return quota(t`the ${amount} at ${board.name(cell)}`, amount, [t`shaded cell ${side}`, t`shaded cells ${side}`], {
    role: 'arrow',
    region: board.ray(cell, DIRECTIONS[direction]).filter((seen) => board.isFloor(seen)),
    about: cell,
    looks: arrowLooks(board, cell, clue),
    dims: true,
  });
}

const avoidedIfShaded: Allows = (shaded, ...lines) => !shaded || !lines.includes(1);
const passedUnlessShaded: Allows = (shaded, north, east, south, west) => !!shaded || north + east + south + west > 1;

function shadedOrOnLoop(board: Board, cell: Position): Constraint[] {
  const region = [cell, ...board.edgesAround(cell)];
  const asking = (role: string, allows: Allows, rule: Text, fault: (name: Text) => Text): Constraint =>
    table({
      role,
      region,
      allows,
      about: cell,
      wording: () => ({
        name: t`the cell ${board.name(cell)}`,
        demand: t`${rule}.`,
        broken: () => fault(board.name(cell)),
        because: { table: rule },
      }),
    });
  return [
    asking(
      'avoid',
      avoidedIfShaded,
      t`the loop keeps out of shaded cells`,
      (name) => t`the loop runs into the shaded cell ${name}.`,
    ),
    asking(
      'visit',
      passedUnlessShaded,
      t`the loop passes through every white cell that is not shaded`,
      (name) => t`${name} is not shaded, and the loop does not pass through it.`,
    ),
  ];
}

export const yajilin: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.yajilin,
  rules:
    'Shade some white cells, and draw one closed loop through the centres of all the others. ' +
    'The loop never branches or crosses itself, and shaded cells never share a side. ' +
    'A number tells how many shaded cells lie in the direction of its arrow. Grey cells are neither shaded nor on the loop.',
  data,
  texts: { yajilin: gridText(CLUES) },
  // The flag b asks for grey clue cells, which is how they are always drawn here.
  link: { ...gridLink(arrows), flags: 'b' },

  design({ grid }) {
    const tokens = cellsOf(grid);
    const isWhite = (cell: Position): boolean => !tokens[cell];
    const board = loopBoard(grid, isWhite);
    board.setFloor(board.all('cells').filter(isWhite));
    const constraints = tokens.flatMap((clue, cell) => {
      if (isWhite(cell)) return shadedOrOnLoop(board, cell);
      return isCounted(clue) ? arrowClue(board, cell, clue) : [];
    });
    const drawings = tokens.flatMap((clue, cell) => (clue ? greyCell(board, cell, clue) : []));
    const design = shadingDesign(board, [...constraints, ...shadedApart(board), singleLoop(board, 'across')]);
    return { ...design, drawings, pens: [...design.pens, loopPen('across')] };
  },
};
