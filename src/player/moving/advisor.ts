import type { Mechanics } from '../../model/mechanics.js';
import type { Puzzle } from '../../model/puzzle.js';
import { plan } from '../../moves/plan.js';
import type { MoveGame } from './game.js';

/** The way on, or else how many of the moves made can stay, if either has been found. */
export interface Outlook {
  moves?: readonly string[];
  kept?: number;
  /** There is certainly no way on from the present position. */
  isProved?: boolean;
}

const PLAN_MS = 10_000;
/** For each earlier position that is tried. */
const PROBE_MS = 3000;

/** Plans for hints. It remembers its plans, so that hints that are followed lead to the end without more waiting. */
export class Advisor {
  readonly #puzzle: Puzzle;
  readonly #game: MoveGame;
  readonly #known = new Map<string, { moves: readonly string[]; made: number }>();

  constructor(puzzle: Puzzle, game: MoveGame) {
    this.#puzzle = puzzle;
    this.#game = game;
  }

  /** The signal must abort when the game changes. */
  async outlook(signal: AbortSignal): Promise<Outlook> {
    const { moves: made } = this.#game;
    const now = await this.#planAfter(made, PLAN_MS, signal);
    if (typeof now !== 'string') return { moves: now };
    // A position that is lost stays lost, so the last good one can be found by halving.
    let [good, lost] = [this.#game.placements.findLastIndex((placement) => this.#known.has(String(placement))), made];
    while (lost - good > 1) {
      const middle = Math.floor((good + lost) / 2);
      if (typeof (await this.#planAfter(middle, PROBE_MS, signal)) === 'string') lost = middle;
      else good = middle;
    }
    return { kept: good < 0 ? undefined : good, isProved: now === 'unsolvable' };
  }

  async #planAfter(count: number, timeBudget: number, signal: AbortSignal): Promise<readonly string[] | string> {
    const mechanics = this.#puzzle.mechanics as Mechanics;
    let placement = this.#game.placements[count];
    const known = this.#known.get(String(placement));
    if (known) return known.moves.slice(known.made);
    const { status, moves } = await plan(this.#puzzle, { from: this.#game.line.slice(0, count), timeBudget, signal });
    moves.forEach((move, made) => {
      this.#known.set(String(placement), { moves, made });
      placement = mechanics.apply(placement, move) ?? placement;
    });
    return status === 'solved' ? moves : status;
  }
}
