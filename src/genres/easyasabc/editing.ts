import type { Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { numberTool } from '../../editor/tools/tokens.js';
import type { Tool } from '../../editor/tools/tool.js';
import { range } from '../../model/board.js';
import { letterOf } from './codecs.js';

function tools(draft: Draft): Tool[] {
  const tool = numberTool(draft, 'Letter');
  const letters = range(draft.clues.letters as number, 1).map(letterOf);
  const type: Tool['type'] = (from, spot, key) =>
    (letters.includes(key) && tool.type?.(from, spot, key, false)) || from;
  return [{ ...tool, type, keys: letters.map((letter) => [letter, letter.toUpperCase()]) }];
}

export const editing: Editing = {
  size: [5, 5],
  sides: [3, 25],
  labels: { letters: ['How many letters'] },
  tools,
};
