import type { Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import type { Task } from '../../../solver/work.js';
import { ChainMaker, type Chain } from '../chains/chain.js';
import type { Context } from '../family.js';
import { positionsAround } from './notation.js';
import { Trial } from './trial.js';

/** A picture is small, so a proof that takes more stages than this is not the picture's. */
const MOST_STAGES = 12;

/** Proves what a picture claims, so that a wrong picture can do no harm. */
export class Prover {
  readonly #context: Context;
  readonly #trial: Trial;
  readonly #maker: ChainMaker;
  /** The open statements in and around the picture. */
  #nearby: Literal[] = [];
  #rank = 0;

  constructor(context: Context) {
    this.#context = context;
    this.#trial = new Trial(context.reasoner);
    this.#maker = new ChainMaker(context.reasoner, context.puzzle.board, context.positions);
  }

  /** A chain against the opposite of each claim that can be proved. Those that need no inner chain come first. */
  *prove(claims: readonly Literal[], picture: Region, rank: number): Task<Chain[]> {
    const { puzzle, reasoner } = this.#context;
    const around = [...new Set(picture.flatMap((position) => positionsAround(puzzle.board, position, 1)))];
    this.#nearby = around.flatMap((position) => reasoner.choicesAt(position)).filter((one) => reasoner.isOpen(one));
    this.#rank = rank;
    const proofs = new Map<Literal, Chain>();
    for (const mayNest of [false, true]) {
      for (const claim of claims.filter((one) => !proofs.has(one))) {
        const given = [...proofs.keys(), not(claim)];
        const proof = mayNest ? yield* this.#refuteByCases(given) : this.#refute(given, not(claim));
        if (proof) proofs.set(claim, proof);
        yield;
      }
    }
    return [...proofs.values()];
  }

  /** The last of the given literals is the supposition. */
  *#refuteByCases(given: Literal[]): Task<Chain | undefined> {
    const supposed = given[given.length - 1];
    const direct = this.#refute(given, supposed);
    if (direct) return direct;
    for (const guess of this.#nearby) {
      if (given.includes(guess) || given.includes(not(guess))) continue;
      const lemma = this.#refute([...given, guess], guess);
      const proof = lemma && this.#refute([...given, not(guess)], supposed, new Map([[not(guess), lemma]]));
      if (proof) return proof;
      yield;
    }
    return undefined;
  }

  #refute(given: Literal[], supposed: Literal, lemmas?: Map<Literal, Chain>): Chain | undefined {
    const { reasoner } = this.#context;
    const trial = this.#trial;
    trial.begin(given, this.#rank);
    trial.recall(this.#nearby);
    for (let stage = 0; stage < MOST_STAGES && !reasoner.clash && trial.stage(() => true);) stage++;
    const chain = reasoner.clash && this.#maker.trim(supposed, reasoner.clash, lemmas);
    trial.end();
    return chain;
  }
}
