/** The reasons for which a clock stands still. */
export type Halt = 'unstarted' | 'paused' | 'away' | 'solved';

/** Counts solving time. It runs whenever nothing halts it, and needs no timer of its own. */
export class Clock {
  readonly #halts = new Set<Halt>(['unstarted']);
  #banked = 0;
  #since = 0;

  get running(): boolean {
    return this.#halts.size === 0;
  }

  /** In whole milliseconds. */
  get elapsed(): number {
    return Math.round(this.#banked + (this.running ? performance.now() - this.#since : 0));
  }

  set elapsed(elapsed: number) {
    this.#banked = elapsed;
    this.#since = performance.now();
  }

  isHalted(reason: Halt): boolean {
    return this.#halts.has(reason);
  }

  halt(reason: Halt, halted = true): void {
    const { elapsed } = this;
    if (halted) this.#halts.add(reason);
    else this.#halts.delete(reason);
    this.elapsed = elapsed;
  }
}

/** "4:07", or "1:04:07". */
export function formatTime(elapsed: number): string {
  const seconds = Math.floor(elapsed / 1000);
  const [hours, minutes] = [Math.floor(seconds / 3600), Math.floor(seconds / 60) % 60];
  const twoDigits = (amount: number): string => String(amount).padStart(2, '0');
  return `${hours ? `${hours}:${twoDigits(minutes)}` : minutes}:${twoDigits(seconds % 60)}`;
}
