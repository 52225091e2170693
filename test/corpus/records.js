import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const EXTENSION = '.jsonl';

/** The names of a corpus folder's sets: those asked for, or else all. Throws if the folder or a set is missing. */
export function setsIn(folder, wanted = []) {
  if (!existsSync(folder)) throw new Error(`There is no folder ${folder}.`);
  const all = readdirSync(folder)
    .filter((file) => file.endsWith(EXTENSION))
    .map((file) => file.slice(0, -EXTENSION.length))
    .sort();
  if (all.length === 0) throw new Error(`${folder} holds no ${EXTENSION} files.`);
  const missing = wanted.find((set) => !all.includes(set));
  if (missing) throw new Error(`${folder} has no set ${missing}. It has ${all.join(', ')}.`);
  return wanted.length > 0 ? wanted : all;
}

/** A set's records: `{ id, genre, rows, cols, text?, link?, answer }`. `every` keeps one in so many. */
export function recordsOf(folder, set, every = 1) {
  return readFileSync(join(folder, set + EXTENSION), 'utf8')
    .split('\n')
    .filter((line) => line.trim())
    .filter((_, index) => index % every === 0)
    .map((line) => JSON.parse(line));
}

/** The arguments for `parse`. */
export function sourceOf(record) {
  return [record.text ?? record.link, { genre: record.genre }];
}
