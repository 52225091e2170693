import { html } from 'lit';
import { withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { button } from '../../editor/panels/controls.js';
import { slotAt, type Cell } from '../../editor/slots.js';
import type { Tool } from '../../editor/tools/tool.js';
import { DIRECTIONS } from '../../model/coord.js';
import { changed, eraseClue, tokenAt } from '../shared/editing.js';
import { OPENINGS, pipeOf, tokenOf, turned, type Pipe } from './pipe.js';

function withPipe(draft: Draft, cell: Cell, change: (pipe: Pipe) => Pipe): Draft {
  return changed(draft, cell, (token) => tokenOf(change(pipeOf(token))));
}

/** 0 unless the cells share a side. */
const openingTo = (from: Cell, to: Cell): Pipe =>
  OPENINGS[DIRECTIONS.findIndex(([down, right]) => from[0] + down === to[0] && from[1] + right === to[1])] ?? 0;

const pipeTool: Tool = {
  name: 'Pipe',
  help: 'Drag through cells to lay a pipe, or along one to remove it. Click a tile to turn it. Shuffle when all are joined.',
  stroke(start, path) {
    const cells = path.map(({ cell }) => cell).filter((cell) => slotAt(start, cell));
    if (cells.length < 2) return withPipe(start, path[0].cell, (pipe) => turned(pipe, 1));
    const removes = pipeOf(tokenAt(start, cells[0])) & openingTo(cells[0], cells[1]);
    const open = (draft: Draft, from: Cell, to: Cell): Draft =>
      withPipe(draft, from, (pipe) => (removes ? pipe & ~openingTo(from, to) : pipe | openingTo(from, to)));
    return cells.slice(1).reduce((draft, to, index) => open(open(draft, cells[index], to), to, cells[index]), start);
  },
  erase: eraseClue,
};

function shuffled(draft: Draft): Draft {
  const spun = (token: string): string => tokenOf(turned(pipeOf(token), Math.floor(Math.random() * 4)));
  return withClues(draft, { grid: draft.clues.grid?.map((row) => row.map(spun)) });
}

export const editing: Editing = {
  size: [7, 7],
  remnant: false,
  tools: () => [pipeTool],
  controls: ({ workshop }) => ({
    settings: html`<div class="row">${button('Shuffle', () => workshop.edit(shuffled))}</div>`,
  }),
};
