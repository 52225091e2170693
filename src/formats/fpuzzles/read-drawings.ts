import type { Cell } from '../../codecs/cells.js';
import type { Decoration, Hex } from '../../genres/shared/drawings.js';
import { VARIANTS } from '../../genres/sudoku/variants/index.js';
import type { Clue } from '../../genres/sudoku/variants/variant.js';
import type { Point } from '../../model/coord.js';
import { angleIn, colourIn, fillIn, lengthIn, listIn, measureIn, textIn, type Loose } from '../sudoku-import/loose.js';
import { ADDED_LATER, PER_CELL, TYPES, cellsIn } from './names.js';
import { entriesOf } from './read-constraints.js';

export const DRAWING_KEYS = ['line', 'cage', 'rectangle', 'circle', 'text'];

function middleOf(cells: readonly Cell[]): Point {
  const mean = (axis: number): number =>
    measureIn(0.5 + cells.reduce((sum, cell) => sum + cell[axis], 0) / cells.length) ?? 0;
  return [mean(1), mean(0)];
}

function decorationsOf(key: string, entry: Loose, cells: Cell[]): Decoration[] {
  const [outline, colour, angle] = [colourIn(entry.outlineC), colourIn(entry.fontC), angleIn(entry.angle)];
  const [at, text] = [middleOf(cells), textIn(entry.value)];
  if (key === 'cage') return [{ type: 'cage', cells, label: text || undefined, colour: outline, labelColour: colour }];
  if (key === 'line') {
    const points = cells.map((cell) => middleOf([cell]));
    return [{ type: 'line', points, colour: outline, width: lengthIn(entry.width, PER_CELL), plane: 'under' }];
  }
  const label = (size: number, halo?: Hex): Decoration[] =>
    text ? [{ type: 'label', text, at, size, colour, angle, halo }] : [];
  if (key === 'text') return label(lengthIn(entry.size, PER_CELL) ?? 0.5, colour === '#ffffff' ? '#000000' : '#ffffff');
  const [width = 0.5, height = width] = [lengthIn(entry.width), lengthIn(entry.height)];
  const radius = key === 'circle' ? undefined : 0;
  return [
    { type: 'dot', at, width, height, radius, fill: fillIn(entry.baseC), outline, outlineWidth: 0.016, angle },
    ...label(Math.min(0.4, 0.7 * height)),
  ];
}

/** The rules text speaks of a line by the colour that the setter drew it in, which is that of the topmost. */
function adoptColour(clue: Clue, colour?: Hex): void {
  if (colour && !/^#ffffff|^#.{6}00/.test(colour)) clue.colour = colour;
}

export interface Drawn {
  drawings: Decoration[];
  hasStrayDrawings: boolean;
  /** The lists that drawings say they stand for, such as `parityline` for "Parity Line". */
  standFor: Set<string>;
}

/** Only so many clues at one place are compared with a drawing, so that a pile of them takes no time. */
const MOST_AT_ONE_PLACE = 9;

const placeOf = (cells: readonly Cell[] = []): string => cells.map(String).sort().join(' ');

const cellsUnder = (clues: readonly Clue[]): Set<string> =>
  new Set(clues.flatMap(({ cells = [], pill = [], copy = [] }) => [...cells, ...pill, ...copy].map(String)));

/** The clues by their cells, and those with a bulb or rings by each end too. */
function cluesByPlace(clues: readonly Clue[]): Map<string, Clue[]> {
  const byPlace = new Map<string, Clue[]>();
  for (const clue of clues) {
    const { type, cells = [] } = clue;
    const ends = /^(slow|lockout|double)/.test(type) ? [cells.slice(0, 1), cells.slice(-1)] : [];
    for (const place of [cells, ...ends].map(placeOf)) {
      byPlace.set(place, [...(byPlace.get(place) ?? []).slice(0, MOST_AT_ONE_PLACE - 1), clue]);
    }
  }
  return byPlace;
}

/** Whether a drawing in a clue's place is only that clue's own picture. */
function depicts(key: string, text: string, cells: readonly Cell[], clue: Clue): boolean {
  const { picks } = VARIANTS[clue.type];
  if (key === 'line') return picks === 'line' && clue.cells?.length === cells.length;
  if (key === 'cage') return clue.type === 'cage' && (!text || text === String(clue.value));
  if (picks === 'outside') return text === String(clue.value);
  return key !== 'text' && picks === 'line' && !text && cells.length === 1;
}

/** Everything that is only drawn, but for what repeats one of the clues. */
export function readDrawings(json: Loose, clues: readonly Clue[]): Drawn {
  const drawn: Drawn = { drawings: [], hasStrayDrawings: false, standFor: new Set() };
  const [clued, redrawn] = [clues, clues.filter(({ type }) => ADDED_LATER.test(type))].map(cellsUnder);
  const byPlace = cluesByPlace(clues);

  function readDrawing(key: string, entry: Loose, cells: Cell[]): void {
    const text = textIn(entry.value);
    const inPlace = byPlace.get(placeOf(cells));
    const twins = inPlace?.filter((clue) => depicts(key, text, cells, clue)) ?? [];
    if (key === 'line' && twins.length > 0) {
      adoptColour(twins.find(({ colour }) => !colour) ?? twins[0], colourIn(entry.outlineC));
    }
    const source = textIn(entry.fromConstraint).toLowerCase().replace(/\W/g, '');
    const isPartOfClue = !!source && key !== 'line' && cells.every((cell) => redrawn.has(String(cell)));
    if (source && json[source] && !TYPES.has(source)) drawn.standFor.add(source);
    else if (twins.length > 0 || isPartOfClue) return;

    drawn.drawings.push(...decorationsOf(key, entry, cells));
    const saysMore = (key === 'line' || !!text) && !inPlace;
    drawn.hasStrayDrawings ||= saysMore || !cells.every((cell) => clued.has(String(cell)));
  }

  for (const key of DRAWING_KEYS) {
    for (const entry of entriesOf(json, key)) {
      for (const written of key === 'line' ? listIn(entry.lines) : [entry.cells ?? entry.cell]) {
        const cells = cellsIn(written, key);
        if (cells.length > 0) readDrawing(key, entry, cells);
      }
    }
  }
  return drawn;
}
