import { readPack, type Pack } from '../../formats/pack.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { download } from '../controllers/download.js';

interface Given {
  readonly pack?: string | object | null;
  readonly src?: string | null;
}

/** Turns the element's `pack` or `src` into a pack, or into an error. */
export class PackSource {
  outcome?: Pack | PuzzleError;
  readonly #onSettled: () => void;
  #seen: Given = {};
  #usesSrc = false;
  #request?: AbortController;

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  get loading(): boolean {
    return !!this.#request;
  }

  /** Of `pack` and `src`, the one set last counts. */
  sync({ pack, src }: Given): void {
    const seen = this.#seen;
    if (pack === seen.pack && src === seen.src) return;
    this.#seen = { pack, src };
    this.#usesSrc = !!src && (!pack || pack === seen.pack);
    this.load();
  }

  /** Reads the source as it was last seen, also to try again after a failure. */
  load(): void {
    const { pack, src } = this.#seen;
    this.#request?.abort();
    this.#request = this.outcome = undefined;
    if (this.#usesSrc && src) void this.#fetch(src);
    else if (pack !== undefined && pack !== null) this.#read(pack);
  }

  async #fetch(src: string): Promise<void> {
    const request = (this.#request = new AbortController());
    const text = await download(src, request.signal).catch((error: unknown) => ({ error }));
    if (request.signal.aborted) return;
    request.abort();
    this.#request = undefined;
    if (typeof text === 'string') this.#read(text);
    else this.#fail(text.error);
    this.#onSettled();
  }

  #read(source: string | object): void {
    try {
      this.outcome = readPack(source);
    } catch (error) {
      this.#fail(error);
    }
  }

  #fail(error: unknown): void {
    this.outcome = error instanceof PuzzleError ? error : invalid(String(error));
  }
}
