import { quote } from '../codecs/fields.js';
import { PuzzleError } from '../model/errors.js';
import { decodeEntities, decodePercents } from './paste.js';

/** A puzzle in any format, and the genre that goes with it if it is grid text. */
export interface Source {
  text: string;
  genre?: string;
}

const MAX_ATTRIBUTES = 50;

const SHORTENERS =
  /^(tinyurl\.com|bit\.ly|t\.co|goo\.gl|is\.gd|git\.io|tiny\.cc|t\.ly|rb\.gy|cutt\.ly|ow\.ly|shorturl\.at)$|(sudokupad\.app|crackingthecryptic\.com|f-puzzles\.com)$/;

/** Whether text starts as a web address does, with or without a scheme. */
export const isAddress = (text: string): boolean =>
  /^(https?(:|%3a)|file:|\/\/|[\w-]{1,63}(\.[\w-]{1,63}){0,5}\.[a-z]{2,9}(:\d+)?[/?]|[a-z_]{3,30}\/\S)/i.test(text);

/** Why an address that no format reads holds no puzzle. */
export function addressFault(address: string): PuzzleError {
  const host = /^(?:\w+:)?\/*(?:www\.)?([^/?#]*)/.exec(address.toLowerCase())?.[1] ?? '';
  if (/penpa|[?#&]m=(edit|solve)&/i.test(address)) {
    return new PuzzleError(
      'unsupported',
      'Penpa+ links are not supported. Use a puzz.link, f-puzzles or SudokuPad link.',
    );
  }
  if (SHORTENERS.test(host)) {
    const advice = /sudoku|cryptic|puzzles/.test(host)
      ? 'Export the long link, which has "load=", "fpuzzles" or "scl" and the puzzle itself, from where it was set.'
      : 'Open it, and copy the long link from the address bar.';
    return new PuzzleError('short-link', `This is a short link, which holds no puzzle. ${advice}`);
  }
  const problem = `The link ${quote(address)} holds no puzzle. Links of puzz.link, f-puzzles and SudokuPad do.`;
  return new PuzzleError('unknown-format', problem);
}

/** The attributes of the tag that the text starts with. */
function attributesOf(tag: string): Map<string, string> {
  const pattern = /[\s<]+([\w:.-]+)(?:\s{0,9}=\s{0,9}(?:"([^"]*)"|'([^']*)'|“([^”]*)”|([^\s>]+)))?/y;
  const attributes = new Map<string, string>();
  for (let count = 0, found; count < MAX_ATTRIBUTES && (found = pattern.exec(tag)); count++) {
    attributes.set(found[1].toLowerCase(), decodeEntities(found.slice(2).join('')));
  }
  return attributes;
}

function inEmbedAddress(address: string): Source | undefined {
  const hash = address.indexOf('#');
  const [page, query] = address.slice(0, hash).split('?', 2);
  const text = address.slice(hash + 1);
  if (hash < 0 || /\s/.test(page) || !(/(^|\/)embed(\.html)?$/.test(page) || text.startsWith('N4Ig'))) return undefined;
  const genre = new URLSearchParams(query).get('genre') ?? undefined;
  try {
    return { text: decodeURIComponent(text), genre };
  } catch {
    return { text: decodePercents(text), genre };
  }
}

/** The puzzle inside one of our own snippets or iframe addresses. */
export function embedded(text: string): Source | undefined {
  if (!text.startsWith('<')) return text.startsWith('{') ? undefined : inEmbedAddress(text);
  const start = text.search(/<(puzzle-player|iframe)\s/i);
  if (start < 0) return undefined;
  const tag = text.slice(start);
  const attributes = attributesOf(tag);
  const puzzle = attributes.get('puzzle');
  if (puzzle !== undefined) return { text: puzzle, genre: attributes.get('genre') };
  const address = attributes.get('src') ?? '';
  const source = inEmbedAddress(address) ?? (/^<iframe/i.test(tag) ? { text: address } : undefined);
  if (source) return source;
  throw new PuzzleError('unknown-format', `This snippet holds no puzzle: it loads ${quote(address)}. Use that file.`);
}
