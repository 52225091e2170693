import { html } from 'lit';
import type { Token } from '../../codecs/alphabet.js';
import { attempt, withClues, type Draft } from '../../editor/draft.js';
import type { Editing } from '../../editor/editing.js';
import { button } from '../../editor/panels/controls.js';
import { fieldControls } from '../../editor/panels/fields.js';
import { slotAt } from '../../editor/slots.js';
import { stampTools } from '../../editor/tools/tokens.js';
import type { Tool } from '../../editor/tools/tool.js';
import { PuzzleError } from '../../model/errors.js';
import { shapeOf } from '../../rules/shapes/shape.js';
import { GAP, SETTINGS, type Clues } from './codecs.js';
import { PENTOMINOES, TETROMINOES, isInOnePiece, kindWith, kindsOf, letterOf, writeShape } from './pieces.js';

const LETTERS = [...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'];

const cluesOf = ({ clues }: Draft): Clues => clues as Clues;
const lettersIn = (draft: Draft): string[] => [...new Set(cluesOf(draft).pieces.map(letterOf))];
const erase: Tool['erase'] = (draft, { cell }) => slotAt(draft, cell)?.put('') ?? draft;

const pieceTool: Tool = {
  name: 'Add a piece',
  help: 'Drag over cells to add their shape to the stock.',
  erase,
  stroke(draft, path) {
    const clues = cluesOf(draft);
    const shape = shapeOf([...new Map(path.map(({ cell }) => [String(cell), cell])).values()]);
    const kinds = attempt(() => kindsOf(clues.pieces, clues));
    if (kinds instanceof PuzzleError || !isInOnePiece(shape)) return draft;
    const letter = kindWith(kinds, shape)?.letter ?? LETTERS.find((one) => !lettersIn(draft).includes(one));
    const pieces = letter && attempt(() => SETTINGS.pieces.read([...clues.pieces, writeShape(shape, letter)], ''));
    return Array.isArray(pieces) ? withClues(draft, { pieces }) : draft;
  },
};

const letterTool = (draft: Draft): Tool => ({
  name: 'Letter',
  help: 'Pick a cell, then type the letter of the piece that must cover it.',
  keys: lettersIn(draft).map((letter) => [letter, letter]),
  erase,
  type(from, { cell }, key) {
    const letter = key.toUpperCase();
    return (lettersIn(from).includes(letter) && slotAt(from, cell)?.put(letter)) || from;
  },
});

export const editing: Editing = {
  size: [6, 10],
  sides: [1, 40],
  stamps: { [GAP]: 'Gap' },
  labels: { pieces: ['Pieces', 'TTT/.T. OO/OO'], rotate: ['Pieces may be turned'], reflect: ['Pieces may be flipped'] },
  tools: (draft) => [...stampTools(draft), pieceTool, letterTool(draft)],
  controls({ workshop }) {
    const change = (changes: object): unknown => workshop.edit((draft) => withClues(draft, changes));
    const preset = (name: string, pieces: Token[]): unknown => button(name, () => change({ pieces }));
    return {
      settings: html`${fieldControls(workshop, SETTINGS, workshop.draft.clues, change)}
        <div class="row">${preset('The 12 pentominoes', PENTOMINOES)}${preset('The 5 tetrominoes', TETROMINOES)}</div>`,
    };
  },
};
