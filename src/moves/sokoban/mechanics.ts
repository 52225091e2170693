import { cellName, type Position } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import type { Mechanics, Piece, Placement } from '../../model/mechanics.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { LETTERS, NOWHERE, directionName } from '../directions.js';
import { Hauler } from './hauler.js';
import { FAR, type Warehouse } from './warehouse.js';

const KEEPER = 0;

const isPush = (move: string): boolean => move !== move.toLowerCase();

const directionOf = (move: string): number => (move.length === 1 ? LETTERS.indexOf(move.toLowerCase()) : -1);

/** The first piece is the keeper, and the others are boxes. A move is a letter of LURD, in capitals for a push. */
export class SokobanMechanics implements Mechanics {
  readonly keeper = KEEPER;
  readonly separator = '';
  readonly warehouse: Warehouse;
  readonly pieces: readonly Piece[];
  readonly start: Placement;
  readonly ground: Drawing[];
  readonly #cols: number;

  constructor(warehouse: Warehouse, cols: number, pieces: readonly Piece[], ground: Drawing[]) {
    this.warehouse = warehouse;
    this.#cols = cols;
    this.pieces = pieces;
    this.start = pieces.map(({ cells }) => cells[0]);
    this.ground = ground;
  }

  /** Programs differ in whether they write pushes in capitals, so the case is not held against a move. */
  apply(placement: Placement, move: string): Placement | undefined {
    const { steps } = this.warehouse;
    const direction = directionOf(move);
    const next = direction < 0 ? NOWHERE : steps[4 * placement[KEEPER] + direction];
    if (next === NOWHERE) return undefined;
    const box = placement.indexOf(next);
    if (box < 0) return placement.with(KEEPER, next);
    const beyond = steps[4 * next + direction];
    return beyond === NOWHERE || placement.includes(beyond)
      ? undefined
      : placement.with(KEEPER, next).with(box, beyond);
  }

  isSolved(placement: Placement): boolean {
    return placement.every((_, piece) => piece === KEEPER || this.isHome(placement, piece));
  }

  isHome(placement: Placement, piece: number): boolean {
    return piece !== KEEPER && !!this.warehouse.isGoal[placement[piece]];
  }

  step(placement: Placement, _piece: number, direction: number): string | undefined {
    const letter = LETTERS[direction];
    const next = this.apply(placement, letter);
    return next && (placement.includes(next[KEEPER]) ? letter.toUpperCase() : letter);
  }

  route(placement: Placement, piece: number, to: Position): string[] | undefined {
    const { warehouse } = this;
    const [keeper, ...boxes] = placement;
    const hasBox = warehouse.occupied(boxes);
    if (piece === KEEPER) return warehouse.walk(hasBox, keeper, to);
    if (to === placement[piece]) return [];
    const hauler = new Hauler(warehouse.steps, 'push');
    const pushes = hauler.movesTo(hasBox, placement[piece], keeper, (push) => warehouse.steps[push] === to);
    return pushes && warehouse.spell(keeper, boxes, pushes);
  }

  stuck(placement: Placement): number[] {
    const { warehouse } = this;
    const hasBox = warehouse.occupied(placement.slice(1));
    const isLost = (box: Position): boolean => warehouse.nearest[box] === FAR || warehouse.isFrozenAstray(hasBox, box);
    return placement.flatMap((cell, piece) =>
      piece !== KEEPER && !warehouse.isGoal[cell] && isLost(cell) ? piece : [],
    );
  }

  /** The walk to the next box, and all of its pushes in a straight line. */
  advice(placement: Placement, plan: readonly string[]): ReturnType<Mechanics['advice']> {
    const first = plan.findIndex(isPush);
    let end = first + 1;
    while (plan[end] === plan[first]) end++;
    const walked = plan.slice(0, first).reduce((at, move) => this.apply(at, move) ?? at, placement);
    const direction = directionOf(plan[first]);
    const box = this.warehouse.steps[4 * walked[KEEPER] + direction];
    const [place, way] = [cellName(Math.floor(box / this.#cols), box % this.#cols), directionName(direction)];
    const text = t`push the box at ${place} ${way} by ${counted(end - first, t`cell`, t`cells`)}.`;
    return { text, moves: plan.slice(0, end), piece: placement.indexOf(box) };
  }

  groundAt(cell: Position): Text | undefined {
    return this.warehouse.isGoal[cell] ? t`a goal` : undefined;
  }

  counts(moves: readonly string[]): ReturnType<Mechanics['counts']> {
    const pushes = moves.filter(isPush).length;
    return [
      { name: 'moves', amount: moves.length, text: counted(moves.length, t`move`, t`moves`) },
      { name: 'pushes', amount: pushes, text: counted(pushes, t`push`, t`pushes`) },
    ];
  }
}
