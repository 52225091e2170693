/** A set of tiles, one bit for each. */
export type Bits = Int32Array;

export const wordsFor = (tiles: number): number => Math.ceil(tiles / 32);

export function bitsOf(words: number, tiles: Iterable<number>): Bits {
  const bits = new Int32Array(words);
  for (const tile of tiles) bits[tile >> 5] |= 1 << (tile & 31);
  return bits;
}

/** Whether the set that starts at `from` has the tile. */
export const has = (bits: Bits, from: number, tile: number): boolean =>
  (bits[from + (tile >> 5)] & (1 << (tile & 31))) !== 0;

export const complementOf = (bits: Bits): Bits => bits.map((word) => ~word);
