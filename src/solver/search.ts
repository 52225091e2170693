import type { Values } from '../model/marks.js';
import { not, type Literal } from '../model/network.js';
import { Analysis } from './analysis.js';
import { Branching } from './branching.js';
import type { Engine } from './engine.js';
import { LearntClauses } from './learnt.js';
import { NO_PROBE, Probing } from './probing.js';
import type { Task } from './work.js';

export interface SearchCounts {
  decisions: number;
  conflicts: number;
  restarts: number;
  propagations: number;
}

export const TOO_HARD = Symbol('too hard');

const STEPS_PER_SLICE = 16;
const RUNS_PER_STEP = 8;
const RESTART_UNIT = 100;
const BOLD_RESTARTS = [4, 16, 64, 256];
/** Probing gives up once it has found nothing for this share of the work so far. */
const PROBING_SHARE = 0.5;
/** In restarts. A small board of digits has no far corner to get lost in, so probing seldom pays there. */
const FIRST_PROBING_OF_DIGITS = 16;
/** The first restart comes early once this share of the variables has been jumped over. */
const MOST_JUMPED_OVER = 0.25;

const isPowerOfTwo = (count: number): boolean => (count & (count - 1)) === 0;

/** 1, 1, 2, 1, 1, 2, 4, 1, …: mostly short runs, with ever longer ones among them. */
function luby(index: number): number {
  const power = 1 << (31 - Math.clz32(index + 1));
  return index + 1 === power ? power / 2 : luby(index - power + 1);
}

/** Finds one solution after another, learning a clause from every conflict. */
export class Search {
  readonly #engine: Engine;
  readonly #branching: Branching;
  readonly #analysis: Analysis;
  readonly #learnt: LearntClauses;
  readonly #probing: Probing;
  readonly #effort: number;
  #decisions = 0;
  #conflicts = 0;
  #restarts = 0;
  #nextRestart = RESTART_UNIT;
  /** How many literals were taken back by jumping over levels that had no part in a conflict. */
  #jumpedOver = 0;
  #isAtSolution = false;

  /** It gives up after about `effort` conflicts. */
  constructor(engine: Engine, effort = Infinity) {
    this.#effort = effort;
    this.#engine = engine;
    this.#branching = new Branching(engine);
    this.#probing = new Probing(engine);
    this.#learnt = new LearntClauses(engine);
    this.#analysis = new Analysis(engine, this.#branching.activity, (clause) => this.#learnt.markUsed(clause));
  }

  get counts(): SearchCounts {
    const { propagations } = this.#engine;
    return { decisions: this.#decisions, conflicts: this.#conflicts, restarts: this.#restarts, propagations };
  }

  /** Makes the search try a literal before its opposite, and the sooner the higher its weight, from 0 to 1. */
  prefer(literal: Literal, weight = 0): void {
    this.#branching.prefer(literal, weight);
  }

  /** The next solution that differs on the board from all before it, or undefined when there is none. */
  *next(): Task<Values | undefined | typeof TOO_HARD> {
    if (this.#isAtSolution && !this.#excludeSolution()) return undefined;
    this.#isAtSolution = false;
    for (;;) {
      const outcome = this.#advance();
      if (outcome === 'exhausted') return undefined;
      if (outcome === 'solved') break;
      if (this.#conflicts > this.#effort) return TOO_HARD;
      yield;
    }
    this.#isAtSolution = true;
    return this.#engine.values();
  }

  #advance(): 'solved' | 'exhausted' | 'paused' {
    const engine = this.#engine;
    for (let step = 0; step < STEPS_PER_SLICE; step++) {
      const outcome = engine.propagate(RUNS_PER_STEP);
      if (outcome === 'paused') break;
      if (outcome === 'conflict') {
        if (!this.#learnFromConflict()) return 'exhausted';
      } else if (engine.trail.length === engine.variables.count) return 'solved';
      else if (this.#probing.isActive) this.#probe();
      else if (this.#conflicts >= this.#nextRestart) this.#restart();
      else {
        this.#decisions++;
        engine.decide(this.#branching.choose());
      }
    }
    return 'paused';
  }

  #learnFromConflict(): boolean {
    const { conflict, trail } = this.#engine;
    const analysis = this.#analysis;
    this.#conflicts++;
    let level = 0;
    for (const literal of conflict) level = Math.max(level, trail.levels[literal >> 1]);
    if (level === 0) return false;
    // On a small board of digits, shrinking a clause takes longer than the shorter clause saves.
    analysis.analyse(conflict, level, !this.#branching.isScanning);
    if (this.#restarts === 0 && !this.#branching.isScanning) this.#noteJump(level, analysis.level);
    this.#backtrack(analysis.level);
    this.#learnt.add(analysis.clause, analysis.glue);
    this.#branching.activity.decay();
    return true;
  }

  /** Far jumps show a board of loosely tied parts, which are filled again and again. Probing settles each on its own. */
  #noteJump(from: number, to: number): void {
    const { trail, variables } = this.#engine;
    this.#jumpedOver += trail.startOf(from) - trail.startOf(to + 1);
    if (this.#jumpedOver > MOST_JUMPED_OVER * variables.count) this.#nextRestart = 0;
  }

  /** Probes leave the branching's order and phases as they are. */
  #probe(): void {
    const mark = this.#probing.next();
    if (mark !== NO_PROBE) this.#engine.decide(mark);
    this.#planRestart();
  }

  #planRestart(): void {
    this.#nextRestart = this.#conflicts + RESTART_UNIT * luby(this.#restarts);
  }

  #restart(): void {
    this.#backtrack(0);
    this.#restarts++;
    this.#planRestart();
    const firstProbing = this.#branching.isScanning ? FIRST_PROBING_OF_DIGITS : 1;
    if (this.#restarts >= firstProbing && isPowerOfTwo(this.#restarts)) {
      this.#probing.resume(PROBING_SHARE * this.#engine.propagations);
    }
    if (BOLD_RESTARTS.includes(this.#restarts)) this.#branching.turnBold();
    if (this.#learnt.isCrowded) this.#learnt.forget();
  }

  #backtrack(level: number): void {
    this.#branching.release(level);
    this.#engine.backtrack(level);
  }

  /** Rules out the marks that stand, whatever the helper variables say. Returns false if that leaves nothing. */
  #excludeSolution(): boolean {
    const { trail, variables } = this.#engine;
    const isMark = (literal: Literal): boolean => literal >> 1 < variables.boardCount;
    const decisions = Array.from({ length: trail.level }, (_, level) => trail.literals[trail.startOf(level + 1)]);
    const marks = decisions.every(isMark)
      ? decisions
      : [...trail.literals.subarray(trail.startOf(1), trail.length)].filter((l) => isMark(l) && variables.commits(l));
    if (marks.length === 0) return false;
    const clause = marks.reverse().map(not);
    const [latest, second] = clause.slice(0, 2).map((literal) => trail.levels[literal >> 1]);
    if (latest === second) {
      this.#backtrack(latest - 1);
      this.#learnt.addOpen(clause);
    } else {
      this.#backtrack(second ?? 0);
      this.#learnt.add(clause, 0);
    }
    return true;
  }
}
