import { quote } from '../codecs/fields.js';
import { PuzzleError } from '../model/errors.js';
import { decodeEntities } from './paste.js';

/** A puzzle in any format, and the genre that goes with it if it is grid text. */
export interface Source {
  text: string;
  genre?: string;
}

/** Link shorteners, and the Sudoku setters' tools, whose links are short unless a format has read them. */
const SHORT_LINK = /^(\w+:\/\/)?(tinyurl\.com|\w{1,8}\.(ly|co|gl|gd|cc|gy|at)|[\w.]*f-puzzles\.com)\//i;

const SUDOKUPAD_HOSTS = ['sudokupad.app', 'svencodes.com', 'crackingthecryptic.com', 'cracking-the-cryptic.web.app'];
/** What may stand between the host and the name under which SudokuPad keeps a puzzle. */
const SUDOKUPAD_PAGES = ['sudoku/', 'webapp/', 'api/puzzle/', 'ctclegacy/', '#puzzle/'];

const anyOf = (words: string[]): string => `(?:${words.join('|').replaceAll('.', '\\.')})`;

const SUDOKUPAD_LINK = new RegExp(
  `^(?:\\w+://)?(?:\\w+\\.){0,3}${anyOf(SUDOKUPAD_HOSTS)}/${anyOf(SUDOKUPAD_PAGES)}?(?:\\?puzzleid=)?([\\w/.~-]{0,80})`,
  'i',
);

const EMBED_ADDRESS = /^[^#\s{]{0,999}embed(?:\.html)?(\?[^#\s]{0,999})?#([^]*)/;

export const KNOWN_LINKS = 'a long link of puzz.link, Penpa+, f-puzzles, SudokuPad or Sudoku Maker';

/** Whether text starts as a web address does, with or without a scheme. */
export const isAddress = (text: string): boolean =>
  /^(https?(:|%3a)|file:|\/\/\w|[\w-]{1,63}(\.[\w-]{1,63}){0,5}\.[a-z]{2,9}(:\d+)?[/?]|[a-z_]{3,30}\/\S)/i.test(text);

/** Whether text is a whole web page, as against a snippet. */
export const isWebPage = (text: string): boolean =>
  /^\s*(<(\?xml|!--)[^>]{0,999}>\s*){0,9}<(!doctype html|html|head|body|meta|link)[\s>]/i.test(text);

/** The addresses in an XML file name its schema, and lead to no puzzle. */
export const isXml = (text: string): boolean => /^<(\?xml|!doctype|svg)\s/i.test(text);

/** Why an address that no format reads holds no puzzle. */
export function addressFault(address: string): PuzzleError {
  const [, name] = SUDOKUPAD_LINK.exec(address) ?? [];
  if (name !== undefined) {
    const source = `https://sudokupad.app/api/puzzle/${name.replace(/[/.]+$/, '') || '…'}`;
    const advice = `Open ${source} and use the text there in place of a long link.`;
    return new PuzzleError('short-link', `This is a short link, which holds no puzzle. ${advice}`);
  }
  if (!SHORT_LINK.test(address)) {
    return new PuzzleError('unknown-format', `${quote(address)} holds no puzzle. Use ${KNOWN_LINKS}.`);
  }
  const advice = 'Open it and copy the long link from the address bar, or export that from where the puzzle was set.';
  return new PuzzleError('short-link', `This is a short link, which holds no puzzle. ${advice}`);
}

/** The puzzle or pack inside one of our own snippets, pages or iframe addresses. */
export function embedded(text: string): Source | undefined {
  const markup = (text.startsWith('<') && /<(puzzle-player|puzzle-pack|iframe)\s[^]*/.exec(text)?.[0]) || '';
  const attribute = (name: string): string =>
    decodeEntities(new RegExp(`\\s${name}=(["'])([^]*?)\\1`).exec(markup)?.[2] ?? '');
  const puzzle = attribute('puzzle') || attribute('pack');
  if (puzzle) return { text: puzzle, genre: attribute('genre') || undefined };
  const [, query, fragment] = EMBED_ADDRESS.exec(attribute('src') || text) ?? [];
  if (!fragment) return undefined;
  const genre = new URLSearchParams(query).get('genre') ?? undefined;
  try {
    return { text: decodeURIComponent(fragment), genre };
  } catch {
    return { text: fragment, genre };
  }
}
