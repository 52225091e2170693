import { availableParallelism } from 'node:os';
import { setImmediate as nextTurn } from 'node:timers/promises';
import { Worker, parentPort, workerData } from 'node:worker_threads';
import { countFlag, type Command, type Flags, type Option } from './command.js';

export const JOBS_OPTION: Option = { value: 'n', short: 'j', help: 'threads for a batch (default: one for each core)' };

const MAX_THREADS = 1024;

export const threadsOf = (flags: Flags): number => countFlag(flags, 'jobs', availableParallelism(), 1, MAX_THREADS);

export interface Batch<Task, Result> {
  command: Command;
  tasks: readonly Task[];
  threads: number;
  /** Stands in for the result of a task that brought its thread down, as by running out of memory. */
  crashed(task: Task, error: Error): Result;
  /** Called in the order of the tasks. */
  onResult(result: Result): void;
  onProgress(done: number): void;
}

/** Does one task at a time in a worker thread, which is started when it is needed. */
class Thread {
  readonly #command: Command;
  #worker?: Worker;

  constructor(command: Command) {
    this.#command = command;
  }

  work(task: unknown): Promise<unknown> {
    // The command line is one file, so a worker runs the same file and finds that it is not the main thread.
    const worker = (this.#worker ??= new Worker(new URL(import.meta.url), { workerData: this.#command.name }));
    return new Promise((resolve, reject) => {
      const fail = (error: Error): void => {
        this.#worker = undefined;
        reject(error);
      };
      worker.once('error', fail).once('message', (result) => {
        worker.off('error', fail);
        resolve(result);
      });
      worker.postMessage(task);
    });
  }

  async close(): Promise<void> {
    await this.#worker?.terminate();
  }
}

/** Runs a command's `work` on every task, across threads. */
export async function runBatch<Task, Result>(batch: Batch<Task, Result>): Promise<void> {
  const { command, tasks } = batch;
  const threads = Math.min(batch.threads, tasks.length);
  const waiting = new Map<number, Result>();
  let [started, done, reported] = [0, 0, 0];

  async function takeTurns(worker: Thread | Command): Promise<void> {
    while (started < tasks.length) {
      const index = started++;
      const working = worker.work?.(tasks[index]) as Promise<Result>;
      waiting.set(index, await working.catch((error: Error) => batch.crashed(tasks[index], error)));
      for (; waiting.has(reported); waiting.delete(reported++)) batch.onResult(waiting.get(reported) as Result);
      batch.onProgress(++done);
      // Only a turn of the event loop brings word that the reader has closed the pipe.
      await nextTurn();
    }
  }

  if (threads < 2) return takeTurns(command);
  const pool = Array.from({ length: threads }, () => new Thread(command));
  try {
    await Promise.all(pool.map(takeTurns));
  } finally {
    started = tasks.length;
    await Promise.all(pool.map((thread) => thread.close()));
  }
}

/** The worker's side. */
export function serveTasks(commands: readonly Command[]): void {
  const command = commands.find(({ name }) => name === workerData);
  parentPort?.on('message', async (task) => parentPort?.postMessage(await command?.work?.(task)));
}
