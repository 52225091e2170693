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

/** Runs a task in short slices until it ends or its time is up. An aborted signal rejects with its reason. */
export async function run<Result, Progress extends object>(
  task: Task<Result>,
  { timeBudget = Infinity, signal, onProgress }: Work<Progress>,
  progress: () => Progress,
): Promise<Result | typeof TIMED_OUT> {
  if (typeof timeBudget !== 'number' || !(timeBudget >= 0)) {
    throw new PuzzleError('invalid-option', `timeBudget must be a number of milliseconds, not ${String(timeBudget)}.`);
  }
  signal?.throwIfAborted();
  const start = performance.now();
  for (let sliceStart = start; ;) {
    const step = task.next();
    const now = performance.now();
    const isOver = step.done || now - start >= timeBudget;
    if (!isOver && now - sliceStart < SLICE_MS) continue;
    onProgress?.({ ...progress(), elapsed: now - start });
    if (isOver) return step.done ? step.value : TIMED_OUT;
    if (HAS_PAGE || signal) await nextTurn();
    signal?.throwIfAborted();
    sliceStart = performance.now();
  }
}

/** Runs a task to its end at once. */
export function finish<Result>(task: Task<Result>): Result {
  for (;;) {
    const step = task.next();
    if (step.done) return step.value;
  }
}
