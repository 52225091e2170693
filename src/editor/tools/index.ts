import { kakuro } from '../../genres/kakuro/index.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { sudoku } from '../../genres/sudoku/index.js';
import { cluesAs, fieldsOf, type Draft } from '../draft.js';
import { sizeOf } from '../slots.js';
import { traitsOf } from '../traits.js';
import { CONSTRAINT_TOOLS, fogTool } from './constraints.js';
import { paintTools } from './painting.js';
import { growRoomTool, newRoomTool, rectangleTool } from './rooms.js';
import { numberTool, stampTool, totalTool } from './tokens.js';
import type { Tool } from './tool.js';

/** The tools for a draft, the one to start with first. A logic grid has none: its clues are words. */
export function toolsFor(draft: Draft): Tool[] {
  const { stamps = {}, hasRectangularRooms } = traitsOf(draft.genre);
  const stampTools = Object.entries(stamps).map(([token, name]) => stampTool(token, name, draft));
  if (cluesAs(nonogram, draft)) return paintTools(draft);
  if (cluesAs(kakuro, draft)) return [...stampTools, totalTool('Across total', 1), totalTool('Down total', 0)];

  const own = cluesAs(sudoku, draft);
  if (own) {
    const [rows, cols] = sizeOf(draft);
    const hasRegions = own.rooms || (!own.grids && rows === cols);
    const rarer = [...(hasRegions ? [growRoomTool('Jigsaw regions')] : []), ...stampTools, fogTool];
    return [
      numberTool(draft, 'Given'),
      ...CONSTRAINT_TOOLS,
      ...rarer.map((tool) => ({ ...tool, group: fogTool.group })),
    ];
  }

  const numbers = numberTool(draft, 'Number');
  const isTyped = numbers.keys?.some(([key]) => !(key in stamps));
  const roomTools = hasRectangularRooms ? [rectangleTool, newRoomTool('Free-form room')] : [newRoomTool('Room')];
  return [
    ...(fieldsOf(draft.genre.data).rooms ? [...roomTools, growRoomTool('Move border')] : []),
    ...stampTools,
    ...(isTyped ? [numbers] : []),
  ].map((tool) => (isTyped ? { ...tool, type: numbers.type, keys: numbers.keys } : tool));
}
