import { quote } from '../../codecs/fields.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { MAX_SIDE, checkLimit } from '../../model/limits.js';
import type { Json, Meta } from '../../model/puzzle.js';
import { isXsb } from './detect.js';

export interface Level {
  rows: string[];
  meta: Meta;
}

const FIELD = /^(title|author|copyright|license)\s*:\s*(.+)/i;
const MOST_SIGNS = (MAX_SIDE + 1) ** 2;

const STRAY = /[^-_ \t\d#.$*@+|()]/;

const isRow = (line: string): boolean => line.includes('#') && !STRAY.test(line);

function repeated(signs: string, times: string): string {
  checkLimit(signs.length * Number(times || 1), MOST_SIGNS, 'cells');
  return signs.repeat(Number(times || 1));
}

/** Undoes run-length coding: `3#`, `2(#-)`, and `|` between rows. */
function expanded(line: string): string[] {
  const open = [{ signs: '', times: '' }];
  for (const [, times, sign] of line.matchAll(/(\d*)(\D|$)/g)) {
    if (sign === '(') open.push({ signs: '', times });
    else {
      const run = sign === ')' && open.length > 1 ? open.pop() : { signs: sign, times };
      const group = open[open.length - 1];
      group.signs += repeated(run?.signs ?? '', run?.times ?? '');
      checkLimit(group.signs.length, MOST_SIGNS, 'cells');
    }
  }
  if (open.length > 1) throw new PuzzleError('truncated', 'A row of this level opens a bracket and never closes it.');
  return open[0].signs.replace(/\|$/, '').split('|');
}

/** Without the margin that all rows share, so that an indented level is the same level. */
function trimmed(rows: readonly string[]): string[] {
  const plain = rows.map((row) => row.replace(/[-_\t]/g, ' ').trimEnd());
  const margin = plain.reduce((least, row) => Math.min(least, row.length - row.trimStart().length), Infinity);
  return plain.map((row) => row.slice(margin));
}

function fieldsIn(notes: readonly string[]): Meta {
  const fields = notes.map((note) => FIELD.exec(note)).filter((match) => !!match);
  return Object.fromEntries(fields.map(([, name, value]) => [name.toLowerCase(), value]));
}

const titleIn = (notes: readonly string[]): string | undefined => notes.findLast((note) => !/^[\w -]+:/.test(note));

/** A level's title is a `Title:` line after it, or else the last line before it. `meta` is what the whole file says. */
export function levelsIn(text: string): { levels: Level[]; meta: Meta } {
  const boards: string[][] = [];
  const notes: string[][] = [[]];
  for (const block of blocksOf(text)) {
    // A line of # signs alone is a rule between comments.
    if (block.isBoard && /[$*@+.]/.test(block.lines.join(''))) {
      boards.push(block.lines);
      notes.push([]);
    } else if (!block.isBoard) {
      const lines = block.lines.map((line) => line.replace(/^[\s;]+/, '').trim()).filter(Boolean);
      notes[boards.length] = notes[boards.length].concat(lines);
    }
  }
  const whole = fieldsIn(notes[0]);
  const hasFieldsFirst = notes[boards.length].every((note) => !FIELD.test(note));
  const levels = boards.map((lines, index): Level => {
    const title = titleIn(notes[index])?.replace(/^'(.*)'$/, '$1');
    const own = fieldsIn(notes[hasFieldsFirst ? index : index + 1]);
    return {
      get rows() {
        return trimmed(lines.flatMap(expanded));
      },
      meta: { ...whole, title: title ?? whole.title, ...own },
    };
  });
  return { levels, meta: { ...whole, title: whole.title ?? (notes[0].length > 1 ? notes[0][0] : undefined) } };
}

function blocksOf(text: string): { isBoard: boolean; lines: string[] }[] {
  const blocks: ReturnType<typeof blocksOf> = [];
  for (const [index, line] of text.split('\n').entries()) {
    const uncommented = line.split(';', 1)[0];
    const isBoard = isRow(uncommented);
    // Passed over as a comment, a mistyped row would leave another level without a word.
    if (!isBoard && /^[-_ ]*#.*#\s*$/.test(uncommented) && blocks.at(-1)?.isBoard) {
      throw invalid(`Line ${index + 1} has ${quote(STRAY.exec(uncommented)?.[0])}; expected # $ . * @ + or a space.`);
    }
    if (blocks.at(-1)?.isBoard !== isBoard) blocks.push({ isBoard, lines: [] });
    blocks[blocks.length - 1].lines.push(isBoard ? uncommented : line);
  }
  return blocks;
}

/** A file of several levels, as the JSON of a pack. */
export function xsbPack(text: string): Json | undefined {
  const { levels = [], meta } = isXsb(text) && !/^\s*[{<]/.test(text) ? levelsIn(text) : {};
  if (levels.length < 2) return undefined;
  let size = 0;
  const puzzles = levels.map(({ rows, meta: own }) => {
    checkLimit((size += rows.join('').length), 100 * MOST_SIGNS, 'cells');
    return { genre: 'sokoban', data: { grid: rows }, meta: own as Json };
  });
  return { meta: meta as Json, puzzles };
}
