import type { Position, Region } from '../../../model/coord.js';
import { TRUE, type Literal } from '../../../model/network.js';
import type { Reasoner } from '../reasoning/reasoner.js';
import { Gap, type Anchor, type Terrain } from './gap.js';

/** A path that numbers some cells from 1, as far as it is known. */
export class Path implements Terrain {
  readonly reasoner: Reasoner;
  readonly cells: Region;
  readonly neighboursOf: (cell: Position) => Region;
  readonly placed = new Map<Position, number>();
  readonly #givens: ReadonlySet<number>;
  #gaps: Gap[] = [];
  /** How much of the trail has been read. */
  #read = 0;

  constructor(reasoner: Reasoner, cells: Region, neighboursOf: Path['neighboursOf'], givens: ReadonlySet<number>) {
    this.reasoner = reasoner;
    this.cells = cells;
    this.neighboursOf = neighboursOf;
    this.#givens = givens;
  }

  isGiven(cell: Position): boolean {
    return this.#givens.has(this.placed.get(cell) ?? 0);
  }

  /** The runs of numbers that are still missing, the shortest first. */
  gaps(): readonly Gap[] {
    const { trail } = this.reasoner;
    if (this.#read === trail.length) return this.#gaps;
    for (; this.#read < trail.length; this.#read++) this.#note(trail.literals[this.#read]);
    const anchors = [...this.placed]
      .map(([cell, value]): Anchor => ({ cell, value }))
      .sort((a, b) => a.value - b.value);
    const gaps = anchors.map((anchor, index) => {
      const next: Anchor | undefined = anchors[index + 1];
      return new Gap(this, anchor, (next?.value ?? this.cells.length + 1) - anchor.value - 1, 1, next);
    });
    if (anchors.length > 0) gaps.push(new Gap(this, anchors[0], anchors[0].value - 1, -1));
    this.#gaps = gaps.filter(({ length }) => length > 0).sort((a, b) => a.length - b.length);
    return this.#gaps;
  }

  /** The other gaps that could put a number in a cell. */
  rivalsAt(cell: Position, gap: Gap): Gap[] {
    return this.gaps().filter((other) => other !== gap && other.reach.has(cell));
  }

  /** The cells that no other gap can reach. */
  loneCellsOf(gap: Gap): Region {
    return [...gap.reach.keys()].filter((cell) => this.rivalsAt(cell, gap).length === 0);
  }

  #note(literal: Literal): void {
    const { variables } = this.reasoner;
    if (literal === TRUE || this.reasoner.isHelper(literal) || !variables.commits(literal)) return;
    this.placed.set(variables.positionOf(literal), variables.valueOf(literal));
  }
}
