import { cellsOf, type Alphabet } from '../../codecs/alphabet.js';
import { record, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { gridLink } from '../../codecs/link.js';
import { withGaps } from '../../codecs/packings.js';
import { gridText } from '../../codecs/text.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { DIRECTIONS, type Offset, type Point, type Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { connected } from '../../rules/regions/connected.js';
import { table, type Allows } from '../../rules/values/table.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { loopPen, singleLoop } from '../shared/loops.js';
import { quota } from '../shared/quota.js';
import { scatteredShading, shadingDesign } from '../shared/shading.js';

const CLUES: Alphabet = {
  pattern: /^((0|[1-9]\d{0,2}|\?)[nesw]|x)$/,
  expected: 'a count and a direction such as 2n, 0e, ?s or 1w, or x for a blocked cell',
  // With no arrow, an unknown count says no more than a blocked cell does.
  respell: (token) => (token === '?' ? 'x' : token),
};

const data = record({ grid: tokenGrid(CLUES) });

const COMPASS = 'nesw';
const SIDES = [t`above it`, t`to its right`, t`below it`, t`to its left`];

/** The directions as links number them. 0 is none, and adding 5 announces a count of two digits. */
const LINK_COMPASS = ' nswe';

const arrows = withGaps({
  firstGap: 'a',
  read(first, reader) {
    if (first === '+' || first === ' ') return ['x'];
    if (!/\d/.test(first)) throw reader.unexpected(first);
    const code = Number(first);
    const amount = reader.rest.startsWith('.') ? reader.take() && '?' : reader.number(16, code < 5 ? 1 : 2);
    if (code % 5 > 0) return [amount + LINK_COMPASS[code % 5]];
    if (amount === '?') return ['x'];
    throw invalid(`This link has a ${amount} without an arrow.`);
  },
  write(tokens, index) {
    const token = tokens[index];
    const code = Math.max(0, LINK_COMPASS.indexOf(token.slice(-1)));
    const digits = /^\d/.test(token) ? parseInt(token).toString(16) : '.';
    return digits.length > 2 ? undefined : [(digits.length > 1 ? code + 5 : code) + digits, 1];
  },
});

/** The arrow lies above the count, or to its right when it points up or down. */
function arrowLooks([x, y]: Point, text: string, [down, right]: Offset): Look[] {
  const [arrowX, arrowY] = down ? [x + 0.3, y] : [x, y - 0.3];
  const points = [-0.3, 0.3].map((reach): Point => [arrowX + reach * right, arrowY + reach * down]);
  return [
    { type: 'label', text, at: down ? [x - 0.12, y] : [x, y + 0.12], size: text.length > 1 ? 0.48 : 0.58 },
    { type: 'line', points, colour: 'ink', width: 0.05, arrowHead: 0.16 },
  ];
}

function arrowClue(board: Board, cell: Position, amount: number, direction: number, looks: Look[]): Constraint {
  const side = SIDES[direction];
  return quota(t`the ${amount} at ${board.name(cell)}`, amount, [t`shaded cell ${side}`, t`shaded cells ${side}`], {
    role: 'arrow',
    region: board.ray(cell, DIRECTIONS[direction]).filter((seen) => board.isFloor(seen)),
    about: cell,
    looks,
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
    const board = new Board(grid.length, grid[0].length);
    const tokens = cellsOf(grid);
    const white = board.all('cells').filter((cell) => !tokens[cell]);
    const edges = board.innerEdges().filter((edge) => board.cellsBeside(edge).every((cell) => !tokens[cell]));
    board.setFloor(white).setFloor(edges);
    const constraints: Constraint[] = [];
    const drawings: Drawing[] = [];
    tokens.forEach((token, cell) => {
      if (!token) return constraints.push(...shadedOrOnLoop(board, cell));
      const [text, direction] = [token.slice(0, -1), COMPASS.indexOf(token.slice(-1))];
      const looks = text ? arrowLooks(board.centre(cell), text, DIRECTIONS[direction]) : [];
      const isCounted = /\d/.test(text);
      if (isCounted) constraints.push(arrowClue(board, cell, Number(text), direction, looks));
      drawings.push({ region: [cell], looks: [{ type: 'fill', colour: 'faint' }, ...(isCounted ? [] : looks)] });
    });
    // Shaded cells may not touch, but they may cut a clue off.
    const apart = scatteredShading(board).filter((constraint) => !connected.made(constraint));
    const design = shadingDesign(board, [...constraints, ...apart, singleLoop(board, 'across')]);
    return { ...design, drawings, pens: [...design.pens, loopPen('across')] };
  },
};
