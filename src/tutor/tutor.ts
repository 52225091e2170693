import { PATTERNS } from '../genres/lists/patterns.js';
import type { Constraint } from '../model/constraint.js';
import type { Position } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { not, type Literal } from '../model/network.js';
import type { Text } from '../model/phrase.js';
import { penAt, type Design, type Puzzle } from '../model/puzzle.js';
import { Encoding } from '../solver/encoding.js';
import type { Task } from '../solver/work.js';
import { breadthFor } from './answers.js';
import type { Patterns } from './pattern.js';
import { Spans } from './spans.js';
import type { Deduction } from './techniques/deduction.js';
import { asRuleOf45 } from './techniques/digits/rule-of-45.js';
import { findersFor, type Technique } from './techniques/families.js';
import type { Finder, Setting } from './techniques/family.js';
import { groundsOf } from './techniques/grounds.js';
import { nicknameOf } from './techniques/patterns/roles.js';
import {
  areaOf,
  isSilent,
  isSmall,
  joinLinks,
  linkTo,
  merge,
  traceBack,
  type Link,
} from './techniques/reasoning/links.js';
import { Ranking } from './techniques/reasoning/ranking.js';
import { Reasoner } from './techniques/reasoning/reasoner.js';
import { Schedule } from './techniques/reasoning/schedule.js';
import { gatherRepeats } from './techniques/repeats.js';
import { ChainNarrator } from './telling/chain-narrator.js';
import { Narrator } from './telling/narrator.js';
import { fromTheAnswer } from './telling/steps.js';
import { Words } from './telling/words.js';

const LINKS_AT_ONCE = 64;
const LOOKS_PER_SLICE = 64;

function conventionsOf(patterns: Patterns, puzzle: Design, solution: Values): Constraint[] {
  return patterns.flatMap((pattern) => ('constraints' in pattern ? pattern.constraints(puzzle, solution) : []));
}

/** Works through a puzzle from some marks, each time by the easiest technique that applies. */
export class Tutor {
  readonly reasoner: Reasoner;
  readonly words: Words;
  readonly #puzzle: Design;
  readonly #patterns: Patterns;
  readonly #order: readonly Technique[];
  readonly #narrator: Narrator;
  readonly #finders: Partial<Record<Technique, Finder>>;
  readonly #solution?: Values;
  readonly #spans: Spans;
  /** What one run of a rule has found beyond its first step. */
  #found: Link[] = [];
  #looks = 0;

  /**
   * `order` lists the techniques, the easiest first, and has `uniqueness` only for a puzzle with one solution.
   * `solution` is any one that agrees with the values.
   */
  static *start(
    whole: Puzzle,
    values: Values,
    order: readonly Technique[],
    solution?: Values,
    patterns: Patterns = PATTERNS[whole.genre] ?? [],
  ): Task<Tutor> {
    const puzzle = whole.sketch?.(breadthFor(whole, [values, solution ?? values])) ?? whole;
    const encoding = new Encoding(puzzle.board);
    yield* encoding.postAll(puzzle.constraints);
    const conventions = solution && order.includes('uniqueness') ? conventionsOf(patterns, puzzle, solution) : [];
    const implied = [...(puzzle.implied?.() ?? []), ...conventions];
    yield* encoding.postAll(implied);
    const schedule = yield* Schedule.prepare(encoding, new Ranking(order, implied));
    const reasoner = new Reasoner(encoding, schedule);
    values.forEach((value, position) => value !== UNDECIDED && reasoner.accept(reasoner.is(position, value)));
    yield;
    return new Tutor({ puzzle, patterns, clues: whole.clues, reasoner, solution }, order);
  }

  private constructor(setting: Setting, order: readonly Technique[]) {
    const { puzzle, patterns, reasoner, solution } = setting;
    const { board } = puzzle;
    this.#puzzle = puzzle;
    this.#patterns = patterns;
    this.reasoner = reasoner;
    this.#order = order;
    this.#solution = solution;
    this.words = new Words(puzzle, reasoner);
    this.#narrator = new Narrator(setting, this.words);
    this.#spans = new Spans(puzzle, reasoner);
    const positions = board.floor().filter((position) => this.#spans.isFirst(position));
    const chainTeller = new ChainNarrator(setting, this.words);
    this.#finders = findersFor({ ...setting, positions, words: this.words, chainTeller });
  }

  /**
   * The next step by one of the first `most` techniques. There is none when all is decided, or after a clash: the rules
   * that we know then allow no solution, or not the setter's own.
   */
  *next(most = this.#order.length): Task<Deduction | undefined> {
    const deduction = yield* this.#easiest(most);
    if (!deduction) return undefined;
    const wrong = deduction.effects.find((effect) => this.#contradictsSolution(effect));
    if (wrong !== undefined) {
      this.reasoner.clash = { literal: wrong, reason: [], origin: {} };
      return undefined;
    }
    this.#spans.spread(deduction.effects);
    return deduction;
  }

  #contradictsSolution(effect: Literal): boolean {
    const { variables } = this.reasoner;
    const right = this.#solution?.[variables.positionOf(effect)] ?? UNDECIDED;
    return right !== UNDECIDED && (right === variables.valueOf(effect)) !== variables.commits(effect);
  }

  *#easiest(most: number): Task<Deduction | undefined> {
    const { reasoner } = this;
    for (let rank = 1; rank <= most; rank++) {
      if (this.#found.length === 0) this.#found = (yield* this.#runRules(rank)).reverse();
      const link = this.#found.pop();
      if (link?.effects.every((effect) => this.#spans.isTold(effect))) return yield* this.#easiest(most);
      if (link) return this.#fromLink(link);
      if (reasoner.clash) return undefined;
      const technique = this.#order[rank - 1];
      const finder = this.#finders[technique];
      const finding = finder && (yield* finder(rank));
      if (!finding) continue;
      for (const effect of finding.effects) reasoner.accept(effect);
      return { ...finding, technique };
    }
    return undefined;
  }

  /** Tells a value from the answer. */
  revelation(position: Position): Deduction {
    const effects = [this.reasoner.is(position, this.#solution?.[position] ?? UNDECIDED)];
    const tell = (): Text[] => [fromTheAnswer(this.words.facts(effects))];
    return { technique: 'reveal', effects, causes: [], area: [], tell };
  }

  /** The goals and the deductions that they rest on, in order. */
  groundsOf(deductions: readonly Deduction[], isGoal: (deduction: Deduction) => boolean): Deduction[] {
    return groundsOf(deductions, isGoal, (earlier, later) =>
      this.places(earlier) ? undefined : this.#join(earlier, later),
    );
  }

  /** The deductions by step: the uses of one argument go together. */
  repeatsIn(deductions: readonly Deduction[]): Task<Deduction[][]> {
    return gatherRepeats(deductions, {
      gistOf: (link) =>
        link.effects.some((effect) => this.#writesDigit(effect)) ? undefined : this.#narrator.gist(link),
      join: (earlier, later) => this.#join(earlier, later),
    });
  }

  /** What one small constraint shows by one technique is told at once. */
  #join(earlier: Deduction, later: Deduction): Deduction | undefined {
    if (!earlier.link || !later.link || earlier.technique !== later.technique) return undefined;
    const [{ constraint, argument }] = earlier.link.origins;
    const [next] = later.link.origins;
    if (!constraint || constraint !== next.constraint || !isSmall(constraint, this.#puzzle.board)) return undefined;
    // A reason is that of one argument, and only a demand covers them all.
    if (argument !== next.argument && constraint.wording().because) return undefined;
    // What the earlier struck out may have been overtaken by a mark since.
    const { variables } = this.reasoner;
    const marked = later.causes.filter((cause) => variables.commits(cause)).map((cause) => variables.positionOf(cause));
    const isLive = (effect: Literal): boolean =>
      variables.commits(effect) || !marked.includes(variables.positionOf(effect));
    return this.#fromLink(merge({ ...earlier.link, effects: earlier.link.effects.filter(isLive) }, later.link));
  }

  places({ effects }: Deduction): boolean {
    return effects.some((effect) => this.reasoner.variables.commits(effect));
  }

  /** Runs the rules until one has something to say. The easiest go on, as no easier rule can come between. */
  *#runRules(rank: number): Task<Link[]> {
    const { reasoner } = this;
    const { trail } = reasoner;
    const links: Link[] = [];
    const isEasiest = this.#order.slice(0, rank - 1).every((technique) => technique in this.#finders);
    const wanted = isEasiest ? LINKS_AT_ONCE : 1;
    let time = trail.length;
    while (links.length < wanted && reasoner.advance(rank)) {
      for (; time < trail.length; time++) {
        if (!isSilent(reasoner, trail.literals[time])) links.push(linkTo(reasoner, trail.literals[time]));
        if (++this.#looks % LOOKS_PER_SLICE === 0) yield;
      }
      if (++this.#looks % LOOKS_PER_SLICE === 0) yield;
    }
    const joined = joinLinks(reasoner, links, this.#puzzle.board);
    for (const link of [...joined].reverse()) this.#placeLastCandidates(link);
    return joined;
  }

  /** Where a rule leaves a position with one candidate, placing it is part of the same step. */
  #placeLastCandidates(link: Link): void {
    const { reasoner } = this;
    const { variables } = reasoner;
    for (const position of new Set(link.effects.map((effect) => variables.positionOf(effect)))) {
      const all = reasoner.choicesAt(position);
      const [last, ...more] = all.filter((literal) => !reasoner.isFalse(literal));
      if (last === undefined || more.length > 0 || !reasoner.isOpen(last)) continue;
      const gone = all.map(not).filter((denial) => reasoner.isTrue(denial) && !link.effects.includes(denial));
      reasoner.accept(last);
      link.effects.push(last);
      link.causes.push(...traceBack(reasoner, gone));
      (link.leftovers ??= []).push(...gone);
    }
  }

  #fromLink(link: Link): Deduction {
    const { ranking } = this.reasoner.schedule;
    const hardest = link.origins.reduce((a, b) => (ranking.rankOf(b) > ranking.rankOf(a) ? b : a));
    // The words are those of the first rule, so its name suits them best.
    const nickname = nicknameOf(this.#patterns, link.origins[0]) ?? nicknameOf(this.#patterns, hardest);
    const { effects, causes } = link;
    const tell = (): Text[] => this.#narrator.link(link);
    const area = areaOf(link, this.reasoner, this.#puzzle.board);
    return {
      technique: ranking.techniqueOf(hardest),
      name: nickname?.name,
      effects,
      causes,
      area,
      link,
      tell,
      ...asRuleOf45(link),
    };
  }

  /** Each digit that is written has to be found by itself, however like the last one's its argument is. */
  #writesDigit(effect: Literal): boolean {
    const { variables } = this.reasoner;
    return variables.commits(effect) && penAt(this.#puzzle, variables.positionOf(effect))?.type === 'digits';
  }
}
