import { isObject } from '../codecs/fields.js';
import { PuzzleError } from '../model/errors.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { addressFault, embedded, isAddress, isWebPage, isXml } from './addresses.js';
import { attempt, firstReadable } from './attempts.js';
import { foreignFormatOf } from './foreign.js';
import { layoutNamed, listingNamed, moveLayoutNamed } from './genre-names.js';
import { readJson, textOf } from './json.js';
import type { Library } from './library.js';
import { decompress, isCompact } from './lz.js';
import { isXsb } from './moves/detect.js';
import { isParsed, readNative, writeNative } from './native.js';
import { isNon } from './non/detect.js';
import { cleanText, decodeEntities, decodePercents, toAscii, unwrapped } from './paste.js';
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

/** Other programs may use our names for their own fields, but not at the top. */
function isOurs(text: string): boolean {
  const json = /"(genre|data|puzzles)"\s*:/.test(text) && attempt(() => readJson(text));
  return isObject(json) && ['genre', 'data', 'puzzles'].some((field) => field in json);
}

function readAnyJson(text: string, library: Library): Puzzle {
  const format = foreignFormatOf(text.trim());
  return format && !isOurs(text) ? library.reader(format)(text.trim(), library) : readNative(readJson(text), library);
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
  // Asked only in doubt, as it takes the reader of grids. The lines above a grid or a .non file may look like anything.
  const isTitled = (): boolean => text.includes('\n') && (isNon(text) || library.grids().isTitledGrid(untrimmed));
  if (isAddress(text) && !isTitled()) return readAddress(text, library);
  if (isCompact(text) && !isTitled()) return readAnyJson(decompress(text), library);
  const foreign = readForeign(text, library);
  if (foreign) return foreign;
  if (/^(\{|\[\s*[[{"]|\/[/*])/.test(text) && !isTitled()) return readNative(readJson(untrimmed), library);
  if (isXml(text)) throw new PuzzleError('unknown-format', "This is XML, but not a nonogram in webpbn's format.");

  function readAsGrid(): Puzzle {
    if (moveLayout) return library.moves().readMoveText(untrimmed, moveLayout);
    if (genre && layoutNamed(genre).layout !== 'sudoku')
      return library.gridText().readAsGenre(untrimmed, library, genre);
    return library.grids().readGrid(untrimmed, library, genre);
  }
  const linkAt = text.search(/https?:\/\//i);
  if (linkAt < 0 || isTitled()) return readAsGrid();
  return firstReadable([() => readAddress(text.slice(linkAt), library), readAsGrid], (read) => read());
}

/** A puzzle that was parsed before is written by our own codec, as it may come from another copy of this code. */
function asJson(puzzle: Puzzle, library: Library): Json {
  return writeNative({ ...puzzle, codec: library.genre(listingNamed(puzzle.genre)).data }, puzzle.progress);
}

/** Tells the format of a puzzle, and reads it with the library's genres and readers. */
export function readPuzzle(source: string | object, library: Library, options?: ParseOptions): Puzzle {
  const text = textOf(isParsed(source) ? asJson(source, library) : source);
  checkLength(text.length);
  const cleaned = cleanText(text);
  const inner = embedded(cleaned.trim());
  const genre = inner?.genre ?? options?.genre;
  return inner ? readText(inner.text, cleanText(inner.text), library, genre) : readText(text, cleaned, library, genre);
}
