import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { roomRegions } from '../../codecs/rooms.js';
import type { Constraint } from '../../model/constraint.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor } from '../shared/clues.js';
import { numberedRoomsLink, numberedRoomsText, roomClues } from '../shared/rooms.js';
import { SHADED_COUNTS, countedRooms } from '../shared/shaded-rooms.js';
import { SHADED, allConnected, shadingDesign } from '../shared/shading.js';
import { noFours, tightRoom } from './fours.js';

const data = record({ grid: tokenGrid(SHADED_COUNTS), rooms: roomGrid });

export const aqre: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.aqre,
  rules:
    'Shade cells so that all shaded cells are connected. A number tells how many cells of its room are shaded. ' +
    'No row or column may have four shaded cells in a row, or four unshaded ones.',
  data,
  texts: { aqre: numberedRoomsText(SHADED_COUNTS) },
  link: numberedRoomsLink,

  design(clues) {
    const board = boardFor(clues.rooms);
    const tokens = roomClues(clues);
    const regions = roomRegions(clues.rooms);
    const { constraints, drawings } = countedRooms(board, regions, tokens);
    const implied = (): Constraint[] =>
      regions.flatMap((region, room) =>
        /\d/.test(tokens[room]) ? tightRoom(board, region, Number(tokens[room])) : [],
      );
    const design = shadingDesign(board, [...constraints, ...noFours(board), allConnected(board, SHADED)]);
    return { ...design, drawings, implied };
  },
};
