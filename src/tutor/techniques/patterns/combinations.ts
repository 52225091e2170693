import type { Constraint } from '../../../model/constraint.js';
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import type { Case, Combination } from '../../../model/pattern.js';
import { listOf, say, t, type Text } from '../../../model/phrase.js';
import type { Task } from '../../../solver/work.js';
import { ChainMaker, type Chain } from '../chains/chain.js';
import { findingOf } from '../chains/index.js';
import type { Finding } from '../deduction.js';
import type { Context } from '../family.js';
import { stageRulesOf, stagesOf, type StageRules, type StageUse } from './stages.js';
import { Trial } from './trial.js';

const EFFORT_PER_SLICE = 1000;
/** How far apart, in cells, two places may be and still be seen in one look. */
const SIGHT = 5;
/** People weigh a place's candidates one by one only when few are left. */
const MOST_CANDIDATES = 4;

/** A combination with the rules of each of its stages. The last is the rule that breaks. */
interface Recipe {
  pattern: Combination;
  stages: StageRules[];
}

/** A supposition that fails just as a combination says. */
interface Refutation {
  chain: Chain;
  uses: StageUse[];
  broken: Constraint;
}

const constraintsIn = (uses: readonly StageUse[]): Constraint[] => uses.flatMap(({ constraints }) => [...constraints]);

/** Finds the marks that some combinations of rules rule out. */
export class Combinations {
  readonly #recipes: Recipe[];
  readonly #context: Context;
  readonly #trial: Trial;
  readonly #maker: ChainMaker;
  /** The search goes on from where the last one ended. */
  #cursor = 0;
  #nextPause = 0;

  constructor(patterns: readonly Combination[], context: Context) {
    this.#recipes = patterns.map((pattern) => ({
      pattern,
      stages: [...pattern.stages, pattern.breaks].map(stageRulesOf),
    }));
    this.#context = context;
    this.#trial = new Trial(context.reasoner);
    this.#maker = new ChainMaker(context.reasoner, context.puzzle.board, context.positions);
  }

  *find(rank: number): Task<Finding | undefined> {
    const { positions } = this.#context;
    for (let left = this.#recipes.length > 0 ? positions.length : 0; left > 0; left--) {
      const position = positions[this.#cursor];
      for (const supposed of this.#suspectsAt(position)) {
        for (const recipe of this.#recipes) {
          const first = this.#refute(supposed, recipe, rank);
          if (first) return this.#findingOf(recipe.pattern, yield* this.#allLike(first, recipe, rank));
          if (this.#isTimeToPause()) yield;
        }
      }
      this.#cursor = (this.#cursor + 1) % positions.length;
    }
    return undefined;
  }

  #isTimeToPause(): boolean {
    const { reasoner } = this.#context;
    if (++reasoner.effort < this.#nextPause) return false;
    this.#nextPause = reasoner.effort + EFFORT_PER_SLICE;
    return true;
  }

  /** What a known solution holds cannot be refuted, so it is not tried. */
  #suspectsAt(position: Position): Literal[] {
    const { reasoner, solution } = this.#context;
    const isWrong = (literal: Literal): boolean => reasoner.variables.valueOf(literal) !== solution?.[position];
    const open = reasoner.choicesAt(position).filter((literal) => reasoner.isOpen(literal));
    return open.length > MOST_CANDIDATES ? [] : open.filter(isWrong);
  }

  #refute(supposed: Literal, { pattern, stages }: Recipe, rank: number): Refutation | undefined {
    if (!this.#isSupposedBy(pattern, supposed)) return undefined;
    const { reasoner } = this.#context;
    this.#trial.begin([supposed], rank);
    const starts = this.#runStages(stages);
    const { clash } = reasoner;
    // A rule that serves in the last two stages may break in the first of them.
    const uses = clash && starts.length >= stages.length - 1 ? stagesOf(reasoner, clash, starts, stages) : undefined;
    let refutation: Refutation | undefined;
    if (clash && uses && new Set(constraintsIn(uses)).size <= (pattern.most ?? Infinity)) {
      const [broken] = uses[uses.length - 1].constraints;
      refutation = { chain: this.#maker.trim(supposed, clash), uses, broken };
    }
    this.#trial.end();
    return refutation;
  }

  #isSupposedBy({ suppose, on }: Combination, literal: Literal): boolean {
    const { puzzle, reasoner } = this.#context;
    if (suppose !== undefined && suppose !== reasoner.variables.valueOf(literal)) return false;
    return !on || (on === 'cells') === (puzzle.board.layerOf(reasoner.variables.positionOf(literal)) === 'cells');
  }

  /** Runs the stages until one clashes or finds nothing, and returns the time at which each began. */
  #runStages(stages: readonly StageRules[]): number[] {
    const { reasoner } = this.#context;
    const starts: number[] = [];
    for (const { allows, steps } of stages) {
      if (reasoner.clash || starts.at(-1) === reasoner.trail.length) break;
      starts.push(reasoner.trail.length);
      for (let step = 0; step < steps && this.#trial.stage(allows);) step++;
    }
    return starts;
  }

  /** The refutations nearby that break the same rule and are told in the same words, as they are one step. */
  *#allLike(first: Refutation, recipe: Recipe, rank: number): Task<Refutation[]> {
    const { puzzle, positions, reasoner } = this.#context;
    const wordsOf = (one: Refutation): string => say(recipe.pattern.objection({ ...this.#caseOf([one]), place: '' }));
    const value = reasoner.variables.valueOf(first.chain.supposed);
    const [x, y] = puzzle.board.centre(this.#placeOf(first));
    const all = [first];
    for (const position of positions) {
      const [otherX, otherY] = puzzle.board.centre(position);
      if (Math.max(Math.abs(x - otherX), Math.abs(y - otherY)) > SIGHT) continue;
      const supposed = reasoner.is(position, value);
      if (supposed === first.chain.supposed || !this.#suspectsAt(position).includes(supposed)) continue;
      const other = this.#refute(supposed, recipe, rank);
      if (other?.broken === first.broken && wordsOf(other) === wordsOf(first)) all.push(other);
      if (this.#isTimeToPause()) yield;
    }
    return all;
  }

  #placeOf({ chain }: Refutation): Position {
    return this.#context.reasoner.variables.positionOf(chain.supposed);
  }

  #caseOf(refutations: Refutation[]): Case {
    const { words, reasoner } = this.#context;
    const [{ chain, uses, broken }] = refutations;
    const places: Region = refutations.map((one) => this.#placeOf(one));
    const namesOf = ({ constraints }: StageUse): Text => {
      const names = [...constraints].map((constraint) => constraint.wording().name);
      return listOf([...new Map(names.map((name) => [say(name), name])).values()]);
    };
    return {
      place: words.places(places, 'or'),
      value: words.valueAt(places[0], reasoner.variables.valueOf(chain.supposed)),
      stages: uses.map((use) => ({ names: namesOf(use), places: use.marks.length > 0 ? words.places(use.marks) : '' })),
      broken: broken.wording().name,
      about: words.places(broken.about === undefined ? broken.region.slice(0, SIGHT) : [broken.about]),
    };
  }

  #findingOf(pattern: Combination, refutations: Refutation[]): Finding {
    const proofs = refutations.map(({ chain }) => findingOf(chain, this.#context));
    const effects = refutations.map(({ chain }) => not(chain.supposed));
    const clues = refutations.flatMap(({ uses }) => constraintsIn(uses));
    return {
      name: pattern.name,
      effects,
      causes: [...new Set(proofs.flatMap(({ causes }) => causes))],
      area: [...proofs.flatMap(({ area }) => area), ...clues.flatMap(({ about }) => about ?? [])],
      tell: () => [pattern.objection(this.#caseOf(refutations)), t`so ${this.#context.words.conclusions(effects)}.`],
      parts: () => proofs.flatMap((proof) => proof.parts?.() ?? []),
    };
  }
}
