import type { Constraint } from '../../../model/constraint.js';
import type { Position, Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { listOf, say, t } from '../../../model/phrase.js';
import type { Task } from '../../../solver/work.js';
import type { Case, Combination, Stage } from '../../pattern.js';
import { ChainMaker, type Chain } from '../chains/chain.js';
import { findingOf } from '../chains/index.js';
import type { Finding } from '../deduction.js';
import type { Context } from '../family.js';
import { stageRulesOf, stagesOf, type StageRules, type StageUse } from './stages.js';
import { traceBack } from '../reasoning/links.js';
import { siblingsOf, suspectsAt } from './suspects.js';
import { Trial } from './trial.js';

const EFFORT_PER_SLICE = 1000;
/** Following a supposition further than this costs more than trying each plan. */
const EFFORT_TO_CLEAR = 3000;

/** A combination with the rules of each of its stages. The last is the rule that breaks. */
interface Plan {
  pattern: Combination;
  stages: StageRules[];
}

/** A supposition that fails just as a combination says. */
interface Refutation {
  chain: Chain;
  uses: StageUse[];
  /** The constraint that cannot be met, or the place that has no candidate left. */
  broken: Constraint | Position;
}

const constraintsIn = (uses: readonly StageUse[]): Constraint[] => uses.flatMap(({ constraints }) => [...constraints]);

/** Finds the marks that some combinations of rules rule out. */
export class Combinations {
  readonly #plans: Plan[];
  readonly #context: Context;
  readonly #trial: Trial;
  readonly #maker: ChainMaker;
  /** The search goes on from where the last one ended. */
  #cursor = 0;
  #nextPause = 0;

  constructor(patterns: readonly Combination[], context: Context) {
    this.#plans = patterns.map((pattern) => ({
      pattern,
      stages: [...pattern.stages, pattern.breaks].map(stageRulesOf),
    }));
    this.#context = context;
    this.#trial = new Trial(context.reasoner);
    this.#maker = new ChainMaker(context.reasoner, context.puzzle.board, context.positions);
  }

  *find(rank: number): Task<Finding | undefined> {
    const { positions } = this.#context;
    for (let left = this.#plans.length > 0 ? positions.length : 0; left > 0; left--) {
      const position = positions[this.#cursor];
      for (const supposed of suspectsAt(position, this.#context)) {
        if (this.#isTimeToPause()) yield;
        for (const plan of this.#mayFail(supposed, rank) ? this.#plans : []) {
          const first = this.#refute(supposed, plan, rank);
          if (first) return this.#findingOf(plan.pattern, yield* this.#allLike(first, plan, rank));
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

  #isBeforeRules(rank: number): boolean {
    return rank < this.#context.reasoner.schedule.ranking.rankOfTechnique('direct');
  }

  /** Most suppositions hold up even against all the rules at once, and then no single plan need be tried. */
  #mayFail(supposed: Literal, rank: number): boolean {
    if (!this.#plans.some(({ pattern }) => this.#isSupposedBy(pattern, supposed))) return false;
    const { reasoner } = this.#context;
    // Before the rules have had their turn, the reasoner cannot follow them.
    if (this.#isBeforeRules(rank)) return true;
    const limit = reasoner.effort + EFFORT_TO_CLEAR;
    reasoner.suppose(supposed, rank);
    while (reasoner.effort < limit && reasoner.advance(rank));
    const mayFail = !!reasoner.clash || reasoner.effort >= limit;
    reasoner.retract();
    return mayFail;
  }

  #refute(supposed: Literal, { pattern, stages }: Plan, rank: number): Refutation | undefined {
    if (!this.#isSupposedBy(pattern, supposed)) return undefined;
    const { reasoner } = this.#context;
    this.#trial.begin([supposed], rank);
    const starts = this.#runStages(stages);
    const { clash } = reasoner;
    // A rule that serves in the last two stages may break in the first of them.
    const uses = clash && starts.length >= stages.length - 1 ? stagesOf(reasoner, clash, starts, stages) : undefined;
    let refutation: Refutation | undefined;
    if (clash && uses && new Set(constraintsIn(uses)).size <= (pattern.most ?? Infinity)) {
      const chain = this.#maker.trim(supposed, clash);
      const [broken = reasoner.variables.positionOf(chain.clash.subject ?? supposed)] =
        uses[uses.length - 1].constraints;
      // Before the rules have had their turn, what rests on a mark may be no more than one of them finds by itself.
      if (chain.causes.length === 0 || !this.#isBeforeRules(rank)) refutation = { chain, uses, broken };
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

  /** The refutations that break the same rule and are told in the same words, as they are one step. */
  *#allLike(first: Refutation, plan: Plan, rank: number): Task<Refutation[]> {
    const { objection } = plan.pattern;
    const wordsOf = (one: Refutation): string => say(objection({ ...this.#caseOf([one]), place: '', value: '' }));
    const all = [first];
    for (const supposed of siblingsOf(first.chain.supposed, this.#context)) {
      const other = supposed === first.chain.supposed ? undefined : this.#refute(supposed, plan, rank);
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
    const [{ uses, broken }] = refutations;
    const places: Region = [...new Set(refutations.map((one) => this.#placeOf(one)))];
    const values = new Set(refutations.map(({ chain }) => reasoner.variables.valueOf(chain.supposed)));
    return {
      place: words.places(places, 'or'),
      value: listOf(
        [...values].map((value) => words.valueAt(places[0], value)),
        'or',
      ),
      stages: uses.map((use) => this.#stageOf(use)),
      reasons: new Set(uses.flatMap(({ reasons }) => reasons)),
      ...this.#namesOf(broken),
    };
  }

  #namesOf(broken: Refutation['broken']): Pick<Case, 'broken' | 'about'> {
    const { words } = this.#context;
    if (typeof broken === 'number') return { broken: words.places([broken]), about: words.places([broken]) };
    const { name } = broken.wording();
    return { broken: name, about: broken.about === undefined ? name : words.places([broken.about]) };
  }

  #stageOf({ constraints, marks }: StageUse): Stage {
    const { words, reasoner } = this.#context;
    const all = [...constraints].map((constraint) => constraint.wording().name);
    const names = listOf([...new Map(all.map((name) => [say(name), name])).values()]);
    if (marks.length === 0) return { names, places: '', facts: '' };
    const places = new Set(marks.map((mark) => reasoner.variables.positionOf(mark)));
    return { names, places: words.places([...places]), facts: words.facts(marks) };
  }

  #findingOf(pattern: Combination, refutations: Refutation[]): Finding {
    const proofs = refutations.map(({ chain }) => findingOf(chain, this.#context));
    const { reasoner } = this.#context;
    const effects = refutations.map(({ chain }) => not(chain.supposed));
    const causes = proofs.flatMap((proof) => proof.causes);
    // Where one candidate is left, placing it is part of the step.
    const choices = reasoner.choicesAt(this.#placeOf(refutations[0]));
    const left = choices.filter((choice) => reasoner.isOpen(choice) && !effects.includes(not(choice)));
    if (left.length === 1 && !effects.includes(left[0])) {
      effects.push(left[0]);
      causes.push(...traceBack(reasoner, choices.filter((choice) => reasoner.isFalse(choice)).map(not)));
    }
    const clues = refutations.flatMap(({ uses }) => constraintsIn(uses));
    return {
      name: pattern.name,
      effects,
      causes: [...new Set(causes)],
      area: [...proofs.flatMap(({ area }) => area), ...clues.flatMap(({ about }) => about ?? [])],
      tell: () => [pattern.objection(this.#caseOf(refutations)), t`so ${this.#context.words.conclusions(effects)}.`],
      parts: () => proofs.flatMap((proof) => proof.parts?.() ?? []),
    };
  }
}
