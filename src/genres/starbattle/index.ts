import { cellsOf } from '../../codecs/alphabet.js';
import { integer, optional, record, roomGrid, type ValueOf } from '../../codecs/fields.js';
import { LinkReader } from '../../codecs/link.js';
import { readLinkRooms, writeLinkRooms } from '../../codecs/room-packing.js';
import { NO_ROOM, roomLabels, roomRegions } from '../../codecs/rooms.js';
import { invalid } from '../../model/errors.js';
import { MAX_SIDE } from '../../model/limits.js';
import type { PaintPen } from '../../model/pen.js';
import { counted, say, t } from '../../model/phrase.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { boardFor, linesOf } from '../shared/clues.js';
import { quota, type Noun } from '../shared/quota.js';
import { sameTotals } from '../shared/totals.js';
import { noneTouch } from '../shared/touching.js';

const starCount = integer(1, MAX_SIDE);

const data = record({ stars: optional(starCount, 1), rooms: roomGrid });

const STARS: PaintPen = {
  type: 'paint',
  marks: [
    { value: 1, name: t`a star`, glyph: 'star' },
    { value: 0, name: t`empty`, glyph: 'dot' },
  ],
};

const STAR: Noun = [t`star`, t`stars`];

const rulesFor = (stars: string): string =>
  `Place exactly ${stars} in every row, every column and every outlined region. Stars never touch, not even diagonally.`;

export const starbattle: Genre<ValueOf<typeof data>> = {
  ...CATALOGUE.starbattle,
  rules: rulesFor('the given number of stars'),
  data,
  texts: {
    starbattle: {
      read: (reader) => ({
        stars: starCount.read(reader.extras[0], 'The number of stars, after the size on the first line,'),
        rooms: reader.rooms(),
      }),
      write: ({ stars, rooms }) => [[rooms.length, rooms[0].length, stars], ...roomLabels(rooms)],
    },
  },
  link: {
    read(reader) {
      const [head, stars = reader.isBlank ? 1 : 0] = /^(\d+)(?:\/|$)/.exec(reader.rest) ?? [''];
      reader.take(head.length);
      // The number of stars may be all that a link to an empty board has.
      const borders = reader.rest ? reader : new LinkReader({ rows: reader.rows, cols: reader.cols, body: '' });
      return { stars: starCount.read(Number(stars), "This link's number of stars"), rooms: readLinkRooms(borders) };
    },
    write({ stars, rooms }) {
      const borders = writeLinkRooms(rooms);
      return borders === undefined
        ? undefined
        : { rows: rooms.length, cols: rooms[0].length, body: `${stars}/${borders}` };
    },
  },

  design({ stars, rooms }) {
    const board = boardFor(rooms);
    const { rows, cols } = board;
    if (rows !== cols) throw invalid(`A Star Battle board is square, not ${rows}×${cols}.`);
    const regions = roomRegions(rooms);
    // Cells outside all regions can take the stars that too few regions leave over.
    const regionCount = cellsOf(rooms).includes(NO_ROOM) ? Math.max(rows, regions.length) : regions.length;
    return {
      board,
      constraints: [
        ...noneTouch(board, STAR[1]),
        ...linesOf(board).map(({ name, region }) => quota(name, stars, STAR, { role: 'line', region })),
        ...regions.map((region) =>
          quota(t`the region at ${board.name(region[0])}`, stars, STAR, {
            role: 'region',
            region,
            looks: [{ type: 'border' }],
          }),
        ),
      ],
      implied: () => sameTotals([rows, regionCount], t`there must be as many regions as rows.`),
      drawings: [
        {
          region: [],
          looks: [{ type: 'label', text: `${stars} ★`, at: [cols, -0.45], size: 0.5, anchor: 'end', bold: true }],
        },
      ],
      pens: [STARS],
      blanksAreZero: true,
      rules: rulesFor(say(counted(stars, ...STAR))),
    };
  },
};
