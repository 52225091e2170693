import { withClues } from '../../../editor/draft.js';
import type { Editing } from '../../../editor/editing.js';
import { filled } from '../../../editor/sizing.js';
import { numberTool, stampTools } from '../../../editor/tools/tokens.js';
import { GAP, type Tile } from '../codecs.js';
import { stockPanel, tilesOf } from './panel.js';

const FIRST_TILES: Tile[] = ['a a b b', 'a b a b'].map((edges) => ({ edges, count: 8, rotate: true }));

export const editing: Editing = {
  size: [4, 4],
  sides: [1, 40],
  stamps: { [GAP]: 'Gap' },
  suffixes: { e: '→', s: '↓', w: '←' },
  labels: {
    edges: ['Top, right, bottom, left', 'road grass road grass'],
    rotate: ['May be turned'],
    rim: ['Edge at the rim', 'any'],
  },
  resized: (draft, size) =>
    withClues(draft, { grid: filled(size, draft.clues.grid, () => ''), tiles: draft.clues.tiles ?? FIRST_TILES }),
  numberRange: (draft) => [1, tilesOf(draft).length],
  tools: (draft) => [numberTool(draft, 'Given tile'), ...stampTools(draft)],
  controls: (bench) => ({ settings: stockPanel(bench) }),
};
