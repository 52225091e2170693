/** A clue as people write it, such as `3`, `x` or `2n`, in lower case. The empty string is no clue. */
export type Token = string;

export type TokenGrid = Token[][];

/** The tokens that a genre's cells may hold. */
export interface Alphabet {
  /** Matches a whole token. */
  pattern: RegExp;
  /** Completes "expected …" in an error. */
  expected: string;
  /** `b` and `B` are different tokens. */
  keepsCase?: boolean;
  /** Rewrites another spelling before it is matched. */
  respell?: (token: string) => Token;
}

export const NUMBERS: Alphabet = { pattern: /^(0|[1-9]\d{0,4})$/, expected: 'a number' };

export const LABELS: Alphabet = { pattern: /^\S+$/, expected: "a room's label", keepsCase: true };

/** The token in its one spelling, or undefined if the alphabet lacks it. */
export function readToken(written: string, alphabet: Alphabet): Token | undefined {
  if (written === '-' || written === '.' || written === '') return '';
  const plain = alphabet.keepsCase ? written : written.normalize('NFKC').toLowerCase();
  const token = alphabet.respell?.(plain) ?? plain;
  return token === '' || alphabet.pattern.test(token) ? token : undefined;
}

export function toGrid<Item>(items: readonly Item[], cols: number): Item[][] {
  const grid: Item[][] = [];
  for (let start = 0; start < items.length; start += cols) grid.push(items.slice(start, start + cols));
  return grid;
}

/** A grid's items in reading order, so that an item's index is its cell's position. Faster than `flat`. */
export function cellsOf<Item>(grid: readonly (readonly Item[])[]): Item[] {
  return ([] as Item[]).concat(...grid);
}
