import { isObject, quote } from '../codecs/fields.js';
import type { Genre } from '../genres/genre.js';
import { PuzzleError, invalid } from '../model/errors.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { attempt } from './attempts.js';
import { write as fpuzzles } from './fpuzzles/writer.js';
import { readGridText, writeLines } from './grid-text.js';
import { canonicalJson } from './id.js';
import { formatJson } from './json.js';
import { compress } from './lz.js';
import { writeMoveText } from './moves/writer.js';
import { dataOf, writeNative } from './native.js';
import { write as non } from './non/writer.js';
import { readLinkClues, writePuzzLink } from './puzzlink.js';
import { linesOf } from './text-lines.js';
import { isVariant } from './variant.js';
import { genreNamed } from './whole-library.js';
import { write as xcsp3 } from './xcsp3/writer.js';

/** Each throws `cannot-write`, naming what its format cannot hold. */
const FOREIGN_WRITERS = new Map<string, (puzzle: Puzzle) => string>(Object.entries({ fpuzzles, non, xcsp3 }));

export type Format = 'compact' | 'json' | 'text' | 'puzzlink' | 'fpuzzles' | 'non' | 'xcsp3';

export interface SerializeOptions {
  /** The default is `compact`. */
  format?: Format;
  /** Makes it a saved game, in `compact` and `json`. It comes back as `puzzle.progress`. */
  progress?: Json;
}

export interface GridText {
  text: string;
  /** The `genre` option that reads the text back, such as `killer` or `unruly`. */
  genre: string;
}

/** Whatever is written is read back, so that no format can lose a clue unnoticed. */
function readsBack(genre: Genre, clues: unknown, read: () => unknown): boolean {
  return attempt(() => canonicalJson(genre.data.write(read()))) === canonicalJson(genre.data.write(clues));
}

function gridTextOf(genre: Genre, clues: unknown): GridText | undefined {
  for (const layout of genre.layouts) {
    const lines = genre.texts?.[layout].write(clues);
    const text = lines && writeLines(lines);
    if (text && readsBack(genre, clues, () => readGridText(linesOf(text), genre, layout)))
      return { text, genre: layout };
  }
  return undefined;
}

function linkOf(genre: Genre, clues: unknown, variant = false): string | undefined {
  const link = genre.link?.write(clues);
  return link && readsBack(genre, clues, () => readLinkClues(genre, link))
    ? writePuzzLink(genre, link, variant)
    : undefined;
}

/** Names what a format cannot hold, by finding what the puzzle can be written without. */
function obstacle(puzzle: Puzzle, write: (genre: Genre, clues: unknown) => unknown): string {
  const genre = genreNamed(puzzle.genre);
  const data = dataOf(puzzle);
  const fits = (simpler: unknown): unknown => attempt(() => write(genre, genre.data.read(simpler, 'data')));
  const { shape } = genre.data;
  const fields = isObject(data) ? Object.entries(data) : [];
  const extras = fields.filter(([key]) => shape.kind === 'record' && shape.fields[key].shape.kind === 'optional');
  const needed = fields.filter((field) => !extras.includes(field));
  const culprits = extras.filter((extra) => !fits(Object.fromEntries([...needed, extra])));
  if (culprits.length > 0 && culprits.length < fields.length && fits(Object.fromEntries(needed))) {
    return culprits.map(([key]) => key).join(', ');
  }
  const json = JSON.stringify(data);
  const sign = ['_', '?', 'x'].find((token) =>
    fits(JSON.parse(json.replace(/[^\s"]+/g, (word) => (word === token ? '.' : word)))),
  );
  return sign ? `${quote(sign)} cells` : fields.map(([key]) => key).join(' and ');
}

function cannotWrite(problem: string): PuzzleError {
  return new PuzzleError('cannot-write', `${problem}. The json and compact formats hold every puzzle.`);
}

export function writeGridText(puzzle: Puzzle): GridText {
  const genre = genreNamed(puzzle.genre);
  if (!genre.texts && !puzzle.mechanics) throw cannotWrite(`${genre.title} has no grid text`);
  if (isVariant(puzzle)) throw cannotWrite('Grid text cannot say that this puzzle is a variant');
  const written = puzzle.mechanics ? writeMoveText(puzzle) : gridTextOf(genre, puzzle.clues);
  if (written) return written;
  if (puzzle.mechanics) throw cannotWrite(`No text of ${genre.title} can hold this board and its goal`);
  throw cannotWrite(`Grid text cannot hold this puzzle's ${obstacle(puzzle, gridTextOf)}`);
}

function writeLink(puzzle: Puzzle): string {
  const genre = genreNamed(puzzle.genre);
  if (!genre.link) throw cannotWrite(`${genre.title} has no puzz.link form`);
  const link = linkOf(genre, puzzle.clues, isVariant(puzzle));
  if (link) return link;
  throw cannotWrite(`A puzz.link address cannot hold this puzzle's ${obstacle(puzzle, linkOf)}`);
}

export function formatNames(): string[] {
  return ['compact', 'json', 'text', 'puzzlink', ...FOREIGN_WRITERS.keys()];
}

/** Those that `parse` reads back. */
export const readableFormats = (): string[] => formatNames().filter((name) => name !== 'xcsp3');

/** Writes the whole puzzle, or throws `cannot-write`. Grid text and puzz.link have no place for metadata. */
export function serialize(puzzle: Puzzle, options?: SerializeOptions): string {
  const { format = 'compact', progress } = options ?? {};
  if (!isObject(puzzle) || !('clues' in puzzle)) throw invalid('serialize takes a puzzle from parse.');
  if (format === 'compact') return compress(JSON.stringify(writeNative(puzzle, progress)));
  if (format === 'json') return formatJson(writeNative(puzzle, progress));
  if (format === 'text') return writeGridText(puzzle).text;
  if (format === 'puzzlink') return writeLink(puzzle);
  const write = FOREIGN_WRITERS.get(format);
  if (!write) {
    throw new PuzzleError(
      'invalid-option',
      `${quote(format)} is not a format. Use one of ${formatNames().join(', ')}.`,
    );
  }
  if (isVariant(puzzle)) throw cannotWrite(`The ${format} format cannot say that this puzzle is a variant`);
  return write(puzzle);
}
