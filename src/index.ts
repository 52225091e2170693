import type { PackEventMap, PuzzleEventMap } from './player/events.js';
import { PuzzlePack } from './player/puzzle-pack.js';
import { PuzzlePlayer } from './player/puzzle-player.js';

// A server has no registry, and a page may load the script twice.
if (globalThis.customElements) {
  if (!customElements.get('puzzle-player')) customElements.define('puzzle-player', PuzzlePlayer);
  if (!customElements.get('puzzle-pack')) customElements.define('puzzle-pack', PuzzlePack);
}

export { PuzzlePack, PuzzlePlayer };
export type { PackEventMap, PuzzleEventDetails, PuzzleEventMap } from './player/events.js';
export type { Messages } from './player/messages.js';

declare global {
  // The events bubble, so they can be heard on any element, the document and the window.
  interface GlobalEventHandlersEventMap extends PuzzleEventMap, PackEventMap {}

  interface HTMLElementTagNameMap {
    'puzzle-player': PuzzlePlayer;
    'puzzle-pack': PuzzlePack;
  }
}
