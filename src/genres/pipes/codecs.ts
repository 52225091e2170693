import { toGrid, type Alphabet, type TokenGrid } from '../../codecs/alphabet.js';
import { gridText, type TextCodec } from '../../codecs/text.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';

export const PIPES: Alphabet = {
  pattern: /^[1-9a-f]$/,
  expected: 'a hex digit that adds up the open sides: 1 right, 2 up, 4 left, 8 down',
  respell: (token) => (token === '0' ? '' : token),
};

/** A game ID of Net, from Simon Tatham's collection, as grid text. It gives the width first. */
function fromNet(line: string): string[] {
  const [, cols, rows, options, tiles] = /^\s*(?:Net:\s*)?(\d+)x(\d+)([a-z][\w.]*)?:(\S*)\s*$/.exec(line) ?? [];
  if (!cols) return [line];
  if (options?.includes('w')) throw new PuzzleError('unsupported', 'Pipes that wrap around are not supported.');
  if (/[vh]/.test(tiles)) throw new PuzzleError('unsupported', 'Pipes with barriers are not supported.');
  checkSize(Number(rows), Number(cols));
  const area = Number(rows) * Number(cols);
  if (tiles.length !== area) {
    const problem = `This Net puzzle has ${tiles.length} tiles, but ${cols}x${rows} needs ${area}.`;
    throw tiles.length < area ? new PuzzleError('truncated', problem) : invalid(problem);
  }
  return [`${rows} ${cols}`, ...toGrid([...tiles], Number(cols)).map((row) => row.join(' '))];
}

export const pipesText: TextCodec<{ grid: TokenGrid }> = { ...gridText(PIPES), respell: fromNet };
