import { PuzzleError, invalid } from '../model/errors.js';
import { MAX_NESTING, checkLimit } from '../model/limits.js';
import type { Json } from '../model/puzzle.js';
import { checkLength } from './size.js';

/** `depth` counts the lists and objects that are open, this one included. */
export function checkNesting(depth: number): void {
  checkLimit(depth, MAX_NESTING, 'levels of nesting');
}

/** Where JSON stops making sense. Engines word their own errors differently, and some give no place. */
function findFault(text: string): number {
  let index = 0;

  function take(pattern: RegExp): boolean {
    while (/[ \t\r\n]/.test(text.charAt(index))) index++;
    pattern.lastIndex = index;
    const found = pattern.test(text);
    if (found) index = pattern.lastIndex;
    return found;
  }

  function string(): boolean {
    if (!take(/"/y)) return false;
    for (; text[index] >= ' '; index++) {
      if (text[index] === '"') return take(/"/y);
      if (text[index] === '\\' && !/["\\/bfnrtu]/.test(text.charAt(++index))) break;
    }
    return false;
  }

  function value(depth: number): boolean {
    const isList = take(/\[/y);
    if (!isList && !take(/\{/y)) return take(/true|false|null|-?(0|[1-9]\d*)(\.\d+)?([eE][+-]?\d+)?/y) || string();
    checkNesting(depth);
    const close = isList ? /]/y : /}/y;
    if (take(close)) return true;
    do {
      if (!(isList || (string() && take(/:/y))) || !value(depth + 1)) return false;
    } while (take(/,/y));
    return take(close);
  }

  if (value(1)) take(/$/y);
  return index;
}

function syntaxError(text: string): PuzzleError {
  const index = findFault(text);
  const rest = text.slice(index).trim();
  const endsInWord = !/[^\w.+-]/.test(rest) && !text.slice(0, index).trimEnd().endsWith('}');
  if (!rest || endsInWord) {
    return new PuzzleError('truncated', 'This JSON looks cut off.');
  }
  const lines = text.slice(0, index).split('\n');
  const place = `Line ${lines.length}, column ${lines[lines.length - 1].length + 1}`;
  return invalid(`${place} of this JSON has an unexpected ${JSON.stringify(text[index])}.`);
}

/** It gives up at the limits, as shared parts can make the text enormous. */
function stringify(source: unknown): string | undefined {
  const depths = new Map<unknown, number>();
  let length = 0;
  return JSON.stringify(source, function (this: unknown, key, value: unknown) {
    length += Array.isArray(this) ? 1 : key.length;
    if (typeof value === 'string' || Array.isArray(value)) length += value.length;
    checkLength(length);
    if (typeof value !== 'object' || value === null) return value;
    const depth = (depths.get(this) ?? 0) + 1;
    checkNesting(depth);
    depths.set(value, depth);
    return value;
  });
}

/** A caller's object as JSON text, or any other source as the text that it is. */
export function textOf(source: unknown): string {
  try {
    return source && typeof source === 'object' ? (stringify(source) ?? '') : String(source ?? '');
  } catch (error) {
    throw error instanceof PuzzleError ? error : invalid('This object is not JSON: it may contain itself.');
  }
}

function checkDepth(json: unknown, depth: number): void {
  if (typeof json !== 'object' || json === null) return;
  checkNesting(depth);
  for (const item of Array.isArray(json) ? json : Object.values(json)) checkDepth(item, depth + 1);
}

/** `JSON.parse` within the limits. A syntax error gives its line and column. */
export function readJson(text: string): Json {
  checkLength(text.length);
  let json: Json;
  try {
    json = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  checkDepth(json, 1);
  return json;
}

/** JSON for people: a grid has a line for each row, and anything else that is short stays on one line. */
export function formatJson(json: Json | undefined, indent = ''): string {
  const flat = JSON.stringify(json ?? null);
  if (typeof json !== 'object' || json === null) return flat;
  const isList = Array.isArray(json);
  const items = Object.entries(json).filter(([, item]) => isList || item !== undefined);
  const parts = items.map(
    ([key, item]) => (isList ? '' : `${JSON.stringify(key)}: `) + formatJson(item, `${indent}  `),
  );
  const isGrid = isList && parts.length > 1 && parts.some((part) => /^".* /.test(part));
  const line = parts.join(', ');
  if (indent && !isGrid && line.length < 90 && !line.includes('\n')) return isList ? `[${line}]` : `{ ${line} }`;
  return `${flat[0]}\n${parts.map((part) => `${indent}  ${part}`).join(',\n')}\n${indent}${flat.slice(-1)}`;
}
