import type { Board } from '../model/board.js';
import type { Position, Region } from '../model/coord.js';
import type { Values } from '../model/marks.js';
import { not, type Literal } from '../model/network.js';
import type { Task } from '../solver/work.js';
import { joinLinks, linkTo, linkToClash, type Link } from './links.js';
import type { Clash, Reasoner } from './reasoner.js';

/** A supposition, and the steps by which it runs into a clash. */
export interface Chain {
  supposed: Literal;
  /** A step can itself be a chain, which rules out what it supposes. */
  links: (Link | Chain)[];
  clash: Link;
  /** What it uses that was known before. */
  causes: Literal[];
  /** How much there is to keep in mind. */
  length: number;
  /** The length, counted twice if it only rules out a candidate. */
  cost: number;
}

const EFFORT_PER_SLICE = 1500;
/** Once a chain is in hand, how much longer to look for a shorter one. */
const PATIENCE = 400_000;
/** How long to look for a nested chain before giving up. */
const STAMINA = 60_000_000;

/** A nested chain first looks no more than this many cells from what its supposition has changed. */
const NEARBY = 2;

/** Finds what cannot be, by supposing it. */
export class Chains {
  readonly #reasoner: Reasoner;
  readonly #board: Board;
  readonly #positions: Region;

  /** What a known solution holds cannot be refuted, so it is not tried. */
  readonly #solution?: Values;
  /** The chains that have been found but not used yet, by what they suppose. */
  readonly #leads = new Map<Literal, Chain>();
  /** For each supposition, how many conclusions it led to when last tried. */
  readonly #reach: Int32Array;
  /** For each supposition, how often in a row it has given no nested chain. */
  readonly #letDowns: Int32Array;
  /** The chains behind the facts that a nested chain has gained so far. */
  readonly #lemmas = new Map<Literal, Chain>();
  /** For each statement, the last search in which a harmless supposition led to it. It is then harmless too. */
  readonly #clearedIn: Int32Array;
  #search = 0;
  /** How much was known at the last search of the whole board, and the hardest rank that it used. */
  #lastSweep = '';
  #cursor = 0;
  #nextPause = 0;

  constructor(reasoner: Reasoner, board: Board, positions: Region, solution?: Values) {
    this.#positions = positions;
    this.#board = board;
    this.#reasoner = reasoner;

    this.#solution = solution;
    this.#reach = new Int32Array(2 * reasoner.variables.boardCount);
    this.#clearedIn = this.#reach.slice();
    this.#letDowns = this.#reach.slice();
  }

  /** The shortest chain found, if it is no longer than `limit`. Its steps are of at most this rank. */
  *find(rank: number, limit: number): Task<Chain | undefined> {
    const reasoner = this.#reasoner;
    const leads = [...this.#leads.values()].filter(({ length }) => length <= limit).sort((a, b) => a.cost - b.cost);
    for (const { supposed: literal } of leads) {
      const chain = reasoner.isOpen(literal) ? yield* this.#refute(literal, rank) : undefined;
      this.#leads.delete(literal);
      if (chain && chain.length <= limit) return chain;
      if (chain) this.#leads.set(literal, chain);
    }
    const sweep = `${reasoner.trail.length} ${reasoner.schedule.hardestUpTo(rank)}`;
    if (sweep === this.#lastSweep) return undefined;
    this.#lastSweep = sweep;
    this.#search++;
    const suspects = this.#suspects();
    const first = Math.max(
      0,
      suspects.findIndex((literal) => literal > this.#cursor),
    );
    let best: Chain | undefined;
    for (let tried = 0, deadline = Infinity; tried < suspects.length && reasoner.effort < deadline; tried++) {
      this.#cursor = suspects[(first + tried) % suspects.length];
      const chain = this.#clearedIn[this.#cursor] !== this.#search && (yield* this.#refute(this.#cursor, rank));
      if (!chain) continue;
      this.#leads.set(chain.supposed, chain);
      if (chain.length > limit) continue;
      deadline = Math.min(deadline, reasoner.effort + PATIENCE);
      if (!best || chain.cost < best.cost) best = chain;
    }
    return best;
  }

  /** A chain whose steps may be chains. Suppositions that lead far are the likeliest to fail. */
  *findNested(rank: number): Task<Chain | undefined> {
    const reasoner = this.#reasoner;
    let deadline = reasoner.effort + STAMINA;
    let best: Chain | undefined;
    const promise = (literal: Literal): number => this.#reach[literal] / (1 + this.#letDowns[literal]) ** 2;
    const suspects = this.#suspects().sort((a, b) => promise(b) - promise(a));
    for (const radius of [NEARBY, Infinity]) {
      for (const literal of suspects) {
        if (reasoner.effort > deadline) break;
        reasoner.suppose(literal, rank);
        yield* this.#followDeeply(rank, radius, deadline);
        const chain = this.#conclude(literal);
        this.#lemmas.clear();
        this.#letDowns[literal] = chain ? 0 : this.#letDowns[literal] + 1;
        if (!chain) continue;
        deadline = Math.min(deadline, reasoner.effort + PATIENCE);
        if (!best || chain.cost < best.cost) best = chain;
      }
      if (best) break;
    }
    return best;
  }

  /** The open statements that give a position a value. */
  #open(): Literal[] {
    const reasoner = this.#reasoner;
    const open: Literal[] = [];
    for (const position of this.#positions) {
      for (let value = this.#board.lowest[position]; value <= this.#board.highest[position]; value++) {
        if (reasoner.isOpen(reasoner.is(position, value))) open.push(reasoner.is(position, value));
      }
    }
    return open;
  }

  /** Those near what the supposition has changed, the nearest first. */
  #openWithin(radius: number): Literal[] {
    const board = this.#board;
    const { trail, variables } = this.#reasoner;
    const cellOf = (literal: Literal): Position => {
      const { row, col } = board.coord(variables.positionOf(literal));
      return board.cell(Math.min(row, board.rows - 1), Math.min(col, board.cols - 1));
    };
    const distances = new Map<Position, number>();
    for (const literal of trail.literals.subarray(trail.startOf(1), trail.length)) {
      if (!this.#reasoner.isHelper(literal)) distances.set(cellOf(literal), 0);
    }
    for (const [cell, distance] of distances) {
      if (distance >= radius) break;
      for (const next of board.neighbours(cell)) if (!distances.has(next)) distances.set(next, distance + 1);
    }
    const rings: Literal[][] = [];
    for (const literal of this.#open()) {
      const distance = distances.get(cellOf(literal));
      if (distance !== undefined) (rings[distance] ??= []).push(literal);
    }
    return rings.flat();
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

  /** Follows a supposition, and goes on by ruling out what it can until there is a clash. */
  *#followDeeply(rank: number, radius: number, deadline: number): Task<void> {
    const reasoner = this.#reasoner;
    yield* this.#follow(rank);
    for (let known = -1; known < this.#lemmas.size;) {
      known = this.#lemmas.size;
      this.#search++;
      for (const literal of reasoner.clash ? [] : this.#openWithin(radius)) {
        if (reasoner.clash || reasoner.effort > deadline) return;
        const isUntried = reasoner.isOpen(literal) && this.#clearedIn[literal] !== this.#search;
        const lemma = isUntried && (yield* this.#refute(literal, rank));
        if (!lemma) continue;
        this.#lemmas.set(not(literal), lemma);
        reasoner.accept(not(literal));
        yield* this.#follow(rank);
      }
    }
  }

  *#refute(literal: Literal, rank: number): Task<Chain | undefined> {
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
    const chain = clash && this.#trim(supposed, clash);
    this.#reasoner.retract();
    return chain;
  }

  /** Keeps the steps that the clash rests on. */
  #trim(supposed: Literal, ending: Clash): Chain {
    const reasoner = this.#reasoner;
    const { variables } = reasoner;
    const start = reasoner.timeOf(supposed);
    const clash = linkToClash(reasoner, ending);
    const needed = new Set(clash.causes);
    const steps = new Map<Literal, Link | Chain>();
    for (const literal of needed) {
      if (reasoner.timeOf(literal) <= start) continue;
      const step = this.#lemmas.get(literal) ?? linkTo(reasoner, literal, start);
      steps.set(literal, step);
      for (const cause of step.causes) needed.add(cause);
    }
    const links: Chain['links'] = [];
    let run: Link[] = [];
    const endRun = (): void => void links.push(...joinLinks(reasoner, run, this.#board));
    for (const [, step] of [...steps].sort(([a], [b]) => reasoner.timeOf(a) - reasoner.timeOf(b))) {
      if ('supposed' in step) {
        endRun();
        run = [];
        links.push(step);
      } else run.push(step);
    }
    endRun();
    // A digit that is only imagined is harder to hold than a mark that is either there or not, and a single
    // has to be looked for.
    const isDigit = this.#board.lowest[variables.positionOf(supposed)] > 0;
    const weightOf = ({ origins: [{ constraint, argument }] }: Link): number =>
      !isDigit ? 1 : !constraint || argument === 'only-place' ? 4 : 3;
    const length = links.reduce(
      (sum, link) => sum + ('supposed' in link ? link.length : weightOf(link)),
      isDigit ? 3 : 1,
    );
    const causes = [...needed].filter((cause) => reasoner.timeOf(cause) < start);
    return { supposed, links, clash, causes, length, cost: variables.commits(not(supposed)) ? length : 2 * length };
  }
}
