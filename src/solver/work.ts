import { PuzzleError } from '../model/errors.js';

/** Long work that can be put aside at every `yield`. Yield at least once a millisecond. */
export type Task<Result> = Generator<undefined, Result, undefined>;

export interface Work<Progress = object> {
  /** In milliseconds. */
  timeBudget?: number;
  signal?: AbortSignal;
  /** Called after every slice of work, and at the end. */
  onProgress?: (progress: Progress & { elapsed: number }) => void;
}

export const TIMED_OUT = Symbol('timed out');

const SLICE_MS = 8;

/** Without a page to keep responsive, only a signal needs the event loop to turn. */
const HAS_PAGE = 'document' in globalThis;

/** A message, as timers are slowed to one a second in a hidden tab. */
function nextTurn(): Promise<void> {
  return new Promise((resolve) => {
    if (!HAS_PAGE) return void setTimeout(resolve);
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => resolve(port1.close());
    port2.postMessage(0);
  });
}

/** Cuts work into short slices, and between them sees to the time budget, the signal and progress reports. */
export class Pacer<Progress extends object> {
  readonly #work: Work<Progress>;
  readonly #progress: () => Progress;
  readonly #start = performance.now();
  readonly #deadline: number;
  #sliceEnd = this.#start + SLICE_MS;

  constructor(work: Work<Progress>, progress: () => Progress) {
    const { timeBudget = Infinity } = work;
    if (typeof timeBudget !== 'number' || !(timeBudget >= 0)) {
      throw new PuzzleError(
        'invalid-option',
        `timeBudget must be a number of milliseconds, not ${String(timeBudget)}.`,
      );
    }
    work.signal?.throwIfAborted();
    this.#work = work;
    this.#progress = progress;
    this.#deadline = this.#start + timeBudget;
  }

  isSliceOver(): boolean {
    return performance.now() >= Math.min(this.#sliceEnd, this.#deadline);
  }

  /** Lets others run. Returns false if the time is up. An aborted signal rejects with its reason. */
  async rest(): Promise<boolean> {
    const { signal } = this.#work;
    if (performance.now() >= this.#deadline) return false;
    this.report();
    if (HAS_PAGE || signal) await nextTurn();
    signal?.throwIfAborted();
    this.#sliceEnd = performance.now() + SLICE_MS;
    return true;
  }

  report(): void {
    this.#work.onProgress?.({ ...this.#progress(), elapsed: performance.now() - this.#start });
  }
}

/** Runs a task until it ends or its time is up. */
export async function run<Result, Progress extends object>(
  task: Task<Result>,
  work: Work<Progress>,
  progress = (): Progress => ({}) as Progress,
): Promise<Result | typeof TIMED_OUT> {
  const pacer = new Pacer(work, progress);
  let step = task.next();
  while (!step.done && (!pacer.isSliceOver() || (await pacer.rest()))) step = task.next();
  pacer.report();
  return step.done ? step.value : TIMED_OUT;
}

/** Runs tasks by turns, a step of each. The first to finish answers. */
export function* race<Result>(...tasks: Task<Result>[]): Task<Result> {
  for (;;) {
    for (const task of tasks) {
      const step = task.next();
      if (step.done) return step.value;
      yield;
    }
  }
}

/** Runs a task to its end at once. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
