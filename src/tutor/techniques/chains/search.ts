import type { Board } from '../../../model/board.js';
import type { Point, Region } from '../../../model/coord.js';
import type { Values } from '../../../model/marks.js';
import { not, type Literal } from '../../../model/network.js';
import type { Task } from '../../../solver/work.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import { ChainMaker, type Chain } from './chain.js';

const EFFORT_PER_SLICE = 1500;
/** Once a chain is in hand, how much longer to look for a shorter one. */
const PATIENCE = 400_000;
/** How long to look for a nested chain before giving up. */
const STAMINA = 60_000_000;

/** Finds what cannot be, by supposing it. */
export class Chains {
  readonly #reasoner: Reasoner;
  readonly #board: Board;
  readonly #positions: Region;
  readonly #maker: ChainMaker;
  /** What a known solution holds cannot be refuted, so it is not tried. */
  readonly #solution?: Values;
  /** The chains that have been found but not used yet, by what they suppose. */
  readonly #leads = new Map<Literal, Chain>();
  /** For each supposition, how many conclusions it led to when last tried. */
  readonly #reach: Int32Array;
  /** For each supposition, how often it has given no nested chain. */
  readonly #letDowns: Int32Array;
  /** The chains behind the facts that a nested chain has gained so far. */
  readonly #lemmas = new Map<Literal, Chain>();
  /** For each statement, the last search in which a harmless supposition led to it. It is then harmless too. */
  readonly #clearedIn: Int32Array;
  #search = 0;
  #deadline = 0;
  #cursor = 0;
  #nextPause = 0;

  constructor(reasoner: Reasoner, board: Board, positions: Region, solution?: Values) {
    this.#positions = positions;
    this.#maker = new ChainMaker(reasoner, board, positions);
    this.#board = board;
    this.#reasoner = reasoner;
    this.#solution = solution;
    this.#reach = new Int32Array(2 * reasoner.variables.boardCount);
    this.#clearedIn = this.#reach.slice();
    this.#letDowns = this.#reach.slice();
  }

  /** The shortest chain found, if it is no longer than `limit`. Its steps are of at most this rank. */
  *find(rank: number, limit: number): Task<Chain | undefined> {
    if (limit < this.#maker.weight) return undefined;
    this.#search++;
    const leads = [...this.#leads.values()].filter(({ length }) => length <= limit).sort((a, b) => a.cost - b.cost);
    for (const { supposed: literal } of leads) {
      const chain = yield* this.#try(literal, rank);
      this.#leads.delete(literal);
      if (chain && chain.length <= limit) return chain;
      if (chain) this.#leads.set(literal, chain);
    }
    // The search goes on from where the last one ended, so that no part of a large board is tried again and again.
    const suspects = this.#suspects();
    const later = suspects.splice(suspects.findIndex((literal) => literal > this.#cursor));
    return yield* this.#shortest([...later, ...suspects], limit, Infinity, (literal) =>
      this.#tryAndNote(literal, rank),
    );
  }

  /** A chain whose steps may be chains. Suppositions that lead far are the likeliest to fail. */
  findNested(rank: number): Task<Chain | undefined> {
    const suspects = this.#suspects().sort((a, b) => this.#promise(b) - this.#promise(a));
    return this.#shortest(suspects, Infinity, STAMINA, (literal) => this.#tryDeeply(literal, rank));
  }

  *#shortest(
    suspects: Literal[],
    limit: number,
    stamina: number,
    attempt: (literal: Literal) => Task<Chain | undefined>,
  ): Task<Chain | undefined> {
    const reasoner = this.#reasoner;
    let best: Chain | undefined;
    this.#deadline = reasoner.effort + stamina;
    for (const literal of suspects) {
      if (reasoner.effort > this.#deadline) break;
      this.#cursor = literal;
      const chain = yield* attempt(literal);
      if (!chain || chain.length > limit) continue;
      this.#deadline = Math.min(this.#deadline, reasoner.effort + PATIENCE);
      if (!best || chain.cost < best.cost) best = chain;
    }
    return best;
  }

  #promise(literal: Literal): number {
    return this.#reach[literal] / (1 + this.#letDowns[literal]) ** 2;
  }

  /** The open statements that give a position a value. */
  #open(): Literal[] {
    return this.#positions.flatMap((position) =>
      this.#reasoner.choicesAt(position).filter((literal) => this.#reasoner.isOpen(literal)),
    );
  }

  /** The same, by their distance from another. */
  #openAround(middle: Literal): Literal[] {
    const centreOf = (literal: Literal): Point => this.#board.centre(this.#reasoner.variables.positionOf(literal));
    const [x, y] = centreOf(middle);
    return this.#open()
      .map((literal) => ({ literal, distance: Math.hypot(centreOf(literal)[0] - x, centreOf(literal)[1] - y) }))
      .sort((a, b) => a.distance - b.distance)
      .map(({ literal }) => literal);
  }

  #suspects(): Literal[] {
    const { variables } = this.#reasoner;
    const isRight = (literal: Literal): boolean =>
      this.#solution?.[variables.positionOf(literal)] === variables.valueOf(literal);
    return [...new Set(this.#open().map((literal) => (isRight(literal) ? not(literal) : literal)))];
  }

  *#follow(rank: number): Task<void> {
    const reasoner = this.#reasoner;
    do {
      if (reasoner.effort < this.#nextPause) continue;
      this.#nextPause = reasoner.effort + EFFORT_PER_SLICE;
      yield;
    } while (reasoner.advance(rank));
  }

  /** Follows a supposition, and goes on by ruling out what it can, the nearest first, until there is a clash. */
  *#tryDeeply(supposed: Literal, rank: number): Task<Chain | undefined> {
    const reasoner = this.#reasoner;
    reasoner.suppose(supposed, rank);
    yield* this.#follow(rank);
    const nearestFirst = this.#openAround(supposed);
    for (let known = -1; known < this.#lemmas.size;) {
      known = this.#lemmas.size;
      this.#search++;
      for (const literal of nearestFirst) {
        if (reasoner.clash || reasoner.effort > this.#deadline) break;
        const lemma = yield* this.#try(literal, rank);
        if (!lemma) continue;
        this.#lemmas.set(not(literal), lemma);
        reasoner.accept(not(literal));
        yield* this.#follow(rank);
      }
    }
    const chain = this.#conclude(supposed);
    this.#lemmas.clear();
    if (!chain) this.#letDowns[supposed]++;
    return chain;
  }

  /** Keeps the chain as a lead, as a shorter one may be used first. */
  *#tryAndNote(literal: Literal, rank: number): Task<Chain | undefined> {
    const chain = yield* this.#try(literal, rank);
    if (chain) this.#leads.set(literal, chain);
    return chain;
  }

  *#try(literal: Literal, rank: number): Task<Chain | undefined> {
    if (!this.#reasoner.isOpen(literal) || this.#clearedIn[literal] === this.#search) return undefined;
    const { trail } = this.#reasoner;
    const start = trail.length;
    this.#reasoner.suppose(literal, rank);
    yield* this.#follow(rank);
    if (trail.level === 1) this.#reach[literal] = trail.length - start;
    for (let time = start; time < trail.length && !this.#reasoner.clash; time++) {
      if (trail.literals[time] < this.#clearedIn.length) this.#clearedIn[trail.literals[time]] = this.#search;
    }
    return this.#conclude(literal);
  }

  /** Retracts a supposition. If it has clashed, returns the chain. */
  #conclude(supposed: Literal): Chain | undefined {
    const { clash } = this.#reasoner;
    const chain = clash && this.#maker.trim(supposed, clash, this.#lemmas);
    this.#reasoner.retract();
    return chain;
  }
}
