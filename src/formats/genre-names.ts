import { quote } from '../codecs/fields.js';
import type { TextCodec } from '../codecs/text.js';
import type { Genre } from '../genres/genre.js';
import { GENRES } from '../genres/index.js';
import { PuzzleError } from '../model/errors.js';
import { toAscii } from './paste.js';

export interface Layout {
  /** The `genre` option that selects it. */
  name: string;
  genre: Genre;
  codec: TextCodec<unknown>;
}

export function layoutsOf(genre: Genre): Layout[] {
  return Object.entries(genre.texts ?? {}).map(([name, codec]) => ({ name, genre, codec }));
}

export const layoutNames = (): string[] => GENRES.flatMap(layoutsOf).map(({ name }) => name);

const plain = (name: unknown): string =>
  typeof name === 'string'
    ? toAscii(name)
        .toLowerCase()
        .replace(/[\s_-]/g, '')
    : '';

/** By its name, its title or a name that it has in links, in any case. */
export function findGenre(name: unknown): Genre | undefined {
  const wanted = plain(name);
  return GENRES.find((genre) => [genre.name, genre.title, ...(genre.link?.names ?? [])].map(plain).includes(wanted));
}

export function unknownGenre(name: unknown, known = GENRES.map((genre) => genre.name)): PuzzleError {
  return new PuzzleError('unknown-genre', `The genre ${quote(name)} is not supported. These are: ${known.join(', ')}.`);
}

export function genreNamed(name: unknown): Genre {
  const genre = findGenre(name);
  if (genre) return genre;
  throw unknownGenre(name);
}

export function layoutNamed(name: unknown): Layout {
  const layouts = GENRES.flatMap(layoutsOf);
  const wanted = plain(name);
  const exact = layouts.find((known) => known.name === wanted);
  const genre = exact?.genre ?? findGenre(name);
  const layout = exact ?? layouts.find((known) => known.genre === genre);
  if (layout) return layout;
  if (genre) throw new PuzzleError('unsupported', `${genre.title} has no grid text.`);
  throw unknownGenre(name, layoutNames());
}
