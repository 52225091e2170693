import type { Board } from '../../model/board.js';
import type { Values } from '../../model/marks.js';
import { not, type Literal } from '../../model/network.js';
import { t, type Text } from '../../model/phrase.js';
import type { Chain } from '../techniques/chains/search.js';
import type { Passage } from '../techniques/deduction.js';
import { areaOf, type Link } from '../techniques/reasoning/links.js';
import type { Reasoner } from '../techniques/reasoning/reasoner.js';
import type { ChainTeller } from '../techniques/vocabulary.js';
import { remindersFor } from './narrator.js';
import type { Words } from './words.js';

/** The summary of a chain with more links than this leaves them to its parts. */
const MOST_LINKS_IN_SUMMARY = 1;

/** Tells a chain: the supposition, each link, the clash and the verdict. */
export class ChainNarrator implements ChainTeller {
  readonly #words: Words;
  readonly #reasoner: Reasoner;
  readonly #board: Board;

  constructor(words: Words, reasoner: Reasoner, board: Board) {
    this.#words = words;
    this.#reasoner = reasoner;
    this.#board = board;
  }

  summary(chain: Chain, time: number): Text[] {
    const [supposition, ...rest] = this.parts(chain, time).map(({ tell }) => tell());
    const links = rest.slice(0, -2);
    const middle =
      links.length > MOST_LINKS_IN_SUMMARY ? [t`${links.length} more steps follow from that.`] : links.flat();
    return [...supposition, ...middle, ...rest.slice(-2).flat()];
  }

  parts(chain: Chain, time: number): Passage[] {
    return this.#partsOf(chain, this.#reasoner.values(time), false);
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
      if ('supposed' in link) {
        parts.push(...this.#partsOf(link, values, true));
        this.#imagine([not(link.supposed)], values);
      } else {
        parts.push(this.#partFor(link, () => [t`then ${words.facts(link.effects)} (${this.#ground(link)}).`]));
        this.#imagine(link.effects, values);
      }
    }
    const verdict = words.conclusions([not(supposed)]);
    return [
      ...parts,
      // What a clash would conclude is false already, so there is nothing to draw.
      { ...this.#partFor(clash, () => [...remindersFor(clash), this.#clash(clash, values)]), effects: [] },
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
  #ground({ origins: [{ constraint, argument = '' }] }: Link): Text {
    if (!constraint) return t`all that is left there`;
    if (argument === 'only-place') return t`its only place in ${constraint.wording().name}`;
    return this.#words.ruleOf(constraint, argument);
  }

  #clash(clash: Link, values: Values): Text {
    const [{ constraint, argument }] = clash.origins;
    const [place, value] = clash.subject ? this.#words.subjectOf(clash.subject) : [];
    if (!constraint) return place ? t`but then nothing is left for ${place}.` : t`but that cannot be.`;
    const { name, demand, broken } = constraint.wording();
    if (argument === 'only-place' && value) return t`but then ${name} has no place for ${value}.`;
    const [fault] = constraint.rule.check(constraint, values);
    if (fault && broken) return t`but then ${broken(fault)}`;
    if (clash.effects.length === 0) return t`but that breaks a rule: ${demand}`;
    return t`but then also ${this.#words.facts(clash.effects)} (${this.#ground(clash)}), which cannot be.`;
  }
}
