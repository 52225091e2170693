import { fieldsOf, type Draft } from '../draft.js';
import { growRoomTool, newRoomTool, rectangleTool } from './rooms.js';
import { numberTool, stampTools } from './tokens.js';
import type { Tool } from './tool.js';

/** The tools for a draft, the one to start with first. */
export function toolsFor(draft: Draft): Tool[] {
  const { editing } = draft;
  if (editing.isImportOnly) return [];
  if (editing.tools) return editing.tools(draft);

  const { stamps = {}, hasRectangularRooms } = editing;
  const numbers = numberTool(draft, 'Number');
  const isTyped = numbers.keys?.some(([key]) => !(key in stamps));
  const roomTools = hasRectangularRooms ? [rectangleTool, newRoomTool('Free-form room')] : [newRoomTool('Room')];
  return [
    ...(fieldsOf(draft.genre.data).rooms ? [...roomTools, growRoomTool('Move border')] : []),
    ...stampTools(draft),
    ...(isTyped ? [numbers] : []),
  ].map((tool) => (isTyped ? { ...tool, type: numbers.type, keys: numbers.keys } : tool));
}
