import { toGrid } from '../../../codecs/alphabet.js';
import { choice, decimal, flag, integer, optional, record } from '../../../codecs/fields.js';
import { PuzzleError } from '../../../model/errors.js';
import { MAX_SIDE } from '../../../model/limits.js';
import type { Colour } from '../../../model/look.js';
import type { Task } from '../../../solver/work.js';
import { badOption } from '../../../generator/order.js';
import { reduceColours } from './palette.js';
import type { Pixels } from '../../../model/pixels.js';
import { backdropOf, contentOf, enlargementOf, fitted, samplesOf, type Frame } from './pixels.js';
import { MEASURES, bestThreshold, inkOfCells, type Measure } from './shades.js';

export interface TraceOptions {
  /** With one of the two, the other follows the picture. With neither, pixel art keeps its own size. */
  rows?: number;
  cols?: number;
  /** The most colours to use. The default, 1, is black and white. */
  colours?: number;
  /** What shades a cell in black and white. The default is `alpha` for a cut-out shape, and otherwise `brightness`. */
  by?: Measure;
  /** How dark or opaque a cell must be, from 0 to 1. The default suits the picture. */
  threshold?: number;
  /** Shades the light or clear parts. */
  invert?: boolean;
  /** The default is to crop to the content. */
  crop?: boolean;
}

/** A nonogram's answer. 0 is empty, and 1 is the first colour or, where there are none, black. */
export interface Tracing {
  picture: number[][];
  colours: Colour[];
}

export const MAX_COLOURS = 8;

const USUAL_SIDE = 25;
const LARGEST_PIXEL_ART = 50;
/** A shape that fills more of its frame is a tile or a badge, whose outline says nothing. */
const FULLEST_SHAPE = 0.75;

const OPTIONS = record({
  rows: optional(integer(1, MAX_SIDE)),
  cols: optional(integer(1, MAX_SIDE)),
  colours: optional(integer(1, MAX_COLOURS), 1),
  by: optional(choice(MEASURES)),
  threshold: optional(decimal(0, 1)),
  invert: optional(flag, false),
  crop: optional(flag, true),
});

function readOptions(options: TraceOptions): ReturnType<typeof OPTIONS.read> {
  try {
    return OPTIONS.read(options, 'options');
  } catch (error) {
    throw error instanceof PuzzleError ? badOption(error.message.replace('options.', '')) : error;
  }
}

/** The side of a cell, in pixels. */
function* cellSide(pixels: Pixels, frame: Frame, { rows, cols }: TraceOptions): Task<number> {
  if (rows) return frame.height / rows;
  if (cols) return frame.width / cols;
  const longest = Math.max(frame.width, frame.height);
  const enlargement = yield* enlargementOf(pixels, frame);
  return longest / enlargement > LARGEST_PIXEL_ART ? longest / USUAL_SIDE : enlargement;
}

function* gridFor(
  pixels: Pixels,
  frame: Frame,
  size: TraceOptions,
): Task<{ rows: number; cols: number; frame: Frame }> {
  const { rows, cols } = size;
  if (rows && cols) return { rows, cols, frame: fitted(frame, rows, cols) };
  const side = yield* cellSide(pixels, frame, size);
  const cellsIn = (length: number): number => Math.min(MAX_SIDE, Math.max(1, Math.round(length / side)));
  return { rows: cellsIn(frame.height), cols: cellsIn(frame.width), frame };
}

/** Drops the empty rims that remain where the outermost content was too fine to shade a cell. */
function trimmed(picture: number[][], trimsRows: boolean, trimsCols: boolean): number[][] {
  const span = (used: boolean[], trims: boolean): number[] =>
    trims ? [used.indexOf(true), used.lastIndexOf(true) + 1] : [];
  const rows = span(
    picture.map((row) => row.some(Boolean)),
    trimsRows,
  );
  const cols = span(
    picture[0].map((_, col) => picture.some((row) => row[col])),
    trimsCols,
  );
  return picture.slice(...rows).map((row) => row.slice(...cols));
}

/** Crops and scales a picture to a grid, and decides each cell. */
export function* trace(pixels: Pixels, options: TraceOptions): Task<Tracing> {
  const { colours: wanted, by, threshold, invert, crop, ...size } = readOptions(options);
  if (wanted > 1 && (by || invert || threshold !== undefined)) {
    throw badOption('by, threshold and invert are for black and white, and do not go with several colours.');
  }
  const { width, height, data } = pixels;
  if (![width, height].every((side) => Number.isInteger(side) && side > 0) || data?.length !== 4 * width * height) {
    throw new PuzzleError('invalid', 'A picture needs a width, a height and four bytes of data for each pixel.');
  }
  const backdrop = backdropOf(pixels);
  const content = crop ? yield* contentOf(pixels, backdrop) : undefined;
  const { rows, cols, frame } = yield* gridFor(pixels, content ?? { left: 0, top: 0, width, height }, size);
  const cells = rows * cols;
  const sample = (cell: number): (number | undefined)[] => samplesOf(pixels, frame, rows, cols, cell);

  function* shade(measure: Measure): Task<number[]> {
    const inks = yield* inkOfCells(pixels, cells, sample, measure, invert);
    const least = threshold ?? bestThreshold(inks);
    return inks.map((ink) => Number(ink >= least));
  }

  function* blackAndWhite(): Task<number[]> {
    if (by || backdrop !== 'transparent') return yield* shade(by ?? 'brightness');
    const shape = yield* shade('alpha');
    const details = shape.filter(Boolean).length > FULLEST_SHAPE * cells ? yield* shade('brightness') : [];
    return details.includes(1) ? details : shape;
  }

  const { values, colours } =
    wanted > 1
      ? yield* reduceColours(pixels, cells, sample, backdrop, wanted)
      : { values: yield* blackAndWhite(), colours: [] };
  if (!values.some(Boolean)) {
    throw new PuzzleError('empty', 'No cell of this picture is shaded. Try another threshold, or invert it.');
  }
  return { picture: trimmed(toGrid(values, cols), crop && !size.rows, crop && !size.cols), colours };
}
