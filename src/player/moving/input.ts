import { DIRECTIONS, type Point, type Position } from '../../model/coord.js';
import type { Placement } from '../../model/mechanics.js';
import { t, type Text } from '../../model/phrase.js';
import { cellAt } from '../../scene/extent.js';
import type { Key } from '../input/key.js';
import type { Gesture, Input } from '../play.js';
import { contentOf, pieceAt } from './places.js';
import type { MoveSession } from './session.js';

/** A pointer that strays no further than this, in cells, taps. */
const TAP_SLACK = 0.35;
const WALKING_KEYS = ['w', 'd', 's', 'a'];
const WAYS = [0, 1, 2, 3];

/** The directions in which an offset goes further than `least`, the main one first. */
function directionsOf([right, down]: Point, least: number): number[] {
  const reach = (way: number): number => DIRECTIONS[way][0] * down + DIRECTIONS[way][1] * right;
  return WAYS.filter((way) => reach(way) > least).sort((a, b) => reach(b) - reach(a));
}

const offsetOf = (from: Point, to: Point): Point => [to[0] - from[0], to[1] - from[1]];

/** Pointers and keys in a game of moves. */
export class MoveInput implements Input {
  cursor: Position;
  cursorShown = false;
  /** The piece that has been picked, for arrows or a second tap to move. */
  held?: number;
  /** The board as the drag under way would leave it. */
  preview?: Placement;
  readonly #session: MoveSession;

  constructor(session: MoveSession) {
    const { start, keeper = 0 } = session.mechanics;
    this.#session = session;
    this.cursor = start[keeper];
  }

  press(start: Point): Gesture {
    const session = this.#session;
    const { mechanics, game } = session;
    const { placement } = game;
    const piece = this.#pieceAt(this.#cellAt(start));
    let [end, isTap] = [start, true];
    session.isMenuOpen = false;
    return {
      move: (point) => {
        end = point;
        isTap &&= directionsOf(offsetOf(start, end), TAP_SLACK).length === 0;
        if (piece !== undefined && game.placement === placement) this.#drag(piece, offsetOf(start, end));
      },
      finish: (counts) => {
        const place = piece === undefined ? undefined : this.preview?.[piece];
        this.preview = undefined;
        if (!counts || game.placement !== placement || !session.playable) return;
        if (isTap) return this.#tap(this.#cellAt(start));
        this.held = undefined;
        if (piece !== undefined && place !== undefined && place !== placement[piece])
          return void this.#bring(piece, place);
        const [way] = directionsOf(offsetOf(start, end), TAP_SLACK);
        const isSwipe = way !== undefined && (piece ?? mechanics.keeper) === mechanics.keeper;
        if (isSwipe && mechanics.keeper !== undefined) this.#step(mechanics.keeper, way);
      },
    };
  }

  key({ name, arrow, shift, command, alt }: Key): boolean {
    const session = this.#session;
    const { keeper } = session.mechanics;
    if (name === 'Escape') return session.close();
    if (command || alt || session.paused) return false;
    const way = arrow ? DIRECTIONS.findIndex((offset) => offset === arrow) : WALKING_KEYS.indexOf(name);
    if (way >= 0) this.#arrow(way, shift);
    else if (!session.playable) return false;
    else if (name === 'Backspace') session.game.undo();
    else if (name !== ' ' && name !== 'Enter') return false;
    else if (keeper !== undefined) this.#tap(this.cursor);
    else this.#hold(this.held === undefined ? this.#pieceAt(this.cursor) : undefined);
    session.refresh();
    return true;
  }

  speakCursor(): void {
    this.#session.speak(this.describe(this.cursor));
  }

  describe(cell: Position): string {
    const { puzzle, mechanics, game, host } = this.#session;
    const content = contentOf(puzzle.board, mechanics, game.placement, cell);
    return host.words.get('sayMark', puzzle.board.name(cell), content);
  }

  blur(): void {
    this.cursorShown = false;
  }

  /** Arrows walk the keeper, and look around with Shift. Among blocks they look, and slide the one picked or with Shift. */
  #arrow(way: number, shift: boolean): void {
    const { mechanics, playable } = this.#session;
    const { keeper } = mechanics;
    const walker = shift ? undefined : keeper;
    const block = this.held ?? (shift ? this.#pieceAt(this.cursor) : undefined);
    const piece = keeper === undefined ? block : walker;
    if (piece === undefined || !playable) this.#look(way);
    else this.#step(piece, way);
    this.cursorShown ||= keeper === undefined;
  }

  #cellAt(point: Point): Position | undefined {
    return cellAt(this.#session.puzzle.board, point);
  }

  #pieceAt(cell: Position | undefined): number | undefined {
    return cell === undefined ? undefined : pieceAt(this.#session.mechanics, this.#session.game.placement, cell);
  }

  /** A block slides towards the pointer as far as it can. A box jumps to any cell that the keeper can bring it to. */
  #drag(piece: number, [right, down]: Point): void {
    const { mechanics, game, puzzle } = this.#session;
    const [x, y] = puzzle.board.centre(game.placement[piece]);
    const wanted: Point = [x + right, y + down];
    let placement = this.preview ?? game.placement;
    if (mechanics.keeper !== undefined) {
      const cell = this.#cellAt(wanted);
      if (cell === undefined || cell === placement[piece] || piece === mechanics.keeper) return;
      if (mechanics.route(game.placement, piece, cell)) this.preview = game.placement.with(piece, cell);
      return;
    }
    for (;;) {
      const ways = directionsOf(offsetOf(puzzle.board.centre(placement[piece]), wanted), 0.5);
      const [move] = ways.flatMap((way) => mechanics.step(placement, piece, way) ?? []);
      if (!move) return;
      this.preview = placement = mechanics.apply(placement, move) as Placement;
    }
  }

  #tap(cell: Position | undefined): void {
    const { mechanics, game, puzzle } = this.#session;
    const { keeper } = mechanics;
    const piece = this.#pieceAt(cell);
    const mover = this.held ?? keeper;
    if (cell === undefined) return;
    this.cursor = cell;
    if (piece === undefined) {
      if (mover !== undefined && !this.#cover(mover, cell))
        this.#say(t`there is no way to ${puzzle.board.name(cell)}.`);
      this.held = undefined;
      return;
    }
    // A tap makes the one step that it can mean: a push of the box beside the keeper, or a block's only way.
    const steps = WAYS.flatMap((way) => mechanics.step(game.placement, keeper ?? piece, way) ?? []).filter(
      (move) => mechanics.apply(game.placement, move)?.[piece] !== game.placement[piece],
    );
    if (piece !== keeper && steps.length === 1) this.#play(steps);
    else this.#hold(piece === this.held || piece === keeper ? undefined : piece);
  }

  /** Brings a piece over a cell, by the least shift that does so. */
  #cover(piece: number, cell: Position): boolean {
    const { mechanics, game, puzzle } = this.#session;
    const { cells } = mechanics.pieces[piece];
    const now = puzzle.board.centre(game.placement[piece]);
    const shift = (place: Position): number => Math.hypot(...offsetOf(now, puzzle.board.centre(place)));
    const places = cells.map((own) => cell - own + cells[0]).filter((place) => place >= 0);
    return places.sort((a, b) => shift(a) - shift(b)).some((place) => this.#bring(piece, place));
  }

  #bring(piece: number, place: Position): boolean {
    const moves = this.#session.mechanics.route(this.#session.game.placement, piece, place);
    if (moves) this.#play(moves);
    return !!moves;
  }

  #play(moves: readonly string[]): void {
    this.held = undefined;
    this.#session.game.play(moves);
  }

  #step(piece: number, way: number): void {
    const { mechanics, game } = this.#session;
    const move = mechanics.step(game.placement, piece, way);
    if (move) game.play([move]);
    else this.#say(t`the way is blocked.`);
  }

  #hold(piece: number | undefined): void {
    this.held = piece;
    this.#say(
      piece === undefined ? t`nothing is picked.` : t`${this.#session.mechanics.pieces[piece].name} is picked.`,
    );
  }

  #look(way: number): void {
    const { puzzle, view } = this.#session;
    this.cursor = puzzle.board.step(this.cursor, DIRECTIONS[way]) ?? this.cursor;
    this.cursorShown = true;
    view.reveal(this.cursor);
    this.speakCursor();
  }

  #say(text: Text): void {
    this.#session.speak(this.#session.host.words.sentence(text));
  }
}
