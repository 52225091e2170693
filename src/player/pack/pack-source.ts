import { readPack, type Pack } from '../../formats/pack.js';
import { asPuzzleError, type PuzzleError } from '../../model/errors.js';
import { download } from '../controllers/download.js';
import { SourceChoice } from '../controllers/source-choice.js';

function packOrError(source: string | object): Pack | PuzzleError {
  try {
    return readPack(source);
  } catch (error) {
    return asPuzzleError(error);
  }
}

/** Turns the element's `pack` or `src` into a pack, or into an error. */
export class PackSource {
  outcome?: Pack | PuzzleError;
  readonly #onSettled: () => void;
  readonly #choice = new SourceChoice();
  #request?: AbortController;

  constructor(onSettled: () => void) {
    this.#onSettled = onSettled;
  }

  get loading(): boolean {
    return !!this.#request;
  }

  sync({ pack, src }: { pack?: string | object | null; src?: string | null }): void {
    if (this.#choice.update(pack, src)) this.load();
  }

  /** Reads the source as it was last seen, also to try again after a failure. */
  load(): void {
    const { inline, url } = this.#choice;
    this.#request?.abort();
    this.#request = this.outcome = undefined;
    if (url) void this.#fetch(url);
    else if (inline !== undefined && inline !== null) this.outcome = packOrError(inline);
  }

  async #fetch(url: string): Promise<void> {
    const request = (this.#request = new AbortController());
    const outcome = await download(url, request.signal).then(packOrError, asPuzzleError);
    if (request.signal.aborted) return;
    request.abort();
    this.#request = undefined;
    this.outcome = outcome;
    this.#onSettled();
  }
}
