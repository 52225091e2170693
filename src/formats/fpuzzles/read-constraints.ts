import { isObject, mismatch, quote } from '../../codecs/fields.js';
import type { Cell } from '../../codecs/cells.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { unsupported } from '../sudoku-import/imported.js';
import { listIn, textIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { DIRECTIONS, TYPES, cellsIn } from './names.js';

/** The entries of a list of constraints. One that cannot be read is refused, as leaving it out would drop a rule. */
export function entriesOf(json: Loose, key: string): Loose[] {
  const entries = json[key] || [];
  if (Array.isArray(entries) && listIn(entries).every(isObject)) return entries;
  throw mismatch(quote(key), 'a list of objects', entries);
}

function withValue(clue: Clue, key: string, written: string): Clue {
  const { fields, usualValue } = VARIANTS[clue.type];
  if (!fields?.value || written === '') return clue;
  const value = wholeNumberIn(written);
  // A killer sum of 0 is how some programs write that there is none.
  if (value === 0 && key.includes('killer')) return clue;
  if (value !== undefined) return { ...clue, value };
  if (usualValue) throw unsupported(`a ${key} with the value ${quote(written)}`);
  return { ...clue, label: written };
}

function clueOf(key: string, type: string, entry: Loose, cells: Cell[]): Clue[] {
  const written = textIn(entry.value).trim();
  const clue = withValue({ type, cells }, key, written);
  if (key === 'xv') {
    if (!/^[xv]?$/i.test(written)) throw unsupported(`an xv with the value ${quote(written)}`);
    return written ? [{ type: written.toLowerCase(), cells }] : [];
  }
  if (key === 'clone') clue.copy = cellsIn(entry.cloneCells, key);
  if (key === 'quadruple') clue.digits = listIn(entry.values).map((digit) => wholeNumberIn(digit) ?? NaN);
  if (key === 'littlekillersum') clue.direction = DIRECTIONS[textIn(entry.direction) as keyof typeof DIRECTIONS];
  if (key === 'arrow') {
    // The first cell of a line only shows where it sets out from.
    const bulb = cellsIn(entry.cells, key);
    if (bulb.length > 1) clue.pill = bulb;
    if (bulb.length > 0 && !bulb.some((cell) => String(cell) === String(cells[0]))) cells[0] = bulb[0];
  }
  return [clue];
}

function cellListsOf({ lines, cell, cells }: Loose, type: string, key: string): Cell[][] {
  if (VARIANTS[type].picks !== 'line') return [cellsIn(cell ?? cells, key)];
  if (!Array.isArray(lines)) throw mismatch(`The lines of ${quote(key)}`, 'a list', lines);
  // An arrow's circle may stand alone.
  return lines.length > 0 ? listIn(lines).map((line) => cellsIn(line, key)) : [cellsIn(cells, key).slice(0, 1)];
}

export function readConstraints(json: Loose): Clue[] {
  const listed = [...TYPES].flatMap(([key, type]) => {
    if (VARIANTS[type].picks === 'grid') return json[key] ? [{ type }] : [];
    return entriesOf(json, key).flatMap((entry) =>
      cellListsOf(entry, type, key).flatMap((cells) => (cells.length > 0 ? clueOf(key, type, entry, cells) : [])),
    );
  });
  const negatives = [json.negative || []].flat().flatMap((name) => {
    if (name === 'ratio' || name === 'xv') return [{ type: `negative-${name}` }];
    if (name === 'foglight') return [];
    throw unsupported(`the negative constraint ${quote(name)}`);
  });
  return [...listed, ...negatives];
}
