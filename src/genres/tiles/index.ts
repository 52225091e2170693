import { cellsOf, type Token } from '../../codecs/alphabet.js';
import { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import { UNDECIDED } from '../../model/marks.js';
import type { PaintPen } from '../../model/pen.js';
import { t, type Text } from '../../model/phrase.js';
import type { Mosaic } from '../../rules/tiling/mosaic.js';
import { tileFits } from '../../rules/tiling/tile-fits.js';
import { givenAt } from '../../rules/values/given.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { GAP, HEADINGS, data, tilesText, type Clues } from './codecs.js';
import { facesOf, reversed, type Face } from './faces.js';
import { stockOf } from './stock.js';

const MOST_CHOICES = 200_000;

/** Edges are written clockwise, so two that fit read the same once those at the bottom and the left are reversed. */
function mosaicOf(board: Board, faces: readonly Face[], rim?: string): Mosaic {
  const seen = faces.map(({ edges }) => edges.map((edge, side) => (side < 2 ? edge : reversed(edge))));
  const words = [...new Set(seen.flat())];
  if (rim && (!words.includes(rim) || rim !== reversed(rim))) {
    throw invalid(`The rim is "${rim}", but it must be an edge of some tile, and read the same both ways.`);
  }
  const labels = seen.map((edges) => edges.map((edge) => words.indexOf(edge)));
  const labelsOf = (_cell: Position, value: number): number[] => labels[value - 1];
  return { board, labelCount: words.length, rim: rim ? words.indexOf(rim) : undefined, labelsOf };
}

function edgesMatch(mosaic: Mosaic, cell: Position, rim?: string): Constraint {
  const { board } = mosaic;
  const region = [cell, ...board.neighbours(cell).filter((next) => board.isFloor(next))];
  return tileFits({
    role: 'cell',
    mosaic,
    about: cell,
    region,
    wording() {
      const name = board.name(cell);
      const around = rim && region.length < 5 ? t`the rim and its neighbours` : t`its neighbours`;
      const matching = t`the tile at ${name} must match ${around}`;
      return {
        name,
        demand: t`${matching}.`,
        broken: ({ kind, at }) =>
          kind === 'rim'
            ? t`the tile at ${name} must show ${rim ?? ''} at the rim.`
            : t`the edges of ${board.name(at[0])} and ${board.name(at[1])} do not match.`,
        because: { 'only-fit': t`no other tile that is left for ${name} matches ${around}`, misfit: matching },
        impasse: t`no tile would fit at ${name}`,
      };
    },
  });
}

function givenTile(board: Board, cell: Position, token: Token, { tiles }: Clues, faces: readonly Face[]): Constraint {
  const number = parseInt(token);
  const turns = HEADINGS.indexOf(token.replace(/\d+/, ''));
  const ways = faces.filter(({ tile }) => tile === number - 1);
  if (ways.length === 0) throw invalid(`The grid has tile ${number}, but the last tile is ${tiles.length}.`);
  if (turns > 0 && !tiles[number - 1].rotate)
    throw invalid(`The grid has ${token}, but tile ${number} may not be turned.`);
  const face = ways[turns % ways.length];
  return { ...givenAt(board, cell, faces.indexOf(face) + 1, face.name), looks: [{ type: 'border' }] };
}

function rulesText({ tiles, rim }: Clues, hasSpares: boolean): string {
  const turning = tiles.some(({ rotate }) => rotate)
    ? 'A tile may lie in any way that is offered.'
    : 'Tiles are not turned.';
  return [
    'Put a tile in every cell, so that edges that touch match.',
    hasSpares ? 'Take them from the stock below the board.' : 'Use the whole stock below the board.',
    turning,
    ...(rim ? [`Every edge at the rim is ${rim}.`] : []),
    'Framed tiles are given.',
  ].join(' ');
}

const edgesInWords = ({ name, edges: [top, right, bottom, left] }: Face): Text =>
  t`${name}: ${top} at the top, ${right} on the right, ${bottom} below, ${left} on the left`;

export const tiles: Genre<Clues> = {
  ...CATALOGUE.tiles,
  rules: 'Put a tile from the stock in every cell, so that edges that touch match.',
  data,
  texts: { tiles: tilesText },

  design(clues) {
    const faces = facesOf(clues.tiles);
    const tokens = cellsOf(clues.grid);
    checkLimit(tokens.length * faces.length, MOST_CHOICES, 'cells times tiles');
    const board = new Board(clues.grid.length, clues.grid[0].length);
    tokens.forEach((token, cell) =>
      token === GAP ? board.setMaterial(cell, 'hole') : board.setFloor([cell], 1, faces.length),
    );
    const cells = board.floor('cells');
    const mosaic = mosaicOf(board, faces, clues.rim);
    const hasSpares = clues.tiles.reduce((total, { count }) => total + count, 0) > cells.length;
    const pen: PaintPen = {
      type: 'paint',
      palette: true,
      marks: [
        ...faces.map((face, index) => ({
          value: index + 1,
          name: edgesInWords(face),
          glyph: face.art,
          character: `${face.tile + 1}${HEADINGS[face.turns]}`,
        })),
        { value: UNDECIDED, name: t`no tile`, glyph: 'cross' },
      ],
    };
    return {
      board,
      constraints: [
        ...cells.flatMap((cell) => (tokens[cell] ? givenTile(board, cell, tokens[cell], clues, faces) : [])),
        ...cells.map((cell) => edgesMatch(mosaic, cell, clues.rim)),
        ...stockOf(board, clues.tiles, faces, hasSpares),
      ],
      pens: [pen],
      rules: rulesText(clues, hasSpares),
      valueNameOf: (_cell: Position, value: number): Text => faces[value - 1]?.name ?? t`${value}`,
    };
  },
};
