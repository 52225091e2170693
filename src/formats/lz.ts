import lzString from 'lz-string';
import { PuzzleError } from '../model/errors.js';
import { decodePercents, firstReadable, unwrapped } from './paste.js';
import { checkLength } from './size.js';

const URI_ALPHABET = 'ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+-';

/** The codes below this one announce an 8-bit and a 16-bit character, and those above it are dictionary entries. */
const END = 2;

const damaged = (): PuzzleError => new PuzzleError('invalid', 'This puzzle is damaged. Copy it again.');

/**
 * Follows the codes as lz-string would, but keeps only the lengths of the dictionary's entries, because lz-string
 * builds a string of any size. Returns how many characters come up to the end mark.
 */
function measure(packed: string): number {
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

  const lengths = [0, 0, 0];
  for (let total = 0, previous = 0; ;) {
    const code = read(32 - Math.clz32(lengths.length));
    if (code === END) return Math.ceil(bitsRead / 6);
    if (code < END) {
      read(8 << code);
      lengths.push(1);
    }
    if (previous > 0) lengths.push(previous + 1);
    if (code >= lengths.length) throw damaged();
    previous = code < END ? 1 : lengths[code];
    checkLength((total += previous));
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
    // The padding keeps lz-string from reading past the end where the mark fills the last character.
    return lzString.decompressFromEncodedURIComponent(`${packed.slice(0, measure(packed))}A`) ?? '';
  });
}

export function compress(text: string, alphabet: 'uri' | 'base64' = 'uri'): string {
  return alphabet === 'uri' ? lzString.compressToEncodedURIComponent(text) : lzString.compressToBase64(text);
}
