import type { Puzzle } from '../../model/puzzle.js';
import type { Game } from '../game/game.js';
import type { Sight } from '../game/sight.js';
import type { Host } from '../host.js';
import type { Hand } from '../input/hand.js';

/** What the assists read of a game in play. */
export interface Desk {
  readonly puzzle: Puzzle;
  readonly game: Game;
  readonly sight: Sight;
  readonly hand: Hand;
  readonly host: Host;
}
