import { openSync, writeFileSync } from 'node:fs';
import { PuzzleError } from '../model/errors.js';

/** Work that is over sooner shows no progress. */
export const QUIET_MS = 500;

const REDRAW_MS = 100;
const CLEAR_LINE = '\r\x1b[K';

let progressShownAt = 0;

/** A puzzle's own words must not be able to steer the terminal. */
const harmless = (text: string): string => text.replace(/(?![\n\t])\p{Cc}/gu, '\ufffd');

export function clearProgress(): void {
  if (progressShownAt > 0) process.stderr.write(CLEAR_LINE);
  progressShownAt = 0;
}

/** A line that rewrites itself, shown only on a terminal. */
export function showProgress(text: string): void {
  if (!process.stderr.isTTY || Date.now() - progressShownAt < REDRAW_MS) return;
  progressShownAt = Date.now();
  process.stderr.write(CLEAR_LINE + text);
}

export function print(text: string): void {
  if (process.stdout.isTTY) clearProgress();
  process.stdout.write(`${process.stdout.isTTY ? harmless(text) : text}\n`);
}

/** For people, beside the output proper. */
export function remark(text: string): void {
  clearProgress();
  process.stderr.write(`${harmless(text)}\n`);
}

const FILE_FAULTS: Record<string, string> = {
  ENOENT: 'there is no such file or folder',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

export function fileFault(action: 'read' | 'write', path: string, error: unknown): PuzzleError {
  const { code = '', message } = error as NodeJS.ErrnoException;
  const problem = `Cannot ${action} ${path}: ${FILE_FAULTS[code] ?? message}.`;
  return new PuzzleError(action === 'read' ? 'load-failed' : 'cannot-write', problem);
}

/** Prints to standard output, or to a file. That is opened by the first line, so that a failure leaves it as it was. */
export function outputTo(path?: string): (text: string) => void {
  if (path === undefined) return print;
  let file: number | undefined;
  return (text) => {
    try {
      writeFileSync((file ??= openSync(path, 'w')), `${text}\n`);
    } catch (error) {
      throw fileFault('write', path, error);
    }
  };
}

/** Rows with their columns lined up. */
export function table(rows: readonly (readonly string[])[], indent = ''): string {
  const widths = (rows[0] ?? []).map((_, col) => Math.max(...rows.map((row) => row[col].length)));
  return rows.map((row) => (indent + row.map((cell, col) => cell.padEnd(widths[col])).join('  ')).trimEnd()).join('\n');
}

/** The parts that are there, with blank lines between. */
export function paragraphs(...parts: (string | false | undefined)[]): string {
  return parts.filter(Boolean).join('\n\n');
}
