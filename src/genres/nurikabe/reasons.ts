// An island's arguments each cover several cases, and the board tells which of them a hint is about.
import type { Board } from '../../model/board.js';
import type { Use } from '../../model/constraint.js';
import type { Position, Region } from '../../model/coord.js';
import { UNDECIDED } from '../../model/marks.js';
import { t, type Text } from '../../model/phrase.js';
import { pieceAt } from '../../rules/regions/pieces.js';
import type { IslandSizes } from '../../rules/regions/territory.js';
import { SHADED, UNSHADED } from '../shared/shading.js';

interface Island {
  board: Board;
  sizes: IslandSizes;
  clue: Position;
  name: Text;
}

/** The unshaded cells that hang together, as they stand before one use of a rule. */
class Lands {
  readonly #island: Island;
  readonly #use: Use;

  constructor(island: Island, use: Use) {
    this.#island = island;
    this.#use = use;
  }

  /** The land that a cell is on, or would make if it were unshaded. */
  at(cell: Position): Region {
    return pieceAt(this.#island.board, cell, (next) => this.#use.markAt(next) === UNSHADED);
  }

  cluesAt(cell: Position): number {
    return this.at(cell).filter((one) => this.#island.sizes.has(one)).length;
  }

  /** Whether the conclusion is the one blank cell beside a cell's land. */
  hasOneExit(cell: Position): boolean {
    const around = new Set(this.at(cell).flatMap((one) => this.#island.board.neighbours(one)));
    const exits = [...around].filter((one) => this.#use.markAt(one) === UNDECIDED);
    return exits.length === 1 && String(exits) === String(this.#use.at);
  }

  /** The unshaded causes that have yet to reach a clue. */
  strays(): Region {
    return this.#use.causes.filter((cell) => this.#use.markAt(cell) === UNSHADED && this.cluesAt(cell) === 0);
  }

  /** One of the strays, if they are all one land. */
  onlyStray(): Position | undefined {
    const [first, ...others] = this.strays();
    return others.every((cell) => this.at(first).includes(cell)) ? first : undefined;
  }
}

function belonging({ board, name }: Island, stray: Position): Text {
  return t`the unshaded cell at ${board.name(stray)} can only belong to ${name}`;
}

function whyShaded(island: Island, { at }: Use, lands: Lands): Text | undefined {
  const { sizes, clue, name } = island;
  const size = sizes.get(clue) || Infinity;
  const allTouch = (land: Position): boolean => at.every((cell) => lands.at(cell).includes(land));
  if (!allTouch(clue)) {
    const stray = lands.onlyStray();
    if (stray === undefined || !allTouch(stray)) return undefined;
    return t`${belonging(island, stray)}, which would otherwise join another island or grow too large`;
  }
  if (lands.at(clue).length === size) return t`${name} is complete`;
  if (at.every((cell) => lands.cluesAt(cell) > 1)) return t`${name} would otherwise join another island`;
  return at.every((cell) => lands.at(cell).length > size) ? t`${name} would otherwise grow too large` : undefined;
}

function whyUnshaded(island: Island, { argument, at }: Use, lands: Lands): Text | undefined {
  const { board, sizes, clue, name } = island;
  const mustGrow = lands.at(clue).length < (sizes.get(clue) ?? 0);
  if (mustGrow && lands.hasOneExit(clue)) return t`${name} has no other way to grow`;
  const strays = lands.strays();
  const cornered = strays.find((cell) => lands.hasOneExit(cell));
  if (cornered !== undefined) {
    return t`the unshaded cell at ${board.name(cornered)} must join an island, and has no other way out`;
  }
  // Of several strays, only one beside the conclusion is sure to be this island's.
  const beside = strays.find((cell) => at.some((next) => lands.at(next).includes(cell)));
  const own = beside ?? (argument === 'only-link' ? lands.onlyStray() : undefined);
  return own === undefined ? undefined : t`${belonging(island, own)}, which has no other way to reach it`;
}

export function islandReason(island: Island, use: Use): Text | undefined {
  const reason = (use.value === SHADED ? whyShaded : whyUnshaded)(island, use, new Lands(island, use));
  // The rule may count cells that are sure to join the island, and then it is not yet complete on the board.
  return reason ?? (use.argument === 'finished' ? t`${island.name} would otherwise grow too large` : undefined);
}

/** Why no island can have a cell. */
export function strayReason({ argument, value, restsOn }: Use): Text | undefined {
  if (argument !== 'unreachable' || value !== SHADED) return undefined;
  const isNear = restsOn.some((other) => ['between', 'finished', 'too-large'].includes(other));
  return isNear ? t`any island that reached there would grow too large or meet another` : t`no island can reach there`;
}
