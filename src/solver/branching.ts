import type { Position } from '../model/coord.js';
import { not, type Literal } from '../model/network.js';
import { Activity } from './activity.js';
import type { Engine } from './engine.js';
import { positionScan } from './position-scan.js';
import { NO_POSITION } from './variables.js';

const MOST_SCANNED = 256;

function countBits(mask: number): number {
  return mask && 1 + countBits(mask & (mask - 1));
}

/** Picks what to try next: where the recent conflicts were, and at first the positions with the fewest candidates. */
export class Branching {
  readonly activity: Activity;
  readonly #engine: Engine;
  /** For each variable, the literal that was true last, or 0. Trying it again keeps solved parts of the board. */
  readonly #phases: Int32Array;
  #isStarted = false;
  #isGuided = false;
  /** Takes over where the open positions all have many values, and are few enough to look at for every decision. */
  #scan?: () => Literal;

  constructor(engine: Engine) {
    this.#engine = engine;
    this.activity = new Activity(engine.variables.count);
    this.#phases = new Int32Array(engine.variables.count);
  }

  get isScanning(): boolean {
    return !!this.#scan;
  }

  prefer(literal: Literal, weight: number): void {
    this.#isGuided = true;
    this.#phases[literal >> 1] = literal;
    this.activity.bump(literal >> 1, weight);
  }

  /** An open literal. There must be one. */
  choose(): Literal {
    const { activity } = this;
    const { truth } = this.#engine.trail;
    if (!this.#isStarted) this.#start();
    if (this.#scan) return this.#scan();
    while (truth[2 * activity.heap[0]] !== 0) activity.pop();
    const variable = activity.heap[0];
    // Giving a position one of many values says far more than taking one away.
    return this.#isOneOfMany(variable) ? 2 * variable : this.#phases[variable] || not(2 * variable);
  }

  /** Tries marks before blanks from now on. On a very open board, one blank after another runs into a dead end. */
  turnBold(): void {
    const { boardCount } = this.#engine.variables;
    for (let variable = 1; variable < boardCount; variable++) this.#phases[variable] = 2 * variable;
  }

  /** Call it before the levels above `level` are taken back. */
  release(level: number): void {
    if (this.#scan) return;
    const { trail } = this.#engine;
    for (let time = trail.startOf(level + 1); time < trail.length; time++) {
      const literal = trail.literals[time];
      this.#phases[literal >> 1] = literal;
      this.activity.insert(literal >> 1);
    }
  }

  /** Waits for the first decision, so that all that the clues force at once stays out of the heap. */
  #start(): void {
    const { trail, variables } = this.#engine;
    this.#isStarted = true;
    const { board } = this.#engine.encoding;
    const open = board.floor().filter((position) => countBits(trail.candidates(position)) !== 1);
    const isScannable = (at: Position): boolean =>
      board.highest[at] - board.lowest[at] > 1 && trail.candidates(at) !== 0;
    if (!this.#isGuided && open.length <= MOST_SCANNED && open.every(isScannable)) {
      this.#scan = positionScan(this.#engine, open, this.activity.scores);
    }
    for (let variable = 1; variable < variables.count; variable++) {
      if (trail.truth[2 * variable] !== 0) continue;
      if (variable < variables.boardCount) this.activity.bump(variable, this.#tightness(variable));
      if (!this.#scan) this.activity.insert(variable);
    }
  }

  #isOneOfMany(variable: number): boolean {
    const { variables } = this.#engine;
    return variables.positionOf(2 * variable) !== NO_POSITION && !variables.commits(not(2 * variable));
  }

  #tightness(variable: number): number {
    const { trail, variables } = this.#engine;
    const position = variables.positionOf(2 * variable);
    const choices = position === NO_POSITION ? 2 : countBits(trail.candidates(position)) || 32;
    return 1 / (choices * choices);
  }
}
