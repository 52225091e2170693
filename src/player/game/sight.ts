import type { Constraint } from '../../model/constraint.js';
import type { Position } from '../../model/coord.js';
import { foggedCells, isHiddenByFog } from '../../model/fog.js';
import type { Drawing } from '../../model/look.js';
import type { Status, Violation } from '../../model/referee.js';
import type { Game } from './game.js';

/** A killer cage is a sum that is also distinct. */
export function isDistinct(constraint: Constraint): boolean {
  return constraint.rule.kind === 'distinct' || ('distinct' in constraint && constraint.distinct === true);
}

/** What the solver may know of a game as it stands. All that is shown or spoken passes through here, because of fog. */
export class Sight {
  readonly fogged: ReadonlySet<Position>;
  readonly violations: Violation[];
  readonly status: Status;
  /** That of the game when it was seen. */
  readonly revision: number;
  readonly #game: Game;
  readonly #digitsSeen = new Map<Position, Set<number>>();

  constructor(game: Game, answer = game.puzzle.solution) {
    const { puzzle, referee } = game;
    const { status } = referee;
    this.#game = game;
    this.revision = game.revision;
    this.fogged = status === 'solved' ? new Set() : foggedCells(puzzle, game.values, answer, game.notes);
    this.violations = referee.violations.filter((violation) => this.#shows(violation));
    this.status = status === 'contradicted' && this.violations.length === 0 ? 'in-progress' : status;
  }

  /** One thing that is still wanting. */
  get shortfall(): Violation | undefined {
    const { shortfall } = this.#game.referee;
    return shortfall && this.#shows(shortfall) ? shortfall : undefined;
  }

  isClear({ region, about }: Drawing): boolean {
    const { fogged } = this;
    return fogged.size === 0 || !(fogged.has(about ?? -1) || region.some((position) => fogged.has(position)));
  }

  knows(constraint: Constraint): boolean {
    return !isHiddenByFog(constraint, this.fogged);
  }

  constraintsAt(position: Position): Constraint[] {
    return this.#game.referee.constraintsAt(position).filter((constraint) => this.knows(constraint));
  }

  /** The cells that may not repeat the digit of any of these. */
  seenBy(cells: Iterable<Position>): Set<Position> {
    let seen: Set<Position> | undefined;
    for (const cell of cells) {
      const regions = this.constraintsAt(cell).filter(isDistinct);
      const peers = regions.flatMap(({ region }) => region);
      seen = new Set(peers.filter((peer) => peer !== cell && (seen?.has(peer) ?? true)));
      if (seen.size === 0) break;
    }
    return seen ?? new Set();
  }

  /** The digits that stand where a cell may not repeat them. */
  digitsSeenFrom(cell: Position): Set<number> {
    const peers = (): Position[] => [...this.seenBy([cell])].filter((peer) => !this.hides(peer));
    const digits = this.#digitsSeen.get(cell) ?? new Set(peers().map((peer) => this.#game.values[peer]));
    this.#digitsSeen.set(cell, digits);
    return digits;
  }

  /** Whether a position holds something of the setter's that the fog covers. */
  hides(position: Position): boolean {
    return this.fogged.has(position) && !this.#game.isOpen(position);
  }

  #shows({ constraint, at }: Violation): boolean {
    return !constraint || (this.knows(constraint) && !at.some((position) => this.hides(position)));
  }
}
