import { cellName, type Position } from '../../model/coord.js';
import type { Drawing } from '../../model/look.js';
import type { Mechanics, Piece, Placement } from '../../model/mechanics.js';
import { counted, t, type Text } from '../../model/phrase.js';
import { LETTERS, NOWHERE, directionName, opposite, wayTo, waysFrom } from '../directions.js';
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
    const [keeper, ...boxes] = placement;
    if (piece === KEEPER) return this.warehouse.walk(this.warehouse.occupied(boxes), keeper, to);
    const pushes = this.#pushesTo(placement, piece, to);
    return pushes && this.warehouse.spell(keeper, boxes, pushes);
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

  /** The fewest pushes of one box, among the others as they stand. A place of the search is the push that led to it. */
  #pushesTo(placement: Placement, piece: number, to: Position): number[] | undefined {
    const { warehouse } = this;
    const { steps } = warehouse;
    const hasBox = warehouse.occupied(placement.filter((_, other) => other !== KEEPER && other !== piece));
    const unmoved = steps.length;
    const boxAfter = (push: number): Position => (push === unmoved ? placement[piece] : steps[push]);
    let arrival = to === placement[piece] ? unmoved : undefined;
    const ways = waysFrom(unmoved, (last, direction) => {
      const [box, keeper] = [boxAfter(last), last === unmoved ? placement[KEEPER] : last >> 2];
      const push = 4 * box + direction;
      if (arrival !== undefined || steps[push] === NOWHERE || hasBox[steps[push]]) return NOWHERE;
      hasBox[box] = 1;
      const walk = steps[opposite(push)] !== NOWHERE && warehouse.walk(hasBox, keeper, steps[opposite(push)]);
      hasBox[box] = 0;
      if (walk && steps[push] === to) arrival = push;
      return walk ? push : NOWHERE;
    });
    let last = unmoved;
    return wayTo(ways, arrival ?? NOWHERE)?.map((direction) => (last = 4 * boxAfter(last) + direction));
  }
}
