/** The lengths of the snippets that are counted. */
const LENGTHS = [3, 4, 5, 6, 8];
const SLOT_BITS = 22;
/** Snippets count as the same only within a stretch of about gzip's window. Each length has its own borders. */
const STRETCH = 50_000;

/** The same numbers from 0 to 1 on every run, so that a build can be repeated. */
export function randomNumbers() {
  let state = 1;
  return () => (state = (Math.imul(state, 1664525) + 1013904223) >>> 0) / 2 ** 32;
}

/** Counts the distinct short snippets of an ASCII text as it changes: a quick stand-in for its gzipped size. */
export class Snippets {
  #counts = new Uint16Array(1 << SLOT_BITS);
  #factors;
  /** For each length, the hash of the snippet that ends at each character. It is linear, so a change is an addition. */
  #hashes;

  constructor(text) {
    const random = randomNumbers();
    this.bytes = Buffer.from(text, 'latin1');
    this.#factors = Int32Array.from({ length: Math.max(...LENGTHS) }, () => (random() * 2 ** 32) | 1);
    this.#hashes = LENGTHS.map((length, index) =>
      new Int32Array(text.length + length).map((_, end) => {
        let hash = Math.imul(Math.floor(end / STRETCH + index / LENGTHS.length) * 32 + length, 0x9e3779b1);
        for (let back = 0; back < length; back++)
          hash = (hash + Math.imul(this.bytes[end - back], this.#factors[back])) | 0;
        this.#counts[hash >>> (32 - SLOT_BITS)]++;
        return hash;
      }),
    );
  }

  /** Changes a character, and returns how many more distinct snippets there are. */
  set(at, byte) {
    const step = byte - this.bytes[at];
    const counts = this.#counts;
    let gained = 0;
    this.bytes[at] = byte;
    for (let index = 0; step !== 0 && index < LENGTHS.length; index++) {
      const hashes = this.#hashes[index];
      for (let back = 0; back < LENGTHS[index]; back++) {
        if (--counts[hashes[at + back] >>> (32 - SLOT_BITS)] === 0) gained--;
        hashes[at + back] += Math.imul(step, this.#factors[back]);
        if (counts[hashes[at + back] >>> (32 - SLOT_BITS)]++ === 0) gained++;
      }
    }
    return gained;
  }
}
