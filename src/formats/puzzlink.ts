import { mismatch, quote } from '../codecs/fields.js';
import { LinkReader, cutOffLink, type Link } from '../codecs/link.js';
import { LISTINGS, type Listing } from '../genres/catalogue.js';
import { createPuzzle, type Genre } from '../genres/genre.js';
import { PuzzleError, invalid } from '../model/errors.js';
import { checkSize } from '../model/limits.js';
import type { Puzzle } from '../model/puzzle.js';
import { firstReadable } from './attempts.js';
import { unknownGenre } from './genre-names.js';
import type { Library } from './library.js';
import { decodePercents } from './paste.js';
import { asVariant } from './variant.js';

/** `/p?` or `/p.html?` on any host, with any tracking parameters. */
const PLAYER_PAGE = /\/p(?:\.html)?\/?\?(?:[\w.-]{1,40}=[^&/]{0,400}&){0,9}/;
/** Without that page, a start that a name and a size follow. */
const BARE_START = /(?:^|[?&])(?=[\w+-]{1,40}\/(?:[^/]{1,40}\/){0,3}\d+\/\d)/;
const GENRE_NAME = /(?:m[+ ])?([a-z][\w-]{0,39})/;
/** A slash and the path, or else the end of the address or of its parameter. */
const PATH = /(?:\/([^&?#]*)|$|[&?#])/;

/** Finds the genre (group 1) and the path after it (group 2). */
const ADDRESS = new RegExp(`(?:${PLAYER_PAGE.source}|${BARE_START.source})${GENRE_NAME.source}${PATH.source}`, 'i');

/** A link to an empty board may end with its size. */
const SENTENCE_AFTER_SIZE = /^((?:[^/]+\/)*?\d+\/\d+)[.,;:!)]*\s.*/;

/** More than the flags, the size and the parts of any body, such as the ships of a fleet. */
const MAX_SEGMENTS = 1200;

function linkListing(name: string): Listing {
  const wanted = name.toLowerCase().replace(/_(edit|play)$/, '');
  const listing = LISTINGS.find(({ links }) => links.includes(wanted));
  if (listing) return listing;
  throw unknownGenre(name);
}

/** The clues of a link, which must hold no more than them and no rule that the genre lacks. */
export function readLinkClues(genre: Genre, link: Link): unknown {
  const flag = [...(link.flags ?? '')].find((letter) => !genre.link?.flags?.includes(letter));
  if (flag !== undefined) {
    const problem = `This link has the flag ${quote(flag)}, for a rule that is not supported.`;
    throw new PuzzleError('unsupported', problem);
  }
  checkSize(link.rows, link.cols);
  const reader = new LinkReader(link);
  const clues = genre.link?.read(reader);
  if (!reader.isBlank && !reader.isAtEnd) {
    throw invalid(`This link goes on after its board is full, with ${quote(reader.rest)}.`);
  }
  // A link can spell clues that the genre does not have, such as a Hashi island of 12.
  return genre.data.read(genre.data.write(clues), "The link's data");
}

function readPath(genre: Genre, path: string): Puzzle {
  const segments = path.replace(/=$/, '').replace(SENTENCE_AFTER_SIZE, '$1').split('/', MAX_SEGMENTS);
  const sizeAt = segments.findIndex((segment) => /^\d+$/.test(segment));
  const [cols, rows, ...body] = segments.slice(sizeAt);
  if (sizeAt < 0 || !rows) throw cutOffLink();
  if (!/^\d+$/.test(rows)) throw mismatch("The link's height", 'a number', rows);
  const before = segments.slice(0, sizeAt).map((segment) => segment.toLowerCase());
  const flags = before.filter((segment) => !segment.startsWith('v:'));
  const link = { rows: Number(rows), cols: Number(cols), flags: flags.join(''), body: body.join('/') };
  const puzzle = createPuzzle(genre, readLinkClues(genre, link));
  return flags.length < before.length ? asVariant(puzzle) : puzzle;
}

export function savedFileFault(): PuzzleError {
  const advice = 'Open it in puzz.link, choose File, then "Export URL", and use that link.';
  return new PuzzleError('unsupported', `This is a saved file of puzz.link. ${advice}`);
}

/** Undefined if the address is not one of puzz.link's player. */
export function readPuzzLink(address: string, library: Library): Puzzle | undefined {
  if (/[?&/]pzprv3/.test(address)) throw savedFileFault();
  const decoded = ADDRESS.exec(decodePercents(address));
  if (!decoded) return undefined;
  // In a body, % also starts a number above 8191, so the link is tried as it stands too.
  const paths = [decoded[2] ?? '', ADDRESS.exec(address)?.[2] ?? decoded[2] ?? ''];
  // Capitals are Kakuro's own, unless there is nothing else.
  if (!/[a-z]/.test(paths[0])) paths.push(paths[0].toLowerCase());
  const genre = library.genre(linkListing(decoded[1]));
  return firstReadable(paths, (path) => readPath(genre, path));
}

export function writePuzzLink(genre: Genre, { rows, cols, flags, body }: Link, isVariant: boolean): string {
  const start = [genre.links[0], isVariant && 'v:', flags, cols, rows].filter(Boolean);
  // Chat programs take a last sign for the end of the sentence.
  return `https://puzz.link/p?${start.join('/')}/${body}${/[^a-z\d/]$/i.test(body) ? '/' : ''}`;
}
