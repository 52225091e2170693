import { quote } from '../codecs/fields.js';
import { FAMILIES, LISTINGS, type Listing } from '../genres/catalogue.js';
import { MOVE_LISTINGS } from '../genres/move-catalogue.js';
import { PuzzleError } from '../model/errors.js';
import { toAscii } from './paste.js';

export const layoutNames = (): string[] => LISTINGS.flatMap(({ layouts }) => layouts);

const plain = (name: unknown): string =>
  typeof name === 'string'
    ? toAscii(name)
        .toLowerCase()
        .replace(/[\s_-]/g, '')
    : '';

/** By its name, its title or a name that it has in links, in any case. */
export function findListing(name: unknown): Listing | undefined {
  const wanted = plain(name);
  return [...LISTINGS, ...MOVE_LISTINGS].find((listing) =>
    [listing.name, listing.title, ...listing.links].map(plain).includes(wanted),
  );
}

/** The text of a puzzle of moves that a `genre` option selects, if it is one's. */
export const moveLayoutNamed = (option: unknown): string | undefined =>
  MOVE_LISTINGS.flatMap(({ name, layouts }) => [name, ...layouts]).find((layout) => layout === plain(option));

/** Whether a search finds the genre, by part of any of its names or of its family's. */
export function isFoundBy(search: string, { name, title, links, layouts, family }: Listing): boolean {
  return [name, title, ...links, ...layouts, FAMILIES[family]].some((word) => plain(word).includes(plain(search)));
}

export function unknownGenre(name: unknown, known = LISTINGS.map((listing) => listing.name)): PuzzleError {
  return new PuzzleError('unknown-genre', `The genre ${quote(name)} is not supported. These are: ${known.join(', ')}.`);
}

export function listingNamed(name: unknown): Listing {
  const listing = findListing(name);
  if (listing) return listing;
  throw unknownGenre(name);
}

/** The grid text that a `genre` option selects, and the genre that reads it. */
export function layoutNamed(name: unknown): { layout: string; listing: Listing } {
  const wanted = plain(name);
  const exact = LISTINGS.find(({ layouts }) => layouts.includes(wanted));
  if (exact) return { layout: wanted, listing: exact };
  const listing = findListing(name);
  if (!listing) throw unknownGenre(name, layoutNames());
  if (listing.layouts.length === 0) throw new PuzzleError('unsupported', `${listing.title} has no grid text.`);
  return { layout: listing.layouts[0], listing };
}

/** The `genre` option for a file. An ending such as `.nin` names a layout, unless the option asks for another genre. */
export function layoutOfFile(path: string | undefined, genre: string | undefined): string | undefined {
  const ending = /\.(\w+)$/.exec(path ?? '')?.[1].toLowerCase() ?? '';
  const listing = LISTINGS.find(({ layouts }) => layouts.includes(ending));
  return listing && (!genre || plain(genre) === listing.name) ? ending : genre;
}
