import type { Board } from '../../../model/board.js';
import type { Position } from '../../../model/coord.js';
import type { Task } from '../../../solver/work.js';
import type { Layout, Picture } from '../../pattern.js';
import { ALIKE, NOTHING, OUTSIDE, placesOf, positionAt, showsEdges, turnsOf, type Place } from './notation.js';

const LOOKS_PER_SLICE = 4096;

/** A picture, turned one way, where the clues and the shape of the board agree with it. */
export interface Placing {
  places: readonly Place[];
  /** What is added to each place. */
  down: number;
  right: number;
}

/** Lays pictures on one board. */
export class Placings {
  readonly #board: Board;
  readonly #clues: readonly string[];
  readonly #roomAt: readonly number[];
  readonly #rooms: { size: number; clue: string }[] = [];

  constructor(board: Board, { grid = [], rooms = [] }: Layout) {
    this.#board = board;
    this.#clues = grid.flat();
    this.#roomAt = rooms.flat();
    this.#roomAt.forEach((number, cell) => {
      const room = (this.#rooms[number] ??= { size: 0, clue: '' });
      room.size++;
      room.clue ||= this.clueAt(cell);
    });
  }

  clueAt(position?: Position): string {
    return this.#clues[position ?? -1] ?? '';
  }

  positionOf({ y, x }: Place, { down, right }: Placing): Position | undefined {
    return positionAt(this.#board, y + down, x + right);
  }

  *allOf(pattern: Picture): Task<Placing[]> {
    const { rows, cols } = this.#board;
    const keyOf = (places: Place[]): string =>
      String(places.map(({ y, x, character, isConcluded }) => [y, x, character.replace('|', '-'), isConcluded]).sort());
    const turns = turnsOf(placesOf(pattern, showsEdges(this.#board)));
    const found: Placing[] = [];
    let looks = 0;
    for (const places of new Map(turns.map((turn) => [keyOf(turn), turn])).values()) {
      const anchor = places.find(({ character }) => character !== NOTHING && character !== OUTSIDE) ?? places[0];
      for (let y = anchor.y & 1; y <= 2 * rows; y += 2) {
        for (let x = anchor.x & 1; x <= 2 * cols; x += 2) {
          const placing = { places, down: y - anchor.y, right: x - anchor.x };
          if (this.#fits(anchor, placing) && places.every((place) => this.#fits(place, placing))) found.push(placing);
          if (++looks % LOOKS_PER_SLICE === 0) yield;
        }
      }
    }
    return found;
  }

  #fits(place: Place, placing: Placing): boolean {
    const { character, clue, room } = place;
    if (character === NOTHING) return true;
    const position = this.positionOf(place, placing);
    if (position === undefined || character === OUTSIDE) return position === undefined && character === OUTSIDE;
    if (room) return this.#isRoom(position, room, this.#namesakes(place, placing));
    if (!clue) return character !== '*' || this.#board.isFloor(position);
    const own = this.clueAt(position);
    if (!clue.test(own)) return false;
    return !ALIKE.test(character) || this.#namesakes(place, placing).every((other) => this.clueAt(other) === own);
  }

  #namesakes({ character }: Place, placing: Placing): (Position | undefined)[] {
    return placing.places.filter((one) => one.character === character).map((one) => this.positionOf(one, placing));
  }

  #isRoom(cell: Position, clue: RegExp, cells: (Position | undefined)[]): boolean {
    const number = this.#roomAt[cell];
    const room = this.#rooms[number];
    if (room?.size !== cells.length || !clue.test(room.clue)) return false;
    return cells.every((other) => this.#roomAt[other ?? -1] === number);
  }
}
