import { cellsOf } from '../../codecs/alphabet.js';
import { borderList, borderTest } from '../../codecs/borders.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { roomRegions } from '../../codecs/rooms.js';
import type { Board } from '../../model/board.js';
import type { Constraint, Wording } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { cover } from '../../rules/counting/cover.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { drawnBorder } from '../shared/borders.js';
import { boardFor, linesOf, type NamedRegion } from '../shared/clues.js';
import { borderedRoomsLink, numberedRoomsText, roomClues, roomName } from '../shared/rooms.js';
import { SHADED_COUNTS, countedRooms } from '../shared/shaded-rooms.js';
import { rimSides, scatteredShading, shadingDesign } from '../shared/shading.js';

const data = record({ grid: tokenGrid(SHADED_COUNTS), rooms: roomGrid, strayBorders: borderList });
type Clues = ValueOf<typeof data>;

/** Pairs off the cells that follow each other and share a side. Each pair or single cell holds at most one shaded cell. */
function pairUp(board: Board, cells: Region): Region[] {
  const pairs: Region[] = [];
  for (let place = 0; place < cells.length; place++) {
    const isPair = board.neighbours(cells[place]).includes(cells[place + 1]);
    pairs.push(isPair ? [cells[place], cells[++place]] : [cells[place]]);
  }
  return pairs;
}

/** Counting arguments for a room that is nearly as full as it can be. */
function crowdedRoom(board: Board, region: Region, shaded: number): Constraint[] {
  const { rows, cols } = board;
  const name = roomName(board, region);
  const wording = (): Wording => ({
    name,
    demand: t`${name} is so full that its shaded cells must spread out over it.`,
    because: { cover: t`${name} could not fit its ${shaded} shaded cells otherwise` },
    impasse: t`${name} cannot fit ${shaded} shaded cells without two side by side or an unshaded cell cut off`,
  });
  const atLeast = (needed: number, groups: Region[]): Constraint[] => {
    const spare = groups.length - needed;
    return spare < shaded && rows > 1 && cols > 1 ? [cover({ role: 'full-room', region, groups, spare, wording })] : [];
  };
  const inRoom = new Set(region);
  const within = (cells: Region): Region => cells.filter((cell) => inRoom.has(cell));
  // Shaded cells that touch by their corners may form no ring, nor a chain from rim to rim. So they and their corners
  // form a forest, in which each takes three new corners, or one fewer for each side on the rim.
  const corners = [...new Set(region.flatMap((cell) => [cell, cell - 1, cell - cols, cell - cols - 1]))]
    .filter((first) => first >= 0 && board.step(first, [1, 1]))
    .map((first) => within([first, first + 1, first + cols, first + cols + 1]));
  const rim = rimSides(board).flatMap((side) => pairUp(board, within(side)));
  const byColumns = [...region].sort((a, b) => (a % cols) - (b % cols));
  return [
    ...atLeast(3 * shaded + (rim.length > 0 ? 0 : 1), [...corners, ...rim]),
    ...[region, byColumns].flatMap((cells) => atLeast(shaded, pairUp(board, cells))),
  ];
}

/** Every shortest stretch that crosses two borders needs a shaded cell. */
function noLongViews(
  board: Board,
  isBorder: (a: Position, b: Position) => boolean,
  { region: line }: NamedRegion,
): Constraint[] {
  const borders = [...line.keys()].filter((place) => place > 0 && isBorder(line[place - 1], line[place]));
  return borders.slice(1).map((end, index) =>
    count({
      role: 'view',
      region: line.slice(borders[index] - 1, end + 1),
      min: 1,
      wording() {
        const name = t`the stretch from ${board.name(line[borders[index] - 1])} to ${board.name(line[end])}`;
        return { name, demand: t`${name} crosses two borders, so it needs a shaded cell.` };
      },
    }),
  );
}

export const heyawake: Genre<Clues> = {
  ...CATALOGUE.heyawake,
  rules:
    'Shade cells so that no two share a side, and all unshaded cells are connected. A number tells how many cells of ' +
    'its room are shaded. No straight run of unshaded cells may cross two room borders.',
  data,
  texts: { heyawake: numberedRoomsText(SHADED_COUNTS) },
  link: borderedRoomsLink,

  design(clues) {
    const { rooms, strayBorders = [] } = clues;
    const board = boardFor(rooms);
    const tokens = roomClues(clues);
    const roomAt = cellsOf(rooms);
    const regions = roomRegions(rooms);
    const { constraints, drawings } = countedRooms(board, regions, tokens);
    drawings.push(...strayBorders.map((border) => drawnBorder(board, border)));
    const isStray = borderTest(board.cols, strayBorders);
    const isBorder = (a: Position, b: Position): boolean => roomAt[a] !== roomAt[b] || isStray(a, b);
    const views = linesOf(board).flatMap((line) => noLongViews(board, isBorder, line));
    const implied = (): Constraint[] =>
      regions.flatMap((region, room) =>
        Number(tokens[room]) > 1 ? crowdedRoom(board, region, Number(tokens[room])) : [],
      );
    const design = shadingDesign(board, constraints.concat(views, scatteredShading(board)));
    return { ...design, drawings, implied };
  },
};
