import type { Board } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import type { Region } from '../../model/coord.js';
import { UNDECIDED, blankValues } from '../../model/marks.js';
import { TRUE, not, type Literal } from '../../model/network.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { runs } from '../../rules/runs/runs.js';
import type { SumTerms } from '../../rules/sums/sum.js';
import type { Setting } from '../techniques/family.js';
import { isSilent, ownersIn, plainReasonFor, type Link } from '../techniques/reasoning/links.js';
import type { Reasoner } from '../techniques/reasoning/reasoner.js';
import { BY_SIDES } from '../techniques/rules.js';
import { orBriefly } from './brevity.js';
import { Reasons, remindersFor, type MarkAt } from './reasons.js';
import type { IsGone, Words } from './words.js';

/** With causes at more positions than this, a sentence leaves them to the highlights. */
const MOST_CAUSES = 6;
const SUMMARIES: Readonly<Record<string, Text | undefined>> = {
  'count-reached': t`that many are there already`,
  'count-needs-all': t`no other places are left`,
};
const MOST_FILLINGS = 7000;
const MOST_COMBINATIONS = 4;

/** The makings of a link's sentences. */
interface Account {
  argument: string;
  causes: Literal[];
  /** Where the causes lie. */
  places: Region;
  /** The causes in words, if they are worth listing. */
  cause?: Text;
  effect: Text;
  isGone: IsGone;
}

function demandOf({ wording }: Constraint): Text {
  const { name, demand } = wording();
  return orBriefly(demand, 'rules', t`look at ${name}.`);
}

/** Tells the use of one rule in sentences. */
export class Narrator {
  readonly #words: Words;
  readonly #reasoner: Reasoner;
  readonly #board: Board;
  readonly #reasons: Reasons;

  constructor(setting: Setting, words: Words) {
    this.#words = words;
    this.#reasoner = setting.reasoner;
    this.#board = setting.puzzle.board;
    this.#reasons = new Reasons(setting, words);
  }

  link(link: Link): Text[] {
    const words = this.#words;
    const { effects } = link;
    const [{ constraint, argument = '' }] = link.origins;
    const sentence = this.#reasons.sentenceFor(link, this.#marksBefore(link));
    if (sentence) return [...remindersFor(link, 'own'), sentence, ...this.#upshotOf(link)];
    if (!constraint) return [t`${words.conclusions(effects)}: everything else is ruled out there.`];
    if (argument === 'only-place') {
      const [place, value] = words.subjectOf(effects[0]);
      return [t`in ${constraint.wording().name}, the only place left for ${value} is ${place}.`];
    }
    const account = this.#accountOf(link, argument);
    if (argument === BY_SIDES && account.places.length > 0) {
      const way = orBriefly(words.places(account.places), 'causes', t`the highlighted edges`);
      return [
        t`each line leads into the loop or out of it.`,
        t`counting the lines on a way over ${way} shows that ${account.effect}.`,
      ];
    }
    const byCombinations = argument === 'combinations' && this.#byCombinations(link, constraint, account);
    return byCombinations || this.#byRule(link, constraint, account);
  }

  /** The words that all uses of the link's argument share. */
  gist(link: Link): Text[] {
    const [{ constraint, argument = '' }] = link.origins;
    const markAt = this.#marksBefore(link);
    const own = this.#reasons.sentenceFor(link, markAt) ?? this.#reasons.clauseFor(link, markAt);
    return [argument, own ?? constraint?.wording().demand ?? '', ...remindersFor(link)];
  }

  /** What follows from a reason. If earlier steps have struck out other candidates, it is not all that leaves the last. */
  #upshotOf(link: Link): Text[] {
    const words = this.#words;
    const [concluded, left] = words.split(link.effects);
    const isAlone = left.length === 0 || !link.leftovers?.some((gone) => !isSilent(this.#reasoner, gone));
    if (isAlone) return [t`so ${words.conclusions(link.effects, this.#goneBefore(link))}.`];
    return [t`so ${words.claims(concluded, 'must')}.`, t`nothing else is left, so ${words.conclusions(left)}.`];
  }

  #goneBefore({ effects }: Link): IsGone {
    const reasoner = this.#reasoner;
    const before = reasoner.timeOf(effects[effects.length - 1]);
    return (position, digit) => {
      const denial = not(reasoner.is(position, digit));
      return reasoner.wasTrueBefore(denial, before) && isSilent(reasoner, denial);
    };
  }

  #accountOf(link: Link, argument: string): Account {
    const reasoner = this.#reasoner;
    const { effects } = link;
    const isGone = this.#goneBefore(link);
    const causes = this.#causesOf(link, reasoner.timeOf(effects[effects.length - 1]));
    const places = [...new Set(causes.map((cause) => reasoner.variables.positionOf(cause)))];
    const isListed = places.length > 0 && places.length <= MOST_CAUSES && argument !== 'early-loop';
    const cause = isListed ? this.#words.facts(causes) : undefined;
    return { argument, causes, places, cause, effect: this.#words.conclusions(effects, isGone), isGone };
  }

  #byCombinations({ effects }: Link, cage: Constraint, { causes, cause, isGone }: Account): Text[] | undefined {
    const combinations = this.#combinationsOf(cage, causes);
    if (!combinations) return undefined;
    const written = (digit: number): string => say(this.#words.valueAt(cage.region[0], digit));
    const sets = listOf(combinations.map((digits) => `{${digits.map(written).join(', ')}}`).sort(), 'or');
    const used = combinations.flat();
    const left = this.#words.conclusions(effects, (cell, digit) => isGone(cell, digit) || !used.includes(digit));
    const narrowed = cause && orBriefly(t`as ${cause}, that leaves ${sets}.`, 'causes', t`that leaves ${sets}.`);
    const options = narrowed ?? (causes.length > 0 ? t`that leaves ${sets}.` : t`that means ${sets}.`);
    return [demandOf(cage), options, t`so ${left}.`];
  }

  /** By the rule's own words for the argument, or else by what it demands. */
  #byRule(link: Link, constraint: Constraint, { argument, places, cause, effect }: Account): Text[] {
    const explanation = this.#reasons.clauseFor(link, this.#marksBefore(link));
    if (explanation) return this.#because(link, explanation);
    const why = constraint.wording().because?.[argument];
    const demand = demandOf(constraint);
    // A line of runs is read as a whole, and the few marks that would be enough for a proof only distract.
    if (why && runs.made(constraint)) return [demand, t`${effect}, because ${why}.`];
    const owners = ownersIn(link, this.#reasoner);
    const reminders = owners.length > 0 ? [t`look around ${this.#words.places(owners)}.`] : remindersFor(link);
    // The same goes for the few joins and borders that leave a piece no other way to lie.
    if (why) return [...reminders, ...this.#because(link, why, this.#words.joinsCells ? undefined : cause)];
    if (places.length === 0) return [...reminders, demand, t`so ${effect}.`];
    const summary = SUMMARIES[argument] ?? t`the highlighted marks leave no choice`;
    return [...reminders, demand, t`${cause ? orBriefly(cause, 'causes', summary) : summary}, so ${effect}.`];
  }

  #because(link: Link, why: Text, cause?: Text): Text[] {
    const words = this.#words;
    const [concluded, left] = words.split(link.effects);
    const claim = words.claims(concluded, 'must');
    const plain = t`${claim}, because ${why}.`;
    if (left.length > 0) return [plain, t`nothing else is left, so ${words.conclusions(left)}.`];
    return [cause ? orBriefly(t`${claim}, because ${why}: ${cause}.`, 'causes', plain) : plain];
  }

  #marksBefore(link: Link): MarkAt {
    const reasoner = this.#reasoner;
    const before = link.effects.reduce((first, effect) => Math.min(first, reasoner.timeOf(effect)), Infinity);
    return (position) => reasoner.markBefore(position, before);
  }

  /** A rule over digits speaks of its own cells' candidates, not of the digits elsewhere that took them away. */
  #causesOf({ effects, leftovers = [] }: Link, before: number): Literal[] {
    const reasoner = this.#reasoner;
    const seen = new Set([...effects, ...leftovers]);
    const isTraced = (literal: Literal): boolean => reasoner.isHelper(literal) || effects.includes(literal);
    for (const literal of seen) {
      if (!isTraced(literal) || reasoner.itemOf(literal) < 0) continue;
      for (const cause of plainReasonFor(reasoner, literal, before)) seen.add(cause);
    }
    return [...seen].filter((literal) => literal !== TRUE && !isTraced(literal));
  }

  /** The sets of digits that can fill a cage, if there are few. */
  #combinationsOf(
    constraint: Constraint<unknown> & Pick<SumTerms, 'sees' | 'weights'>,
    causes: Literal[],
  ): number[][] | undefined {
    const { region, rule, sees, weights } = constraint;
    const isCage =
      region.length > 1 && this.#board.layerOf(region[0]) === 'cells' && !weights?.some((weight) => weight !== 1);
    const choices = region.map((cell) => this.#words.valuesLeft(cell, causes));
    if (!isCage || choices.reduce((product, { length }) => product * length, 1) > MOST_FILLINGS) return undefined;
    const values = blankValues(this.#board);
    const found = new Map<string, number[]>();
    const fill = (digits: number[]): void => {
      const cell = region[digits.length];
      if (found.size > MOST_COMBINATIONS || rule.check(constraint, values).length > 0) return;
      if (cell === undefined) return void found.set(String(digits.sort((a, b) => a - b)), digits);
      for (const digit of choices[digits.length]) {
        values[cell] = digit;
        if (!digits.some((other, at) => other === digit && sees?.(region[at], cell))) fill([...digits, digit]);
      }
      values[cell] = UNDECIDED;
    };
    fill([]);
    return found.size > 0 && found.size <= MOST_COMBINATIONS ? [...found.values()] : undefined;
  }
}
