import { createReadStream, existsSync } from 'node:fs';
import { isObject } from '../codecs/fields.js';
import { decodeText } from '../formats/decode.js';
import { layoutOfFile } from '../formats/genre-names.js';
import { readJson } from '../formats/json.js';
import { packIn, sourceOf, type Pack } from '../formats/pack.js';
import { parse } from '../formats/parse.js';
import { PuzzleError, type ErrorCode } from '../model/errors.js';
import type { Marks } from '../model/marks.js';
import type { Json, Puzzle } from '../model/puzzle.js';
import { misuse } from './command.js';
import { fileFault } from './output.js';

/** One puzzle as it was given, not yet read. */
export interface Entry {
  text: string;
  file?: string;
  /** Its line in a batch. */
  line?: number;
  /** What the pack that it came from says of itself. */
  pack?: Omit<Pack, 'puzzles'>;
  /** Why its file could not be read. */
  fault?: { code: ErrorCode; message: string };
}

export interface Subject {
  puzzle: Puzzle;
  /** The marks that came with it in a record. */
  marks?: Marks;
  /** Or the moves, for a puzzle of moves. */
  moves?: unknown;
}

const MAX_FILE_BYTES = 256 * 2 ** 20;

const LOOKS_LIKE_PATH = /^\.{0,2}\/[^/]|^[^\n?#]*\.(txt|csv|tsv|json|jsonl|ndjson|non|html|xsb|sok)$/i;

/** A link, a compact string or a 9×9 Sudoku, as opposed to a piece of one that has been wrapped. */
const WHOLE_PUZZLE = /^(https?:\/\/|N4Ig|[\d.]{81}$)/;

/** A file's content, or standard input's for `-`. */
export async function readBytes(path: string): Promise<Buffer> {
  const name = path === '-' ? 'standard input' : path;
  const chunks: Buffer[] = [];
  let size = 0;
  try {
    for await (const chunk of path === '-' ? process.stdin : createReadStream(path, { highWaterMark: 2 ** 20 })) {
      chunks.push(chunk);
      if ((size += chunk.length) > MAX_FILE_BYTES) break;
    }
  } catch (error) {
    throw fileFault('read', name, error);
  }
  if (size <= MAX_FILE_BYTES) return Buffer.concat(chunks);
  throw new PuzzleError('too-large', `Cannot read ${name}: the limit is ${MAX_FILE_BYTES / 2 ** 20} MB.`);
}

export const readFile = async (path: string): Promise<string> => decodeText(await readBytes(path));

const isFile = (operand: string): boolean =>
  operand === '-' || (operand.length < 4096 && (existsSync(operand) || LOOKS_LIKE_PATH.test(operand)));

/** An option's text, given in place or as a file. */
export const readOperand = async (operand: string): Promise<string> => (isFile(operand) ? readFile(operand) : operand);

/** An option's JSON, given in place or as a file. */
export async function readJsonOperand(option: string, operand: string): Promise<Json> {
  try {
    return readJson(/^\s*[{[]/.test(operand) ? operand : await readFile(operand));
  } catch (error) {
    throw error instanceof PuzzleError ? misuse(`--${option}: ${error.message}`) : error;
  }
}

function jsonIn(text: string): Json | undefined {
  try {
    return readJson(text.trim());
  } catch {
    return undefined;
  }
}

/** Whether text holds a puzzle on each line, rather than one puzzle on several. */
function isBatch(text: string): boolean {
  const lines = text.split(/[\r\n]+/, 50).filter((line) => line.trim());
  if (lines.length < 2 || jsonIn(text) !== undefined) return false;
  const isRecord = (line: string): boolean => /^\{.*"(genre|puzzle|text|link)"/.test(line) && isObject(jsonIn(line));
  const whole = lines.filter((line) => WHOLE_PUZZLE.test(line.trim().replace(/^"|"$/g, '')));
  return lines.some(isRecord) || whole.length > 1;
}

/** A pack is a batch too. */
function entriesOfPack({ puzzles, ...pack }: Pack, file?: string): Entry[] {
  return puzzles.map((item, index) => {
    const { source, genre } = sourceOf(item);
    return { text: JSON.stringify({ id: `puzzle ${index + 1}`, puzzle: source || ' ', genre }), file, pack };
  });
}

function entriesIn(text: string, file: string | undefined, byLine: boolean): Entry[] {
  if (!byLine && !/\.(jsonl|ndjson)$/i.test(file ?? '') && !isBatch(text)) {
    const pack = packIn(text);
    return pack ? entriesOfPack(pack, file) : [{ text, file }];
  }
  return text.split(/\r*\n|\r/).flatMap((line, index) => (line.trim() ? { text: line, file, line: index + 1 } : []));
}

/** The puzzles that the operands stand for: files, links or puzzle strings, and standard input if there are none. */
export async function readEntries(operands: string[], byLine: boolean): Promise<Entry[]> {
  if (operands.length === 0 && process.stdin.isTTY)
    throw misuse('Give a file, a link or a puzzle string, or pipe one in.');
  const lists: Entry[][] = [];
  for (const operand of operands.length > 0 ? operands : ['-']) {
    const file = isFile(operand) && operand !== '-' ? operand : undefined;
    try {
      lists.push(entriesIn(isFile(operand) ? await readFile(operand) : operand, file, byLine));
    } catch (error) {
      if (!(error instanceof PuzzleError)) throw error;
      lists.push([{ text: '', file, fault: { code: error.code as ErrorCode, message: error.message } }]);
    }
  }
  if (lists.every((list) => list.length === 0)) throw new PuzzleError('empty', 'There are no puzzles in the input.');
  return lists.flat();
}

/** An entry that wraps its puzzle: `{ "id": …, "genre": …, "text": …, "marks": … }`, or a JSON string. */
export function recordOf({ text }: Entry): Record<string, unknown> {
  const json = /^\s*["{]/.test(text) ? jsonIn(text) : undefined;
  if (typeof json === 'string') return { puzzle: json };
  if (!isObject(json)) return {};
  // Our own JSON, f-puzzles' and Sudoku Maker's may have such fields too.
  const isPuzzleItself = 'data' in json || json.grid || json.formatVersion;
  return !isPuzzleItself && (json.puzzle ?? json.text ?? json.link) ? json : {};
}

export function subjectOf(entry: Entry, record: Record<string, unknown>, genre?: string): Subject {
  if (entry.fault) throw new PuzzleError(entry.fault.code, entry.fault.message);
  const source = (record.puzzle ?? record.text ?? record.link ?? entry.text) as string | object;
  return {
    puzzle: parse(source, { genre: (record.genre as string | undefined) ?? layoutOfFile(entry.file, genre) }),
    marks: (record.marks ?? record.answer) as Marks | undefined,
    moves: record.moves,
  };
}
