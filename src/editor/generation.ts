import type { GenerateProgress } from '../generator/generate.js';
import { PuzzleError } from '../model/errors.js';
import { generateEither } from '../moves/either-kind.js';
import type { MoveWishes } from '../moves/generate.js';
import { Job } from './job.js';
import { draftOf } from './opening.js';
import { sizeOf } from './slots.js';
import type { Workshop } from './workshop.js';

const REPORT_MS = 250;

/** The setter's wishes for the generator, and its work. The genre and the size are the draft's. */
export class Generation {
  progress?: GenerateProgress & { elapsed: number };
  /** That of the last puzzle made, to make it again. */
  lastSeed?: number;
  #lastClues?: unknown;
  readonly #workshop: Workshop;
  readonly #wishes = new Map<string, MoveWishes>();
  readonly #job = new Job();

  constructor(workshop: Workshop) {
    this.#workshop = workshop;
  }

  get isRunning(): boolean {
    return this.#job.isRunning;
  }

  get wishes(): MoveWishes {
    return this.#wishes.get(this.#workshop.draft.genre.name) ?? {};
  }

  wish(changes: MoveWishes): void {
    this.#wishes.set(this.#workshop.draft.genre.name, { ...this.wishes, ...changes });
    this.#workshop.tell();
  }

  start(): void {
    const workshop = this.#workshop;
    const { genre } = workshop.draft;
    const [rows, cols] = sizeOf(workshop.draft);
    const { seed = Math.floor(Math.random() * 1e6), ...wishes } = this.wishes;
    const onProgress = (progress: NonNullable<Generation['progress']>): void => {
      if (progress.elapsed - (this.progress?.elapsed ?? 0) < REPORT_MS) return;
      this.progress = progress;
      workshop.tell();
    };
    this.progress = undefined;
    void this.#job.start(
      (signal) => generateEither(genre.name, { ...wishes, rows, cols, seed, signal, onProgress }),
      (outcome) => {
        if (outcome instanceof PuzzleError) return workshop.tell(outcome.message);
        this.lastSeed = seed;
        // The title and the author of any other puzzle are not this one's.
        const { clues, meta } = workshop.draft;
        const keepsMeta = workshop.isBlank || clues === this.#lastClues;
        this.#lastClues = outcome.clues;
        workshop.replace(() => ({ ...draftOf(outcome), meta: keepsMeta ? meta : {} }));
      },
    );
    workshop.tell();
  }

  cancel(): void {
    this.#job.cancel();
  }
}
