import { PuzzleEditor } from './editor/puzzle-editor.js';
import { PuzzlePlayer } from './player/puzzle-player.js';

// A server has no registry, and a page may load this script twice, or the player's as well.
for (const [name, element] of Object.entries({ 'puzzle-player': PuzzlePlayer, 'puzzle-editor': PuzzleEditor })) {
  if (globalThis.customElements && !customElements.get(name)) customElements.define(name, element);
}

export { PuzzleEditor };

declare global {
  interface GlobalEventHandlersEventMap {
    'puzzle-edit': Event;
  }

  interface HTMLElementTagNameMap {
    'puzzle-editor': PuzzleEditor;
  }
}
