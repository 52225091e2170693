import type { Values } from '../model/marks.js';
import { not, type Literal } from '../model/network.js';
import { t, type Text } from '../model/phrase.js';
import type { Variables } from '../solver/variables.js';
import type { Chain } from './chains.js';
import type { Link } from './links.js';
import type { Words } from './words.js';

/** With more causes than this, a sentence leaves them to the highlights. */
const MOST_CAUSES = 4;

/** Tells the use of a rule, and a chain of them, in sentences. */
export class Narrator {
  readonly #words: Words;
  readonly #variables: Variables;

  constructor(words: Words, variables: Variables) {
    this.#words = words;
    this.#variables = variables;
  }

  link(link: Link): Text[] {
    const words = this.#words;
    const { origins, effects, causes } = link;
    const [{ constraint, argument = '' }] = origins;
    const [place, value] = this.#subjectOf(effects[0]);
    if (!constraint) return [t`${place} must be ${value}: everything else is ruled out there.`];
    const { name, demand, because } = constraint.wording();
    if (argument === 'only-place') return [t`in ${name}, the only place left for ${value} is ${place}.`];
    const effect = words.conclusions(effects);
    const cause = causes.length > 0 && causes.length <= MOST_CAUSES && words.facts(causes);
    const why = because?.[argument];
    if (why) return [cause ? t`${effect}, because ${why}: ${cause}.` : t`${effect}, because ${why}.`];
    return [demand, cause ? t`${cause}, so ${effect}.` : t`so ${effect}.`];
  }

  /** `known` holds the marks from before the supposition. */
  chain({ supposed, links, clash }: Chain, known: Values, isInner = false): Text[] {
    const words = this.#words;
    const values = known.slice();
    const imagine = (literals: Literal[]): Text => {
      for (const literal of literals.filter((one) => this.#variables.commits(one))) {
        values[this.#variables.positionOf(literal)] = this.#variables.valueOf(literal);
      }
      return words.facts(literals);
    };
    const supposition = imagine([supposed]);
    const sentences: Text[] = [isInner ? t`now suppose also that ${supposition}.` : t`suppose ${supposition}.`];
    for (const link of links) {
      if ('supposed' in link) {
        sentences.push(...this.chain(link, values, true));
        imagine([not(link.supposed)]);
      } else sentences.push(t`then ${imagine(link.effects)} (${this.#ground(link)}).`);
    }
    const verdict = words.conclusions([not(supposed)]);
    return [...sentences, this.#clash(clash, values), isInner ? t`so in this case ${verdict}.` : t`so ${verdict}.`];
  }

  #subjectOf(literal: Literal): [place: Text, value: Text] {
    const position = this.#variables.positionOf(literal);
    return [this.#words.places([position]), this.#words.valueAt(position, this.#variables.valueOf(literal))];
  }

  /** Why a link holds, in a few words. */
  #ground({ origins: [{ constraint, argument = '' }] }: Link): Text {
    if (!constraint) return t`all that is left there`;
    const { name, because } = constraint.wording();
    return argument === 'only-place' ? t`its only place in ${name}` : (because?.[argument] ?? t`by ${name}`);
  }

  #clash(clash: Link, values: Values): Text {
    const [{ constraint, argument }] = clash.origins;
    const [place, value] = clash.subject ? this.#subjectOf(clash.subject) : [];
    if (!constraint) return place ? t`but then nothing is left for ${place}.` : t`but that cannot be.`;
    const { name, demand, broken } = constraint.wording();
    if (argument === 'only-place' && value) return t`but then ${name} has no place for ${value}.`;
    const [fault] = constraint.rule.check(constraint, values);
    if (fault && broken) return t`but then ${broken(fault)}`;
    if (clash.effects.length === 0) return t`but then this can no longer hold: ${demand}`;
    return t`but then also ${this.#words.facts(clash.effects)} (${this.#ground(clash)}), which cannot be.`;
  }
}
