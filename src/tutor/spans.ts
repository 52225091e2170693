import type { Position, Region } from '../model/coord.js';
import type { Literal } from '../model/network.js';
import type { Design } from '../model/puzzle.js';
import type { Reasoner } from './techniques/reasoning/reasoner.js';

/** Edges that are marked as one, such as those under a long bridge. */
export class Spans {
  readonly #reasoner: Reasoner;
  readonly #spanOf = new Map<Position, Region>();
  readonly #told = new Set<Literal>();

  constructor({ pens }: Design, reasoner: Reasoner) {
    this.#reasoner = reasoner;
    for (const span of pens.flatMap((pen) => (pen.type === 'lines' && pen.spans) || [])) {
      for (const edge of span) this.#spanOf.set(edge, span);
    }
  }

  /** Whether a position stands for its span, or is in none. */
  isFirst(position: Position): boolean {
    return (this.#spanOf.get(position)?.[0] ?? position) === position;
  }

  /** Whether a mark has been told along with its span, and needs no step of its own. */
  isTold(mark: Literal): boolean {
    return this.#told.has(mark);
  }

  /** Marks the rest of each span that the effects mark, and adds that to them. */
  spread(effects: Literal[]): void {
    const reasoner = this.#reasoner;
    const { variables } = reasoner;
    for (const mark of effects.filter((effect) => variables.commits(effect))) {
      for (const edge of this.#spanOf.get(variables.positionOf(mark)) ?? []) {
        const copy = reasoner.is(edge, variables.valueOf(mark));
        if (!effects.includes(copy)) effects.push(copy);
        reasoner.accept(copy);
        this.#told.add(copy);
      }
    }
  }
}
