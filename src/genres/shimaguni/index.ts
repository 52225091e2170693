import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { borderList } from '../../codecs/borders.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { roomRegions } from '../../codecs/rooms.js';
import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { counted, t } from '../../model/phrase.js';
import { patch, unlikePatches } from '../../rules/shapes/patch.js';
import { forbidden } from '../../rules/values/forbidden.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { notShadedAcross } from '../shared/borders.js';
import { SIZES, labelAt } from '../shared/clues.js';
import { borderedRoomsLink, numberedRoomsText, roomClues, roomName } from '../shared/rooms.js';
import { boardOfRooms, roomContacts } from '../shared/shaded-rooms.js';
import { SHADED, shadingDesign } from '../shared/shading.js';

const data = record({ grid: tokenGrid(SIZES), rooms: roomGrid, strayBorders: borderList });

const BOTH_SHADED = [[SHADED, SHADED]];

function oneIsland(board: Board, region: Region, clue: Token): Constraint {
  const size = Number(clue) || undefined;
  return patch({
    role: 'room',
    board,
    region,
    size,
    looks: clue ? [{ type: 'border' }, labelAt(board, region[0], clue)] : [{ type: 'border' }],
    wording() {
      const name = roomName(board, region);
      const island = size ? t`island of ${counted(size, t`cell`, t`cells`)}` : t`island`;
      return {
        name,
        demand: t`${name} needs one shaded ${island}.`,
        broken({ kind }) {
          if (kind === 'apart') return t`the shaded cells of ${name} are not connected.`;
          return kind === 'too-many'
            ? t`${name} has too many shaded cells.`
            : t`${name} has no space for an ${island}.`;
        },
        because: {
          'all-cover': t`every ${island} that still fits in ${name} lies there`,
          'none-covers': t`no ${island} that still fits in ${name} reaches there`,
          'cut-point': t`it is the only way left to connect the island of ${name}`,
          unreachable: t`shaded cells there would be cut off from the island of ${name}`,
          'too-far': t`the ${island} in ${name} cannot reach that far`,
        },
        impasse: t`no ${island} fits in ${name}`,
      };
    },
  });
}

function apartAcrossBorder(board: Board, region: Region): Constraint {
  return forbidden({
    role: 'apart',
    region,
    patterns: BOTH_SHADED,
    wording: () => ({
      name: t`the border between ${board.name(region[0])} and ${board.name(region[1])}`,
      demand: t`islands may not touch across a border.`,
      broken: () => t`the islands at ${board.name(region[0])} and ${board.name(region[1])} touch across a border.`,
    }),
  });
}

function unlikeSizes(board: Board, first: Region, second: Region): Constraint {
  return unlikePatches({
    role: 'unlike',
    region: first.concat(second),
    rooms: [first, second],
    wording() {
      const name = t`the rooms at ${board.name(first[0])} and ${board.name(second[0])}`;
      return {
        name,
        demand: t`${name} are neighbours, so their islands must differ in size.`,
        broken: () => t`${name} are neighbours, but their islands have the same size.`,
        impasse: t`the islands in ${name} would have the same size`,
      };
    },
  });
}

export const shimaguni: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.shimaguni,
  rules:
    'Shade one connected island in every room. A number is the size of its room’s island. Islands may not share a ' +
    'side across a border, and the islands of two rooms that share a border must differ in size.',
  data,
  texts: { shimaguni: numberedRoomsText(SIZES) },
  link: borderedRoomsLink,

  design(clues) {
    const tokens = roomClues(clues);
    const board = boardOfRooms(clues.rooms);
    const roomAt = cellsOf(clues.rooms);
    const regions = roomRegions(clues.rooms);
    const borders = roomContacts(board, roomAt);
    return shadingDesign(board, [
      ...regions.map((region, room) => oneIsland(board, region, tokens[room])),
      ...borders.flat().map((contact) => apartAcrossBorder(board, contact)),
      ...notShadedAcross(board, clues.strayBorders),
      ...borders.map(([[one, other]]) => unlikeSizes(board, regions[roomAt[one]], regions[roomAt[other]])),
    ]);
  },
};
