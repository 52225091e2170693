import { writeFileSync } from 'node:fs';
import { PNG } from 'pngjs';
import { isObject } from '../../codecs/fields.js';
import { decodeText } from '../../formats/decode.js';
import { readJson } from '../../formats/json.js';
import { range } from '../../model/board.js';
import { PuzzleError } from '../../model/errors.js';
import { MAX_SIDE, checkSize } from '../../model/limits.js';
import { tilesFromEdges, type EdgedTile } from '../../tiles/from-edges.js';
import { learnTiles, type LearnOptions } from '../../tiles/learn.js';
import type { TileSet } from '../../tiles/tile-set.js';
import { tile } from '../../tiles/tile.js';
import { EXIT, TIME_OPTION, type Command, type Flags } from '../command.js';
import { choiceFlag, countFlag, misuse, onlyOperand, textFlag, timeBudgetOf } from '../command.js';
import { decodeImage } from '../image.js';
import { readBytes, readJsonOperand } from '../input.js';
import { fileFault, outputTo, remark, showProgress } from '../output.js';

const DEFAULT_SIDE = 48;
const AXES = ['left-right', 'top-bottom', 'both'] as const;

const isPicture = (file: Buffer): boolean => file[0] === 0x89 || (file[0] === 0xff && file[1] === 0xd8);

/** Each colour is a value of the sample, as 0xRRGGBBAA. */
function learnFrom(file: Buffer, flags: Flags): TileSet {
  const { width, height, data } = decodeImage(file);
  checkSize(height, width);
  const pixels = Buffer.from(data);
  const sample = range(height).map((row) => range(width).map((col) => pixels.readUInt32BE(4 * (row * width + col))));
  const symmetry = Number(choiceFlag(flags, 'symmetry', ['1', '2', '4', '8']) ?? 1) as LearnOptions['symmetry'];
  return learnTiles(sample, { window: countFlag(flags, 'window', 3), symmetry, periodic: !!flags['periodic-sample'] });
}

function setIn(file: Buffer): TileSet {
  const text = decodeText(file).trim();
  if (!text.startsWith('{'))
    throw new PuzzleError('unknown-format', 'This file is neither a tile set in JSON nor a PNG.');
  const json: unknown = readJson(text);
  const { tiles, right } = isObject(json) ? json : ({} as Record<string, unknown>);
  const hasEdges = !right && Array.isArray(tiles) && tiles.some((one) => isObject(one) && 'edges' in one);
  return hasEdges ? tilesFromEdges(tiles as EdgedTile[]) : (json as TileSet);
}

/** A tile that was not learnt from a picture gets an opaque colour of its own. */
const colourOf = ({ tiles }: TileSet, index: number): number =>
  (tiles[index].value ?? (Math.imul(index + 1, 0x9e3779) << 8) | 0xff) >>> 0;

function writePicture(path: string, set: TileSet, cells: number[][]): void {
  const picture = new PNG({ width: cells[0].length, height: cells.length });
  cells.flat().forEach((index, pixel) => picture.data.writeUInt32BE(colourOf(set, index), 4 * pixel));
  try {
    writeFileSync(path, PNG.sync.write(picture));
  } catch (error) {
    throw fileFault('write', path, error);
  }
}

export const tileCommand: Command = {
  name: 'tile',
  summary: 'Fill a grid with the tiles of a set, or with those learnt from a small PNG.',
  operands: '<file>',
  options: {
    rows: { value: 'n', help: `the height (default ${DEFAULT_SIDE})` },
    cols: { value: 'n', help: 'the width (default: the height)' },
    seed: { value: 'n', help: 'the same seed gives the same tiling' },
    periodic: { help: 'make opposite sides fit together' },
    mirror: { value: 'axis', help: AXES.join(', ') },
    options: { value: 'json', help: 'fixed, forbidden, border, counts and path, as JSON or in a file' },
    window: { value: 'n', help: 'for a PNG: the side of the patches that are learnt, or 1 for neighbours (default 3)' },
    symmetry: { value: 'n', help: 'for a PNG: learn from 1, 2, 4 or 8 of its mirror images and turns (default 1)' },
    'periodic-sample': { help: 'for a PNG: its opposite sides touch' },
    time: { ...TIME_OPTION, help: 'give up after this long (default 60)' },
    output: { value: 'file', short: 'o', help: 'write to a file, as a picture if its name ends in .png' },
  },
  examples: ['tile roads.json --rows 20 --cols 30 --seed 1', 'tile sample.png --symmetry 8 --output large.png'],
  exits: { [EXIT.yes]: 'it is tiled', [EXIT.no]: 'there is no tiling', [EXIT.undecided]: 'out of time' },

  async run(operands, flags) {
    const file = await readBytes(onlyOperand(operands, 'a tile set or a PNG file'));
    const set = isPicture(file) ? learnFrom(file, flags) : setIn(file);
    const written = textFlag(flags, 'options');
    const more = written === undefined ? {} : await readJsonOperand('options', written);
    if (!isObject(more)) throw misuse('--options takes a JSON object.');
    const rows = countFlag(flags, 'rows', DEFAULT_SIDE, 1, MAX_SIDE);
    const seed = countFlag(flags, 'seed', Date.now(), 0);
    const { status, cells } = await tile(set, {
      periodic: !!flags.periodic,
      mirror: choiceFlag(flags, 'mirror', AXES),
      ...more,
      rows,
      cols: countFlag(flags, 'cols', rows, 1, MAX_SIDE),
      seed,
      timeBudget: timeBudgetOf(flags),
      signal: undefined,
      onProgress: ({ placed }) => showProgress(`${placed} tiles placed`),
    });
    const path = textFlag(flags, 'output');
    if (!path?.toLowerCase().endsWith('.png')) {
      outputTo(path)(JSON.stringify({ status, seed, tiles: set.tiles.map(({ name }) => name), cells }));
    } else if (status === 'tiled') writePicture(path, set, cells);
    if (status === 'tiled') return EXIT.yes;
    remark(status === 'impossible' ? 'There is no such tiling.' : 'No tiling was found in time. Try --time.');
    return status === 'impossible' ? EXIT.no : EXIT.undecided;
  },
};
