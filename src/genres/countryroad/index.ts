import { cellsOf, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { borderList } from '../../codecs/borders.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { NO_ROOM, roomRegions } from '../../codecs/rooms.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import type { Drawing, Look } from '../../model/look.js';
import { counted, say, t } from '../../model/phrase.js';
import { count } from '../../rules/counting/count.js';
import { edgesOf, passage, visits } from '../../rules/loops/visits.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { drawnBorder } from '../shared/borders.js';
import { loopBoard, loopDesign } from '../shared/loops.js';
import { borderedRoomsLink, numberedRoomsText, roomClues, roomName } from '../shared/rooms.js';

const CLUES: Alphabet = { pattern: /^([1-9]\d{0,3}|\?)$/, expected: 'a number or ?' };

const data = record({ grid: tokenGrid(CLUES), rooms: roomGrid, strayBorders: borderList });

/** Lines run through the middle of a cell, so the number keeps to its corner. */
const numberIn = ([cell]: Region, text: Token): Look => ({ type: 'corner-label', text, cell });

function visitedOnce(board: Board, room: Region, border: Region): Constraint {
  return count({
    role: 'border',
    region: border,
    min: 2,
    max: 2,
    wording() {
      const name = roomName(board, room);
      return {
        name,
        demand: t`the loop must enter and leave ${name} exactly once.`,
        broken: ({ kind }) =>
          kind === 'too-many' ? t`the loop visits ${name} more than once.` : t`the loop does not pass through ${name}.`,
      };
    },
  });
}

function onOrOff(board: Board, cell: Position): Constraint {
  return passage({
    role: 'cell',
    region: edgesOf(board, [cell]),
    about: cell,
    wording() {
      const name = board.name(cell);
      return {
        name,
        demand: t`the loop either passes through ${name} or leaves it out.`,
        because: {
          'passed-through': t`the loop has to pass through ${name}`,
          'left-out': t`the loop has to leave ${name} out`,
        },
        // A step that rests on the cell has reasoned the other way round, from its edges.
        reminders: {
          'passed-through': t`the loop cannot get both into ${name} and out of it.`,
          'left-out': t`the loop passes through ${name}.`,
        },
        impasse: t`the loop can neither pass through ${name} nor leave it out`,
      };
    },
  });
}

function numberedRoom(board: Board, cells: Region, clue: Token): Constraint {
  const amount = Number(clue);
  return visits({
    role: 'number',
    board,
    cells,
    region: edgesOf(board, cells),
    min: amount,
    max: amount,
    about: cells[0],
    looks: [numberIn(cells, clue)],
    dims: true,
    wording() {
      const name = roomName(board, cells);
      const quota = counted(amount, t`cell`, t`cells`);
      return {
        name,
        demand: t`the loop must pass through exactly ${quota} of ${name}.`,
        broken: ({ kind }) =>
          kind === 'too-many'
            ? t`the loop passes through too many cells of ${name}.`
            : t`the loop passes through too few cells of ${name}.`,
      };
    },
  });
}

function notBothLeftOut(board: Board, cells: Region): Constraint {
  return visits({
    role: 'neighbours',
    board,
    cells,
    region: edgesOf(board, cells),
    min: 1,
    wording() {
      const [one, other] = cells.map((cell) => board.name(cell));
      return {
        name: t`the border between ${one} and ${other}`,
        demand: t`${one} and ${other} face each other across a border, so the loop must visit one of them.`,
        broken: () => t`the loop misses both ${one} and ${other}, which face each other across a border.`,
      };
    },
  });
}

/** To cross a border inside a room is to enter that room again. */
function notCrossed(board: Board, border: Drawing): Constraint {
  const [one, other] = border.region;
  return count({
    ...border,
    role: 'stray-border',
    region: board.edgesAround(one).filter((edge) => board.cellsBeside(edge).includes(other)),
    max: 0,
    wording() {
      const name = t`the border between ${board.name(one)} and ${board.name(other)}`;
      return { name, demand: t`${name} lies inside a room, so the loop may not cross it.` };
    },
  });
}

export const countryroad: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.countryroad,
  rules:
    'Draw one closed loop through the centres of cells that never branches or crosses itself, and visits every room ' +
    'exactly once. A number tells how many cells of its room the loop passes through. ' +
    'Of two cells that face each other across a border, at least one must be on the loop.',
  data,
  texts: { countryroad: numberedRoomsText(CLUES) },
  link: borderedRoomsLink,

  design(clues) {
    const { rooms, strayBorders = [] } = clues;
    const tokens = roomClues(clues);
    const board = loopBoard(rooms);
    const roomAt = cellsOf(rooms);
    if (roomAt.includes(NO_ROOM)) throw invalid(say(t`${board.name(roomAt.indexOf(NO_ROOM))} is in no room.`));
    const isBorder = (edge: Position): boolean => new Set(board.cellsBeside(edge).map((cell) => roomAt[cell])).size > 1;

    const constraints = board.all('cells').map((cell) => onOrOff(board, cell));
    const drawings: Drawing[] = [];
    roomRegions(rooms).forEach((region, room) => {
      const border = edgesOf(board, region).filter(isBorder);
      // The loop never leaves a room that is the whole board.
      if (border.length > 0) constraints.push(visitedOnce(board, region, border));
      drawings.push({ region, looks: [{ type: 'border' }] });
      if (tokens[room] === '?') drawings.push({ region, looks: [numberIn(region, '?')] });
      else if (tokens[room]) constraints.push(numberedRoom(board, region, tokens[room]));
    });
    for (const edge of board.floor().filter(isBorder)) constraints.push(notBothLeftOut(board, board.cellsBeside(edge)));
    for (const border of strayBorders.map((cells) => drawnBorder(board, cells))) {
      constraints.push(notCrossed(board, border), notBothLeftOut(board, border.region));
    }
    return { ...loopDesign(board, 'across', constraints), drawings };
  },
};
