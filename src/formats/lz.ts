import lzString from 'lz-string';
import { PuzzleError, invalid } from '../model/errors.js';
import { firstReadable } from './attempts.js';
import { decodePercents, unwrapped } from './paste.js';
import { checkLength } from './size.js';

const URI_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';

/** The codes below this one announce an 8-bit and a 16-bit character, and those above it are dictionary entries. */
const END = 2;

const damaged = (): PuzzleError => invalid('This puzzle is damaged. Copy it again.');

/** Unpacks up to the end mark. lz-string's own reader would build a string of any size, and not say what is wrong. */
function unpack(packed: string): string {
  let bitsRead = 0;
  let character = 0;

  function read(width: number): number {
    let code = 0;
    for (let bit = 0; bit < width; bit++, bitsRead++) {
      if (bitsRead % 6 === 0) {
        if (bitsRead === packed.length * 6) {
          throw new PuzzleError('truncated', 'This puzzle looks cut off. Copy all of it.');
        }
        character = URI_ALPHABET.indexOf(packed[bitsRead / 6]);
        if (character < 0) throw damaged();
      }
      code |= ((character >> (5 - (bitsRead % 6))) & 1) << bit;
    }
    return code;
  }

  const dictionary = ['', '', ''];
  for (let text = '', previous = ''; ;) {
    let code = read(32 - Math.clz32(dictionary.length));
    if (code === END) return text;
    if (code < END) code = dictionary.push(String.fromCharCode(read(8 << code))) - 1;
    // A code may stand for the very entry that it completes.
    if (previous) dictionary.push(previous + (dictionary[code] ?? previous)[0]);
    if (code >= dictionary.length) throw damaged();
    previous = dictionary[code];
    checkLength(text.length + previous.length);
    text += previous;
  }
}

/**
 * Reads lz-string's URI or Base64 form, also when it has been wrapped, percent-encoded or has had `+` turned into a
 * space. Whatever follows the data, such as tracking parameters, is ignored.
 */
export function decompress(pasted: string): string {
  return firstReadable(unwrapped(decodePercents(pasted.trim())), (line) => {
    const packed = line
      .split(/[&?#=$]/, 1)[0]
      .replaceAll(' ', '+')
      .replaceAll('/', '-');
    return unpack(packed);
  });
}

/** Whether text starts as a packed object does, perhaps wrapped. */
export const isCompact = (text: string): boolean => /^\s*N\n?4\n?[A-Z]/.test(text);

export const compress = (text: string): string => lzString.compressToEncodedURIComponent(text);

export const compressToBase64 = (text: string): string => lzString.compressToBase64(text);
