import { PuzzleError } from '../model/errors.js';

/** Long work of which only the latest counts: starting again cancels what is running. */
export class Job {
  #running?: AbortController;

  get isRunning(): boolean {
    return !!this.#running;
  }

  cancel(): void {
    this.#running?.abort();
    this.#running = undefined;
  }

  /** `finish` is not called if the work is cancelled. */
  async start<Result>(
    work: (signal: AbortSignal) => Promise<Result>,
    finish: (outcome: Result | PuzzleError) => void,
  ): Promise<void> {
    this.cancel();
    const { signal } = (this.#running = new AbortController());
    let outcome: Result | PuzzleError;
    try {
      outcome = await work(signal);
    } catch (error) {
      if (signal.aborted) return;
      this.#running = undefined;
      if (!(error instanceof PuzzleError)) throw error;
      outcome = error;
    }
    if (signal.aborted) return;
    this.#running = undefined;
    finish(outcome);
  }
}
