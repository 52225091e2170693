import type { Constraint } from '../model/constraint.js';
import type { Position, Region } from '../model/coord.js';
import { UNDECIDED, type Values } from '../model/marks.js';
import { not, type Literal } from '../model/network.js';
import { t, type Text } from '../model/phrase.js';
import type { Design } from '../model/puzzle.js';
import { Encoding } from '../solver/encoding.js';
import type { Task } from '../solver/work.js';
import { breadthFor } from './answers.js';
import { Chains, type Chain } from './chains.js';
import { Counts } from './counts.js';
import { Houses } from './houses.js';
import {
  isSilent,
  isSmall,
  joinLinks,
  linkTo,
  merge,
  ownersIn,
  traceBack,
  type Deduction,
  type Link,
  type Scan,
} from './links.js';
import { Narrator } from './narrator.js';
import { Reasoner } from './reasoner.js';
import { Schedule } from './schedule.js';
import type { Technique } from './techniques.js';
import { Words } from './words.js';

const LONGEST: Partial<Record<Technique, number>> = {
  'one-step-chain': 2,
  'short-chain': 6,
  chain: 20,
  'long-chain': Infinity,
};
const LINKS_AT_ONCE = 64;
const LOOKS_PER_SLICE = 64;

/** Works through a puzzle from some marks, each time by the easiest technique that applies. */
export class Tutor {
  readonly reasoner: Reasoner;
  readonly words: Words;
  readonly #puzzle: Design;
  readonly #order: readonly Technique[];
  readonly #narrator: Narrator;
  readonly #chains: Chains;
  readonly #scans: Partial<Record<Technique, () => Scan>>;
  readonly #solution?: Values;
  /** For an edge, all that are marked with it. */
  readonly #spans = new Map<Position, Region>();
  /** The marks that have been told along with their span, and need no step of their own. */
  readonly #copies = new Set<Literal>();
  /** What one run of a rule has found beyond its first step. */
  #found: Link[] = [];
  #looks = 0;

  /** `order` lists the techniques, the easiest first. `solution` is any one that agrees with the values. */
  static *start(design: Design, values: Values, order: readonly Technique[], solution?: Values): Task<Tutor> {
    const puzzle = design.sketch?.(breadthFor(design, [values, solution ?? values])) ?? design;
    const encoding = new Encoding(puzzle.board);
    yield* encoding.postAll(puzzle.constraints);
    const implied = puzzle.implied?.() ?? [];
    yield* encoding.postAll(implied);
    const schedule = new Schedule(encoding, order, implied);
    yield* schedule.prepare();
    const reasoner = new Reasoner(encoding, schedule);
    values.forEach((value, position) => value !== UNDECIDED && reasoner.accept(reasoner.is(position, value)));
    yield;
    return new Tutor(puzzle, reasoner, order, solution);
  }

  private constructor(puzzle: Design, reasoner: Reasoner, order: readonly Technique[], solution?: Values) {
    const { board, constraints } = puzzle;
    this.#puzzle = puzzle;
    this.reasoner = reasoner;
    this.#order = order;
    this.#solution = solution;
    this.words = new Words(puzzle, reasoner);
    this.#narrator = new Narrator(this.words, reasoner, board);
    for (const span of puzzle.pens.flatMap((pen) => (pen.type === 'lines' && pen.spans) || [])) {
      for (const edge of span) this.#spans.set(edge, span);
    }
    const worthTrying = board.floor().filter((position) => (this.#spans.get(position)?.[0] ?? position) === position);
    this.#chains = new Chains(reasoner, board, worthTrying, solution);
    const houses = new Houses(puzzle, reasoner, this.words);
    const counts = new Counts(constraints, reasoner, this.words);
    this.#scans = {
      'locked-candidates': () => houses.lockedCandidates(),
      'count-overlap': () => counts.overlaps(),
      'count-band': () => counts.bands(board),
      'count-cover': () => counts.covers(),
      'x-wing': () => houses.fish(2),
      swordfish: () => houses.fish(3),
      'xy-wing': () => houses.xyWings(),
    };
    (['pair', 'triple', 'quad'] as const).forEach((name, index) => {
      this.#scans[`naked-${name}`] = () => houses.nakedSets(2 + index);
      this.#scans[`hidden-${name}`] = () => houses.hiddenSets(2 + index);
    });
  }

  /**
   * The next step by one of the first `most` techniques. There is none when all is decided, or after a clash: the rules
   * that we know then allow no solution, or not the setter's own.
   */
  *next(most = this.#order.length): Task<Deduction | undefined> {
    const { reasoner } = this;
    const { variables } = reasoner;
    const deduction = yield* this.#easiest(most);
    for (const effect of deduction?.effects ?? []) {
      const [position, value, commits] = [
        variables.positionOf(effect),
        variables.valueOf(effect),
        variables.commits(effect),
      ];
      const right = this.#solution?.[position] ?? UNDECIDED;
      if (right !== UNDECIDED && (right === value) !== commits) {
        reasoner.clash = { literal: effect, reason: [], origin: {} };
        return undefined;
      }
      for (const edge of (commits && this.#spans.get(position)) || []) {
        const copy = reasoner.is(edge, value);
        if (!deduction?.effects.includes(copy)) deduction?.effects.push(copy);
        reasoner.accept(copy);
        this.#copies.add(copy);
      }
    }
    return deduction;
  }

  *#easiest(most: number): Task<Deduction | undefined> {
    const { reasoner } = this;
    for (let rank = 1; rank <= most; rank++) {
      if (this.#found.length === 0) this.#found = (yield* this.#runRules(rank)).reverse();
      const link = this.#found.pop();
      if (link)
        return link.effects.every((effect) => this.#copies.has(effect))
          ? yield* this.#easiest(most)
          : this.#fromLink(link);
      if (reasoner.clash) return undefined;
      const deduction = yield* this.#search(rank);
      if (!deduction) continue;
      for (const effect of deduction.effects) reasoner.accept(effect);
      return deduction;
    }
    return undefined;
  }

  /** Tells a value from the answer. */
  revelation(position: Position): Deduction {
    const effects = [this.reasoner.is(position, this.#solution?.[position] ?? UNDECIDED)];
    const tell = (): Text[] => [
      t`no explanation was found here, so this is from the answer: ${this.words.facts(effects)}.`,
    ];
    return { technique: 'reveal', effects, causes: [], area: [], tell };
  }

  /** The marks as they were at a time on the trail. */
  #valuesBefore(time: number): Values {
    const { variables, trail } = this.reasoner;
    const { lowest, highest } = this.#puzzle.board;
    const values = lowest.map((value, position) => (value === highest[position] ? value : UNDECIDED));
    for (const literal of trail.literals.subarray(1, time)) {
      if (this.reasoner.isHelper(literal) || !variables.commits(literal)) continue;
      values[variables.positionOf(literal)] = variables.valueOf(literal);
    }
    return values;
  }

  /** The goals and the deductions that they rest on, in order. What one rule strikes out is told at once where it can be. */
  groundsOf(deductions: readonly Deduction[], isGoal: (deduction: Deduction) => boolean): Deduction[] {
    const grounds: Deduction[] = [];
    /** For each fact that is needed, the index of the earliest deduction that uses it. The list runs backwards. */
    const users = new Map<Literal, number>();
    const nextUses = new Map<Constraint | undefined, number>();
    for (const deduction of [...deductions].reverse()) {
      const user = deduction.effects.reduce((first, effect) => Math.max(first, users.get(effect) ?? -1), -1);
      if (user < 0 && !isGoal(deduction)) continue;
      const { link } = deduction;
      const constraint = link?.origins[0].constraint;
      let index = nextUses.get(constraint) ?? -1;
      const later = grounds[index];
      const canWait = index >= user && later?.technique === deduction.technique && !this.places(deduction);
      if (canWait && link && later.link && constraint && isSmall(constraint, this.#puzzle.board)) {
        grounds[index] = this.#fromLink(merge(link, later.link));
      } else nextUses.set(constraint, (index = grounds.push(deduction) - 1));
      for (const cause of deduction.causes) users.set(cause, Math.max(index, users.get(cause) ?? 0));
    }
    return grounds.reverse();
  }

  places({ effects }: Deduction): boolean {
    return effects.some((effect) => this.reasoner.variables.commits(effect));
  }

  /** Runs the rules until one has something to say. Those of the first rank go on, as nothing easier can come between. */
  *#runRules(rank: number): Task<Link[]> {
    const { reasoner } = this;
    const { trail } = reasoner;
    const links: Link[] = [];
    for (let time = trail.length; links.length < (rank > 1 ? 1 : LINKS_AT_ONCE) && reasoner.advance(rank);) {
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

  *#search(rank: number): Task<Deduction | undefined> {
    const technique = this.#order[rank - 1];
    for (const found of this.#scans[technique]?.() ?? []) {
      if (found) return { ...found, technique };
      if (++this.#looks % LOOKS_PER_SLICE === 0) yield;
    }
    const longest = LONGEST[technique];
    const chain = longest
      ? yield* this.#chains.find(rank, longest)
      : technique === 'nested-chain' && (yield* this.#chains.findNested(rank));
    if (!chain) return undefined;
    const time = this.reasoner.trail.length;
    const tell = (): Text[] => this.#narrator.chain(chain, this.#valuesBefore(time));
    return { technique, effects: [not(chain.supposed)], causes: chain.causes, area: this.#areaOf(chain), tell };
  }

  #fromLink(link: Link): Deduction {
    const { schedule } = this.reasoner;
    const hardest = link.origins.reduce((a, b) => (schedule.rankOf(b) > schedule.rankOf(a) ? b : a));
    const { effects, causes } = link;
    const tell = (): Text[] => this.#narrator.link(link);
    return { technique: schedule.techniqueOf(hardest), effects, causes, area: this.#areaOf(link), link, tell };
  }

  #areaOf(step: Link | Chain): Position[] {
    const { variables } = this.reasoner;
    const whereIs = (constraint: Constraint): Region =>
      constraint.about === undefined
        ? isSmall(constraint, this.#puzzle.board)
          ? constraint.region
          : []
        : [constraint.about];
    if (!('supposed' in step)) {
      const constraints = [...new Set(step.origins.map(({ constraint }) => constraint))];
      return [...ownersIn(step, this.reasoner), ...constraints.flatMap((one) => (one ? whereIs(one) : []))];
    }
    const effects = step.links.flatMap((link) => ('supposed' in link ? link.supposed : link.effects));
    return [...effects.map((literal) => variables.positionOf(literal)), ...this.#areaOf(step.clash)];
  }
}
