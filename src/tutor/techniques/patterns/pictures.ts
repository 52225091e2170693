import type { Position } from '../../../model/coord.js';
import { FALSE, TRUE, not, type Literal } from '../../../model/network.js';
import { t } from '../../../model/phrase.js';
import type { Task } from '../../../solver/work.js';
import type { Layout, Picture, Spot } from '../../pattern.js';
import type { Chain } from '../chains/chain.js';
import type { Finding } from '../deduction.js';
import type { Context } from '../family.js';
import { NOTHING, type Place } from './notation.js';
import { Placings, type Placing } from './placings.js';
import { Prover } from './prover.js';

const LOOKS_PER_SLICE = 2048;

/** Finds the pictures that the board shows. */
export class Pictures {
  readonly #patterns: readonly Picture[];
  readonly #context: Context;
  readonly #prover: Prover;
  /** For each picture, where it may yet apply. */
  readonly #hopes = new Map<Picture, Set<Placing>>();
  #placings?: Placings;

  constructor(patterns: readonly Picture[], context: Context) {
    this.#patterns = patterns;
    this.#context = context;
    this.#prover = new Prover(context);
  }

  *find(rank: number): Task<Finding | undefined> {
    const { reasoner } = this.#context;
    let looks = 0;
    for (const pattern of this.#patterns) {
      const hopes = this.#hopes.get(pattern) ?? new Set(yield* this.#board.allOf(pattern));
      this.#hopes.set(pattern, hopes);
      for (const placing of hopes) {
        if (++looks % LOOKS_PER_SLICE === 0) yield;
        const state = this.#stateOf(placing);
        if (state === 'waiting') continue;
        hopes.delete(placing);
        if (state === 'spent') continue;
        const claims = this.#literalsOf(placing, true).filter((claim) => reasoner.isOpen(claim));
        const proofs = yield* this.#prover.prove(claims, this.#positionsOf(placing, placing.places), rank);
        if (proofs.length > 0) return this.#findingOf(pattern, placing, proofs);
      }
    }
    return undefined;
  }

  get #board(): Placings {
    return (this.#placings ??= new Placings(this.#context.puzzle.board, this.#context.clues as Layout));
  }

  /** A placing is spent once the marks differ from it, or it has nothing left to conclude. */
  #stateOf(placing: Placing): 'spent' | 'waiting' | 'ready' {
    const { reasoner } = this.#context;
    let [isWaiting, hasNews] = [false, false];
    for (const place of placing.places) {
      const literal = this.#literalAt(place, placing);
      if (reasoner.isFalse(literal)) return 'spent';
      if (place.isConcluded) hasNews ||= reasoner.isOpen(literal);
      else isWaiting ||= reasoner.isOpen(literal);
    }
    if (!hasNews) return 'spent';
    return isWaiting ? 'waiting' : 'ready';
  }

  #literalAt(place: Place, placing: Placing): Literal {
    if (place.value === undefined) return TRUE;
    const position = this.#board.positionOf(place, placing);
    if (position === undefined) return place.character === NOTHING ? TRUE : FALSE;
    return this.#context.reasoner.is(position, place.value);
  }

  #literalsOf(placing: Placing, areConcluded: boolean): Literal[] {
    const places = placing.places.filter(({ isConcluded }) => isConcluded === areConcluded);
    return places.map((place) => this.#literalAt(place, placing)).filter((literal) => literal !== TRUE);
  }

  #positionsOf(placing: Placing, places: readonly Place[]): Position[] {
    return places.flatMap((place) => this.#board.positionOf(place, placing) ?? []);
  }

  #findingOf(pattern: Picture, placing: Placing, proofs: Chain[]): Finding {
    const { reasoner, words, chainTeller } = this.#context;
    const time = reasoner.trail.length;
    const effects = proofs.map(({ supposed }) => not(supposed));
    const given = placing.places.filter(({ isConcluded }) => !isConcluded);
    const showing = (character: string): Position[] =>
      this.#positionsOf(
        placing,
        given.filter((place) => place.character === character),
      );
    const spot: Spot = {
      at: (character, nth) => words.places(nth === undefined ? showing(character) : [showing(character)[nth]]),
      clue: (character) => this.#board.clueAt(showing(character)[0]),
    };
    return {
      name: pattern.name,
      effects,
      causes: this.#literalsOf(placing, false),
      area: this.#positionsOf(
        placing,
        given.filter(({ character }) => character !== NOTHING),
      ),
      tell: () => [pattern.reason(spot), t`so ${words.conclusions(effects)}.`],
      // The effects are accepted in this order, and each proof may build on those before it.
      parts: () => proofs.flatMap((proof, index) => chainTeller.parts(proof, time + index)),
    };
  }
}
