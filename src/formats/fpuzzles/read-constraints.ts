import { isObject, mismatch, quote } from '../../codecs/fields.js';
import type { Cell } from '../../genres/sudoku/cells.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import { unsupported } from '../sudoku-import/imported.js';
import { listIn, textIn, wholeNumberIn, type Loose } from '../sudoku-import/loose.js';
import { DIRECTIONS, LISTS, SWITCHES, cellsIn } from './names.js';

/** The entries of a list of constraints. One that cannot be read is refused, as leaving it out would drop a rule. */
export function entriesOf(json: Loose, key: string): Loose[] {
  const entries = json[key] || [];
  if (Array.isArray(entries) && entries.every(isObject)) return entries;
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

function cellListsOf(entry: Loose, field: string, key: string): Cell[][] {
  const written = entry[field] ?? (field === 'cell' ? entry.cells : undefined);
  if (field !== 'lines') return [cellsIn(written, key)];
  if (!Array.isArray(written)) throw mismatch(`The lines of ${quote(key)}`, 'a list', written);
  const lines = written.map((line) => cellsIn(line, key));
  return key === 'arrow' && lines.length === 0 ? [cellsIn(entry.cells, key).slice(0, 1)] : lines;
}

export function readConstraints(json: Loose): Clue[] {
  const listed = Object.entries(LISTS).flatMap(([field, types]) =>
    Object.entries(types).flatMap(([key, type]) =>
      entriesOf(json, key).flatMap((entry) =>
        cellListsOf(entry, field, key).flatMap((cells) => (cells.length > 0 ? clueOf(key, type, entry, cells) : [])),
      ),
    ),
  );
  const switches = Object.entries(SWITCHES).flatMap(([key, type]) => (json[key] ? [{ type }] : []));
  const negatives = [json.negative || []].flat().flatMap((name) => {
    if (name === 'ratio' || name === 'xv') return [{ type: `negative-${name}` }];
    if (name === 'foglight') return [];
    throw unsupported(`the negative constraint ${quote(name)}`);
  });
  return [...listed, ...switches, ...negatives];
}
