import { flag, isObject, mismatch, optional, quote, refuseOtherFields } from '../codecs/fields.js';
import { PuzzleError, invalid } from '../model/errors.js';
import type { Json, Meta, Puzzle } from '../model/puzzle.js';
import { embedded } from './addresses.js';
import { firstReadable } from './attempts.js';
import { formatJson, readJson, textOf } from './json.js';
import { compress, decompress, isCompact } from './lz.js';
import { readMeta, writeMeta } from './meta.js';
import { xsbPack } from './moves/xsb.js';
import { VERSION, checkVersion, isParsed, writeNative } from './native.js';
import { cleanText } from './paste.js';
import { checkLength } from './size.js';

const FIELDS = ['version', 'meta', 'answers', 'puzzles', '$schema'];

const MAX_PACK_PUZZLES = 2000;

export interface Pack {
  meta: Meta;
  /** The printed booklet ends with the answers. */
  answers: boolean;
  /** As they were given. Each is read only when it is needed, so one that is bad spoils no other. */
  puzzles: readonly Json[];
}

export const isPack = (shown: Puzzle | Pack): shown is Pack => 'puzzles' in shown;

function jsonOf(untrimmed: string): Json {
  const text = untrimmed.trim();
  if (!text) throw new PuzzleError('empty', 'There is no pack: the input is empty.');
  const levels = xsbPack(untrimmed);
  if (levels) return levels;
  if (/^[{[]/.test(text)) return readJson(text);
  if (isCompact(text)) return readJson(decompress(text));
  throw new PuzzleError('unknown-format', `${quote(text)} is not a pack. Use a pack's JSON or its compact string.`);
}

function checkCount(count: number): void {
  if (count === 0) throw new PuzzleError('empty', 'This pack has no puzzles.');
  if (count > MAX_PACK_PUZZLES) {
    throw new PuzzleError('too-large', `This pack has ${count} puzzles; the limit is ${MAX_PACK_PUZZLES}.`);
  }
}

function packOf(json: Json): Pack {
  if (!isObject(json)) throw mismatch('The pack', 'an object such as { "puzzles": [ … ] }', json);
  const { puzzles } = json;
  if (puzzles === undefined && 'genre' in json) {
    throw invalid('This is a single puzzle, not a pack. Show it with <puzzle-player>.');
  }
  checkVersion(json.version);
  if (!Array.isArray(puzzles)) throw mismatch('puzzles', 'a list of puzzles', puzzles);
  refuseOtherFields(json, FIELDS, 'The pack');
  checkCount(puzzles.length);
  return { meta: readMeta(json.meta), answers: !!optional(flag).read(json.answers, 'answers'), puzzles };
}

/** The limits, the version and the compact form are those of puzzles, and so are the words of their errors. */
function speakingOfPacks<Result>(action: () => Result): Result {
  try {
    return action();
  } catch (error) {
    if (error instanceof PuzzleError) error.message = error.message.replace(/^This puzzle /, 'This pack ');
    throw error;
  }
}

/** A list of puzzles from `parse` is as good as a list of their sources. */
function withSources(source: string | object): string | object {
  if (!isObject(source) || !Array.isArray(source.puzzles)) return source;
  checkCount(source.puzzles.length);
  const puzzles = source.puzzles.map((item: unknown) => (isParsed(item) ? writeNative(item, item.progress) : item));
  return { ...source, puzzles };
}

/** Reads JSON, a compact string, an object, or a snippet or address of ours that holds one. */
export function readPack(source: string | object): Pack {
  return speakingOfPacks(() => {
    const text = textOf(withSources(source));
    checkLength(text.length);
    // Not trimmed, as the spaces before a level's first row count.
    const cleaned = cleanText(text);
    const inner = embedded(cleaned.trim())?.text;
    // JSON is tried untouched first, which keeps its titles exactly as they are.
    const readings = text.trim().startsWith('{') ? [text.trim(), cleaned] : [inner ?? cleaned];
    return packOf(firstReadable(readings, jsonOf));
  });
}

/** For input that may as well be a single puzzle. It throws only for what is plainly meant as a pack. */
export function packIn(text: string): Pack | undefined {
  try {
    return readPack(text);
  } catch (error) {
    if (!(error instanceof PuzzleError) || /^\s*\{[^]*"puzzles"\s*:/.test(text)) throw error;
    return undefined;
  }
}

/** One of a pack's puzzles as the player takes it. Grid text names its genre as `{ "genre": …, "text": … }`. */
export function sourceOf(item: Json): { source: string | object; genre?: string } {
  if (!isObject(item)) return { source: Array.isArray(item) ? item : String(item ?? '') };
  const { text, genre } = item;
  if (typeof text !== 'string' || 'data' in item) return { source: item };
  return { source: text, genre: typeof genre === 'string' ? genre : undefined };
}

/** Throws rather than write a pack that `readPack` would refuse. */
export function writePack({ meta, answers, puzzles }: Pack, format: 'compact' | 'json' = 'compact'): string {
  return speakingOfPacks(() => {
    checkCount(puzzles.length);
    const json: Json = {
      version: VERSION,
      meta: writeMeta(meta),
      answers: answers || undefined,
      puzzles: [...puzzles],
    };
    const text = format === 'json' ? formatJson(json) : textOf(json);
    checkLength(text.length);
    return format === 'json' ? text : compress(text);
  });
}
