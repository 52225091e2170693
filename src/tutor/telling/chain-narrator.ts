import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import type { Values } from '../../model/marks.js';
import { not, type Literal } from '../../model/network.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { gainsOf, isChain, type Chain } from '../techniques/chains/chain.js';
import type { Passage } from '../techniques/deduction.js';
import type { Setting } from '../techniques/family.js';
import { areaOf, type Link } from '../techniques/reasoning/links.js';
import type { Reasoner } from '../techniques/reasoning/reasoner.js';
import { BY_SIDES } from '../techniques/rules.js';
import type { ChainTeller } from '../techniques/vocabulary.js';
import { orBriefly } from './brevity.js';
import { Reasons, remindersFor } from './reasons.js';
import type { Words } from './words.js';

/** The summary of a chain with more links than this leaves them to its parts. */
const MOST_LINKS_IN_SUMMARY = 3;

/** Tells a chain: the supposition, each link, the clash and the verdict. */
export class ChainNarrator implements ChainTeller {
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

  summary(chain: Chain, time: number): Text[] {
    const parts = this.parts(chain, time);
    const links = parts.slice(1, -2);
    const [supposition, clash, verdict] = [parts[0], ...parts.slice(-2)].map(({ tell }) => tell());
    if (links.length === 0) return [...supposition, ...clash, ...verdict];
    const digest = this.#digest(chain, links.length);
    const told = links.length > MOST_LINKS_IN_SUMMARY ? [] : links.flatMap(({ tell }) => tell());
    const middle = told.map((link, index) => orBriefly(link, 'asides', index > 0 ? '' : digest));
    return [...supposition, ...(told.length > 0 ? middle : [digest]), ...clash, ...verdict];
  }

  parts(chain: Chain, time: number): Passage[] {
    return this.#partsOf(chain, this.#reasoner.values(time), false);
  }

  /** In place of the links: where they lead, as far as the clash needs it. */
  #digest(chain: Chain, length: number): Text {
    const needed = gainsOf(chain).filter((effect) => chain.clash.causes.includes(effect));
    const steps = counted(length, t`step`, t`steps`);
    const bare = t`follow that for ${steps}.`;
    if (needed.length === 0) return bare;
    const facts = this.#words.facts(needed);
    return orBriefly(length > 1 ? t`in ${steps}, it follows that ${facts}.` : t`then ${facts}.`, 'causes', bare);
  }

  /** `known` holds the marks from before the supposition. */
  #partsOf({ supposed, links, clash }: Chain, known: Values, isInner: boolean): Passage[] {
    const words = this.#words;
    const values = known.slice();
    const plain = (effect: Literal, tell: () => Text[]): Passage => ({ effects: [effect], causes: [], area: [], tell });

    const supposition = this.#supposition(supposed);
    const parts = [
      plain(supposed, () => [isInner ? t`now suppose also that ${supposition}.` : t`suppose ${supposition}.`]),
    ];
    this.#imagine([supposed], values);
    for (const link of links) {
      if (isChain(link)) {
        parts.push(...this.#partsOf(link, values, true));
        this.#imagine([not(link.supposed)], values);
      } else {
        const ground = this.#ground(link, values);
        parts.push(this.#partFor(link, () => this.#link(link, ground)));
        this.#imagine(link.effects, values);
      }
    }
    const verdict = words.conclusions([not(supposed)]);
    return [
      ...parts,
      // What a clash would conclude is false already, so there is nothing to draw.
      { ...this.#partFor(clash, () => this.#clash(clash, values)), effects: [] },
      plain(not(supposed), () => [isInner ? t`so in this case ${verdict}.` : t`so ${verdict}.`]),
    ];
  }

  #partFor(link: Link, tell: () => Text[]): Passage {
    return { effects: link.effects, causes: link.causes, area: areaOf(link, this.#reasoner, this.#board), tell };
  }

  #imagine(literals: readonly Literal[], values: Values): void {
    const { variables } = this.#reasoner;
    for (const literal of literals) {
      if (variables.commits(literal)) values[variables.positionOf(literal)] = variables.valueOf(literal);
    }
  }

  #supposition(supposed: Literal): Text {
    const { variables } = this.#reasoner;
    const deniesDigit = !variables.commits(supposed) && variables.lowest(variables.positionOf(supposed)) > 0;
    if (!deniesDigit) return this.#words.facts([supposed]);
    const [place, value] = this.#words.subjectOf(supposed);
    return t`${place} is not ${value}`;
  }

  /** Why a link holds, in a few words. */
  #ground(link: Link, values: Values): Text {
    const [{ constraint, argument = '' }] = link.origins;
    const markAt = (position: Position): number => values[position];
    const sentence = this.#reasons.sentenceFor(link, markAt);
    if (sentence) return sentence;
    if (!constraint) return t`all that is left there`;
    if (argument === 'only-place') return t`its only place in ${constraint.wording().name}`;
    return this.#reasons.clauseFor(link, markAt) ?? this.#words.ruleOf(constraint, argument);
  }

  #link(link: Link, ground: Text): Text[] {
    const words = this.#words;
    const [{ constraint, argument = '' }] = link.origins;
    const [concluded, left] = words.split(link.effects);
    const reminders = remindersFor(link, 'own');
    if (!constraint?.wording().because?.[argument]) {
      return [...reminders, t`then ${words.facts(link.effects)} (${ground}).`];
    }
    const claim = words.claims(concluded, 'is');
    return [
      ...reminders,
      left.length > 0 ? t`then ${claim} (${ground}), so ${words.facts(left)}.` : t`then ${claim} (${ground}).`,
    ];
  }

  #clash(clash: Link, values: Values): Text[] {
    const [{ constraint, argument }] = clash.origins;
    const [place, value] = clash.subject ? this.#words.subjectOf(clash.subject) : [];
    if (!constraint) return [place ? t`but then nothing is left for ${place}.` : t`but that cannot be.`];
    const { name, demand, broken, impasse } = constraint.wording();
    if (argument === 'only-place' && value) return [t`but then ${name} has no place for ${value}.`];
    if (argument === BY_SIDES) return [t`but then a cell would lie both inside the loop and outside it.`];
    const [fault] = constraint.rule.check(constraint, values);
    if (fault && broken && !impasse) return [t`but then ${broken(fault)}`];
    const reminders = remindersFor(clash);
    if (impasse) return [...reminders, t`but then ${impasse}.`];
    if (clash.effects.length > 0) {
      const claim = this.#words.claims(clash.effects, 'must');
      return [...reminders, t`but then ${claim} (${this.#ground(clash, values)}), which is a contradiction.`];
    }
    const isRule = !this.#reasoner.schedule.ranking.isImplied(constraint);
    const told = isRule ? t`but that breaks a rule: ${demand}` : t`but that cannot be, as ${demand}`;
    return [...reminders, orBriefly(told, 'rules', t`but that does not fit ${name}.`)];
  }
}
