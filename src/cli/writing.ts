import { formatNames, serialize, writeGridText, type Format } from '../formats/serialize.js';
import type { Puzzle } from '../model/puzzle.js';
import { choiceFlag, misuse, textFlag, type Flags, type Option } from './command.js';
import { drawBoard } from './terminal/board.js';

export type Target = Format | 'terminal';

export interface Written {
  format: Target;
  /** The `--genre` that reads it back. */
  genre: string;
  text: string;
}

const targets = (): string[] => [...formatNames(), 'terminal'];

export const TO_OPTION: Option = { value: 'format', short: 't', help: `${targets().join(', ')} (default json)` };

export const targetFlag = (flags: Flags): Target => (choiceFlag(flags, 'to', targets()) ?? 'json') as Target;

/** `--size 10` is a square, and `--size 10x15` has 10 rows and 15 columns. */
export function sizeFlag(flags: Flags): { rows?: number; cols?: number } {
  const value = textFlag(flags, 'size');
  if (value === undefined) return {};
  const [, rows, cols = rows] = /^(\d+)(?:[x×](\d+))?$/i.exec(value) ?? [];
  if (rows) return { rows: Number(rows), cols: Number(cols) };
  throw misuse(`--size takes a side, or rows and columns such as 10x15, not "${value}".`);
}

export function write(puzzle: Puzzle, format: Target): Written {
  if (format === 'text') return { format, ...writeGridText(puzzle) };
  const text = format === 'terminal' ? drawBoard(puzzle) : serialize(puzzle, { format, progress: puzzle.progress });
  return { format, genre: puzzle.genre, text };
}

/** One of many puzzles, on a line that can be read back as a line of a batch. */
export function asLine({ format, genre, text }: Written): string {
  if (format === 'terminal') return `${text}\n`;
  return text.includes('\n') ? JSON.stringify(format === 'json' ? JSON.parse(text) : { genre, text }) : text;
}
