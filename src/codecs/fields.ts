import { PuzzleError, invalid } from '../model/errors.js';
import { MAX_SIDE, checkLimit, checkSize } from '../model/limits.js';
import type { Json } from '../model/puzzle.js';
import { LABELS, readToken, type Alphabet, type Token, type TokenGrid } from './alphabet.js';
import { numberRooms, roomLabels, type RoomGrid } from './rooms.js';

/** What a field holds, for the JSON Schema and the editor. */
export type Shape =
  | { kind: 'grid' | 'line'; alphabet: Alphabet }
  | { kind: 'rooms' | 'flag' | 'text' }
  | { kind: 'number'; min: number; max: number; whole: boolean }
  | { kind: 'choice'; options: readonly string[] }
  | { kind: 'list'; item: Field<unknown> }
  | { kind: 'optional'; field: Field<unknown> }
  | { kind: 'record'; fields: Record<string, Field<unknown>> }
  | { kind: 'union'; options: Record<string, Field<unknown>> }
  | { kind: 'custom'; schema: Json };

/** One part of our JSON, declared once and run both ways. `path` names it in errors: `data.grid[2]`. */
export interface Field<Value> {
  shape: Shape;
  read(json: unknown, path: string): Value;
  write(value: Value): Json | undefined;
}

export type ValueOf<Declared> = Declared extends Field<infer Value> ? Value : never;

export function isObject(json: unknown): json is Record<string, unknown> {
  return typeof json === 'object' && json !== null && !Array.isArray(json);
}

/** Quotes input in an error, briefly. */
export function quote(json: unknown): string {
  if (typeof json === 'object' && json !== null) return Array.isArray(json) ? 'a list' : 'an object';
  if (typeof json !== 'string') return String(json);
  return `"${json.length > 40 ? `${json.slice(0, 40)}…` : json}"`;
}

export function mismatch(path: string, expected: string, json: unknown): PuzzleError {
  const problem = json === undefined ? `is missing; expected ${expected}` : `is ${quote(json)}; expected ${expected}`;
  return invalid(`${path} ${problem}.`);
}

/** No board needs a longer list, and reading millions of entries before saying so would take seconds. */
const MAX_ENTRIES = 4 * MAX_SIDE ** 2;

function scalar<Value extends Json>(shape: Shape, expected: string, fits: (json: unknown) => boolean): Field<Value> {
  return {
    shape,
    read(json, path) {
      if (!fits(json)) throw mismatch(path, expected, json);
      return json as Value;
    },
    write: (value) => value,
  };
}

export const flag = scalar<boolean>({ kind: 'flag' }, 'true or false', (json) => typeof json === 'boolean');

export const text = scalar<string>({ kind: 'text' }, 'text', (json) => typeof json === 'string');

export function decimal(min: number, max: number): Field<number> {
  const fits = (json: unknown): boolean => typeof json === 'number' && json >= min && json <= max;
  return scalar({ kind: 'number', min, max, whole: false }, `a number from ${min} to ${max}`, fits);
}

export function integer(min: number, max: number): Field<number> {
  const fits = (json: unknown): boolean => Number.isInteger(json) && Number(json) >= min && Number(json) <= max;
  return scalar({ kind: 'number', min, max, whole: true }, `a whole number from ${min} to ${max}`, fits);
}

export function choice<const Option extends string>(options: readonly Option[]): Field<Option> {
  return scalar({ kind: 'choice', options }, `one of ${options.join(', ')}`, (json) =>
    options.includes(json as Option),
  );
}

export function list<Item>(item: Field<Item>): Field<Item[]> {
  return {
    shape: { kind: 'list', item },
    read(json, path) {
      if (!Array.isArray(json)) throw mismatch(path, 'a list', json);
      checkLimit(json.length, MAX_ENTRIES, `entries in ${path}`);
      return Array.from(json, (entry, index) => item.read(entry, `${path}[${index}]`));
    },
    write: (items) => items.map((entry) => item.write(entry) ?? null),
  };
}

/** A field that may be left out. Its fallback is never written, so that equal puzzles are written alike. */
export function optional<Value>(field: Field<Value>): Field<Value | undefined>;
export function optional<Value>(field: Field<Value>, fallback: Value): Field<Value>;
export function optional<Value>(field: Field<Value>, fallback?: Value): Field<Value | undefined> {
  const usual = fallback === undefined ? undefined : JSON.stringify(field.write(fallback));
  return {
    shape: { kind: 'optional', field },
    read(json, path) {
      if (json !== undefined && json !== null) return field.read(json, path);
      return typeof fallback === 'object' ? structuredClone(fallback) : fallback;
    },
    write(value) {
      const json = value === undefined ? undefined : field.write(value);
      return usual !== undefined && JSON.stringify(json) === usual ? undefined : json;
    },
  };
}

type Fields = Record<string, Field<unknown>>;
type OptionalKeys<Of extends Fields> = {
  [Key in keyof Of]: undefined extends ValueOf<Of[Key]> ? Key : never;
}[keyof Of];
type RecordOf<Of extends Fields> = { [Key in Exclude<keyof Of, OptionalKeys<Of>>]: ValueOf<Of[Key]> } & {
  [Key in OptionalKeys<Of>]?: ValueOf<Of[Key]>;
};

/** A misspelt rule must not be dropped silently. */
export function refuseOtherFields(json: object, keys: readonly string[], path: string): void {
  const unknown = Object.keys(json).find((key) => !keys.includes(key));
  if (unknown === undefined) return;
  throw invalid(`${path} has no field ${quote(unknown)}; its fields are ${keys.join(', ')}.`);
}

/** An object with these fields and no others. */
export function record<Of extends Fields>(fields: Of): Field<RecordOf<Of>> {
  const keys = Object.keys(fields);
  const collect = <Value>(valueAt: (key: string) => Value): Record<string, Value> =>
    Object.fromEntries(keys.map((key) => [key, valueAt(key)] as const).filter(([, value]) => value !== undefined));
  return {
    shape: { kind: 'record', fields },
    read(json, path) {
      if (!isObject(json)) throw mismatch(path, `an object with ${keys.join(', ')}`, json);
      refuseOtherFields(json, keys, path);
      return collect((key) => fields[key].read(json[key], `${path}.${key}`)) as RecordOf<Of>;
    },
    write: (value) => collect((key) => fields[key].write((value as Record<string, unknown>)[key])),
  };
}

/** Clues in a row: `"2 . x"`, or a list such as `[2, null, "x"]`. */
export function tokenLine(alphabet: Alphabet): Field<Token[]> {
  return {
    shape: { kind: 'line', alphabet },
    read(json, path) {
      const written: unknown = typeof json === 'string' ? json.trim().split(/\s+/, MAX_ENTRIES + 1) : json;
      if (!Array.isArray(written)) throw mismatch(path, 'clues separated by spaces', json);
      checkLimit(written.length, MAX_ENTRIES, `entries in ${path}`);
      return written.map((entry: unknown, index) => {
        const isPlain = entry === null || typeof entry === 'string' || typeof entry === 'number';
        const token = isPlain ? readToken(String(entry ?? ''), alphabet) : undefined;
        if (token !== undefined) return token;
        throw mismatch(`${path}, entry ${index + 1},`, `${alphabet.expected}, or . for none`, entry);
      });
    },
    write: (tokens) => tokens.map((token) => token || '.').join(' '),
  };
}

/** Rows of clues. Where every clue is one character, the spaces may be left out. */
export function tokenGrid(alphabet: Alphabet): Field<TokenGrid> {
  const line = tokenLine(alphabet);
  return {
    shape: { kind: 'grid', alphabet },
    read(json, path) {
      if (!Array.isArray(json)) throw mismatch(path, 'a list of rows', json);
      if (json.length === 0) checkSize(0, 0);
      const isPacked = json.every((row) => typeof row === 'string' && !/\s/.test(row));
      const grid = json.map((row, index) => {
        const tokens = line.read(isPacked ? [...row.slice(0, MAX_ENTRIES + 1)] : row, `${path}[${index}]`);
        checkSize(json.length, tokens.length);
        return tokens;
      });
      const odd = grid.findIndex((row) => row.length !== grid[0].length);
      if (odd < 0) return grid;
      throw invalid(`${path}[${odd}] has ${grid[odd].length} cells, but the first row has ${grid[0].length}.`);
    },
    // A lone "12" would be read back as two cells, so a single column is written as lists.
    write: (grid) => grid.map((row) => (row.length === 1 ? [row[0] || null] : (line.write(row) as string))),
  };
}

const labelGrid = tokenGrid(LABELS);

/** Rows of labels: cells with the same label share a room. */
export const roomGrid: Field<RoomGrid> = {
  shape: { kind: 'rooms' },
  read: (json, path) => numberRooms(labelGrid.read(json, path)),
  write: (rooms) => labelGrid.write(roomLabels(numberRooms(rooms))),
};
