import type { Alphabet } from '../../codecs/alphabet.js';
import { record, roomGrid, tokenGrid, type ValueOf } from '../../codecs/fields.js';
import { roomRegions } from '../../codecs/rooms.js';
import type { Constraint } from '../../model/constraint.js';
import type { Drawing } from '../../model/look.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, labelAt } from '../shared/clues.js';
import { numberedRoomsLink, numberedRoomsText, roomClues } from '../shared/rooms.js';
import { shadedInRoom } from '../shared/shaded-rooms.js';
import { SHADED, allConnected, shadingDesign } from '../shared/shading.js';
import { noFours, tightRoom } from './fours.js';

const CLUES: Alphabet = { pattern: /^(\d|[1-9]\d{1,3}|\?)$/, expected: 'a number or ?' };

const data = record({ grid: tokenGrid(CLUES), rooms: roomGrid });

export const aqre: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.aqre,
  rules:
    'Shade cells so that all shaded cells are connected. A number tells how many cells of its room are shaded. ' +
    'No row or column may have four shaded cells in a row, or four unshaded ones.',
  data,
  texts: { aqre: numberedRoomsText(CLUES) },
  link: numberedRoomsLink,

  design(clues) {
    const board = boardFor(clues.rooms);
    const tokens = roomClues(clues);
    const constraints: Constraint[] = [];
    const drawings: Drawing[] = [];
    const regions = roomRegions(clues.rooms);
    regions.forEach((region, room) => {
      const looks = [labelAt(board, region[0], tokens[room])];
      drawings.push({ region, looks: [{ type: 'border' }] });
      if (tokens[room] === '?') drawings.push({ region, looks });
      else if (tokens[room]) constraints.push(shadedInRoom(board, region, Number(tokens[room]), looks));
    });
    const implied = (): Constraint[] =>
      regions.flatMap((region, room) =>
        /\d/.test(tokens[room]) ? tightRoom(board, region, Number(tokens[room])) : [],
      );
    const design = shadingDesign(board, [...constraints, ...noFours(board), allConnected(board, SHADED)]);
    return { ...design, drawings, implied };
  },
};
