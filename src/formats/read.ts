import { PuzzleError, invalid } from '../model/errors.js';
import type { Puzzle } from '../model/puzzle.js';
import { addressFault, embedded, isAddress, isWebPage } from './addresses.js';
import { foreignFormatOf } from './foreign.js';
import { listingNamed, moveLayoutNamed } from './genre-names.js';
import { readJson, writeJson } from './json.js';
import type { Library } from './library.js';
import { decompress } from './lz.js';
import { isXsb } from './moves/detect.js';
import { readNative, writeNative } from './native.js';
import { cleanText, decodeEntities, decodePercents, firstReadable, toAscii, unwrapped } from './paste.js';
import { readPuzzLink, savedFileFault } from './puzzlink.js';
import { checkLength, checkLineCount } from './size.js';

export interface ParseOptions {
  /** The genre of grid text. The other formats name their own. */
  genre?: string;
}

function readForeign(text: string, library: Library): Puzzle | undefined {
  const format = foreignFormatOf(text);
  return format && library.reader(format)(text, library);
}

function readAnyJson(text: string, library: Library): Puzzle {
  const isOurs = /"(genre|data|puzzles)"\s*:/.test(text);
  const foreign = isOurs ? undefined : readForeign(text.trim(), library);
  return foreign ?? readNative(readJson(text), library);
}

function readAddress(text: string, library: Library): Puzzle {
  const lines = toAscii(decodeEntities(decodeEntities(text))).split('\n');
  const proseAt = lines.findIndex((line, index) => index > 0 && line.trim().includes(' '));
  const readings = [lines, lines.slice(0, proseAt < 0 ? undefined : proseAt)].flatMap((kept) =>
    unwrapped(kept.join('\n')),
  );
  return firstReadable(readings, (address) => {
    const puzzle = readPuzzLink(address, library) ?? readForeign(decodePercents(address), library);
    if (puzzle) return puzzle;
    throw addressFault(address);
  });
}

function readText(pasted: string, untrimmed: string, library: Library, genre?: string): Puzzle {
  const text = untrimmed.trim();
  if (!text) throw new PuzzleError('empty', 'There is no puzzle: the input is empty.');
  // JSON is tried untouched first, which keeps its titles exactly as they are.
  if (/^\{\s*(["}]|$)/.test(text)) {
    const readings = /^[ \t\r\n]*\{/.test(pasted) ? [pasted, untrimmed] : [untrimmed];
    return firstReadable(readings, (json) => readAnyJson(json, library));
  }
  if (isWebPage(text)) throw new PuzzleError('unknown-format', 'This is a web page, and it holds no puzzle.');
  if (/^pzprv3(\.\d)?[\s/]/.test(text)) throw savedFileFault();
  checkLineCount(text);
  const moveLayout = moveLayoutNamed(genre);
  // A level's titles and comments may look like anything.
  if ((moveLayout || !genre) && isXsb(text)) return library.moves().readMoveText(untrimmed, moveLayout ?? 'sokoban');
  const isTitled = text.includes('\n') && library.grids().isTitledGrid(untrimmed);
  if (!isTitled && isAddress(text)) return readAddress(text, library);
  if (!isTitled && /^N\n?4\n?[A-P]/.test(text)) return readAnyJson(decompress(text), library);
  const foreign = readForeign(text, library);
  if (foreign) return foreign;
  if (!isTitled && /^(\{|\[\s*[[{"]|\/[/*])/.test(text)) return readNative(readJson(untrimmed), library);
  const linkAt = isTitled ? -1 : text.search(/https?:\/\//i);
  const readers = [
    () => readAddress(text.slice(linkAt), library),
    () =>
      moveLayout
        ? library.moves().readMoveText(untrimmed, moveLayout)
        : library.grids().readGrid(untrimmed, library, genre),
  ];
  return firstReadable(readers.slice(linkAt < 0 ? 1 : 0), (read) => read());
}

/** The object may be a puzzle that was parsed before, perhaps by another copy of this code. */
function textOf(source: object, library: Library): string {
  const puzzle = source as Puzzle;
  const isParsed = !!puzzle.clues && !!puzzle.genreTitle;
  const codec = isParsed && library.genre(listingNamed(puzzle.genre)).data;
  try {
    return writeJson(codec ? writeNative({ ...puzzle, codec }, puzzle.progress) : source) ?? '';
  } catch (error) {
    throw error instanceof PuzzleError ? error : invalid('This object is not JSON: it may contain itself.');
  }
}

/** Tells the format of a puzzle, and reads it with the library's genres and readers. */
export function readPuzzle(source: string | object, library: Library, options?: ParseOptions): Puzzle {
  const text = source && typeof source === 'object' ? textOf(source, library) : String(source ?? '');
  checkLength(text.length);
  const cleaned = cleanText(text);
  const inner = embedded(cleaned.trim());
  const genre = inner?.genre ?? options?.genre;
  return inner ? readText(inner.text, cleanText(inner.text), library, genre) : readText(text, cleaned, library, genre);
}
