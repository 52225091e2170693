import type { Board } from '../../../model/board.js';
import type { Region } from '../../../model/coord.js';
import { not, type Literal } from '../../../model/network.js';
import { joinLinks, linkTo, linkToClash, type Link } from '../reasoning/links.js';
import type { Clash, Reasoner } from '../reasoning/reasoner.js';

/** A digit that is only imagined is harder to hold than a mark that is there or not. */
const DIGIT_WEIGHT = 3;

/** A supposition, and the steps by which it runs into a clash. */
export interface Chain {
  supposed: Literal;
  /** A step can itself be a chain, which rules out what it supposes. */
  links: (Link | Chain)[];
  clash: Link;
  /** What it uses that was known before. */
  causes: Literal[];
  /** How much there is to keep in mind. */
  length: number;
  /** The length, counted twice if it only rules out a candidate. */
  cost: number;
}

export function isChain(step: Link | Chain): step is Chain {
  return 'supposed' in step;
}

/** What a chain's steps conclude. */
export function gainsOf({ links }: Chain): Literal[] {
  return links.flatMap((step) => (isChain(step) ? not(step.supposed) : step.effects));
}

/** Reads a chain off the trail, while its supposition still stands. */
export class ChainMaker {
  /** What a step counts for. */
  readonly weight: number;
  readonly #reasoner: Reasoner;
  readonly #board: Board;

  constructor(reasoner: Reasoner, board: Board, positions: Region) {
    this.weight = board.lowest[positions[0]] > 0 ? DIGIT_WEIGHT : 1;
    this.#reasoner = reasoner;
    this.#board = board;
  }

  /** Keeps the steps that the clash rests on. `lemmas` has the chains behind the facts that were accepted on the way. */
  trim(supposed: Literal, ending: Clash, lemmas?: ReadonlyMap<Literal, Chain>): Chain {
    const reasoner = this.#reasoner;
    const { variables } = reasoner;
    const start = reasoner.timeOf(supposed);
    const clash = linkToClash(reasoner, ending);
    const needed = new Set(clash.causes);
    const steps = new Map<Literal, Link | Chain>();
    for (const literal of needed) {
      if (reasoner.timeOf(literal) <= start) continue;
      const step = lemmas?.get(literal) ?? linkTo(reasoner, literal, start);
      steps.set(literal, step);
      for (const cause of step.causes) needed.add(cause);
    }
    const inOrder = [...steps].sort(([a], [b]) => reasoner.timeOf(a) - reasoner.timeOf(b));
    const links = this.#join(inOrder.map(([, step]) => step));
    const length = this.#lengthOf(links);
    const causes = [...needed].filter((cause) => reasoner.timeOf(cause) < start);
    return { supposed, links, clash, causes, length, cost: variables.commits(not(supposed)) ? length : 2 * length };
  }

  /** Joins the links that people see as one, but never across an inner chain. */
  #join(steps: Chain['links']): Chain['links'] {
    const joined: Chain['links'] = [];
    const run: Link[] = [];
    const endRun = (): Link[] => joinLinks(this.#reasoner, run.splice(0), this.#board);
    for (const step of steps) {
      if (isChain(step)) joined.push(...endRun(), step);
      else run.push(step);
    }
    return [...joined, ...endRun()];
  }

  #lengthOf(steps: Chain['links']): number {
    // Steps from the same causes are seen at once.
    const fresh = steps.filter(({ causes }, index) => String(causes) !== String(steps[index - 1]?.causes));
    return fresh.reduce((sum, step) => sum + this.#weightOf(step), this.weight);
  }

  #weightOf(step: Link | Chain): number {
    if (isChain(step)) return step.length;
    const [{ constraint, argument }] = step.origins;
    // A single counts for more, as it has to be looked for.
    const isSingle = this.weight > 1 && (!constraint || argument === 'only-place');
    return isSingle ? this.weight + 1 : this.weight;
  }
}
