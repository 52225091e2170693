import assert from 'node:assert/strict';
import { readFileSync, readdirSync } from 'node:fs';
import { parse } from '../../src/formats/parse.ts';
import { readableFormats, serialize, writeGridText } from '../../src/formats/serialize.ts';
import { PuzzleError } from '../../src/model/errors.ts';

const FOLDER = new URL('../../demo/puzzles/', import.meta.url);

/** The demo's puzzles: `{ name, json, puzzle }`. */
export const SAMPLES = readdirSync(FOLDER)
  .filter((file) => file.endsWith('.json'))
  .map((file) => {
    const json = JSON.parse(readFileSync(new URL(file, FOLDER), 'utf8'));
    return { name: file.replace('.json', ''), json, puzzle: parse(json) };
  });

/** A puzzle in every format that can hold it: `{ format, text, genre }`. */
export function writingsOf(puzzle) {
  return readableFormats().flatMap((format) => {
    try {
      return { format, ...(format === 'text' ? writeGridText(puzzle) : { text: serialize(puzzle, { format }) }) };
    } catch (error) {
      if (error instanceof PuzzleError && error.code === 'cannot-write') return [];
      throw error;
    }
  });
}

export function assertRefused(source, code, message, genre) {
  assert.throws(() => parse(source, { genre }), { name: 'PuzzleError', code, message });
}
