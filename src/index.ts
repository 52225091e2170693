import type { PuzzleEventMap } from './player/events.js';
import { PuzzlePlayer } from './player/puzzle-player.js';

// A server has no registry, and a page may load the script twice.
if (globalThis.customElements && !customElements.get('puzzle-player')) {
  customElements.define('puzzle-player', PuzzlePlayer);
}

export { PuzzlePlayer };
export type { PuzzleEventDetails, PuzzleEventMap } from './player/events.js';
export type { Messages } from './player/messages.js';

declare global {
  // The events bubble, so they can be heard on any element, the document and the window.
  // eslint-disable-next-line @typescript-eslint/no-empty-object-type
  interface GlobalEventHandlersEventMap extends PuzzleEventMap {}

  interface HTMLElementTagNameMap {
    'puzzle-player': PuzzlePlayer;
  }
}
