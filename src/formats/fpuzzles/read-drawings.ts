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
  const [width = 0.5, height = width] = [lengthIn(entry.width), lengthIn(entry.height)];
  const size = key === 'text' ? (lengthIn(entry.size, PER_CELL) ?? 0.5) : Math.min(0.4, 0.7 * height);
  const halo = key === 'text' ? (colour === '#ffffff' ? '#000000' : '#ffffff') : undefined;
  const label: Decoration[] = text ? [{ type: 'label', text, at, size, colour, angle, halo }] : [];
  if (key === 'text') return label;
  const radius = key === 'circle' ? undefined : 0;
  return [
    { type: 'dot', at, width, height, radius, fill: fillIn(entry.baseC), outline, outlineWidth: 0.016, angle },
    ...label,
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

/** Everything that is only drawn, but for what repeats one of the clues. */
export function readDrawings(json: Loose, clues: readonly Clue[]): Drawn {
  const drawn: Drawn = { drawings: [], hasStrayDrawings: false, standFor: new Set() };
  const keyOf = (cells: readonly Cell[] = []): string => cells.map(String).sort().join(' ');
  const cellsUnder = (some: readonly Clue[]): Set<string> =>
    new Set(some.flatMap(({ cells = [], pill = [], copy = [] }) => [...cells, ...pill, ...copy].map(String)));
  const [clued, redrawn] = [clues, clues.filter(({ type }) => ADDED_LATER.test(type))].map(cellsUnder);
  const byCells = new Map<string, Clue[]>();
  for (const clue of clues) {
    const isRinged = /^(slow|lockout|double)/.test(clue.type) && clue.cells;
    const places = [clue.cells, ...(isRinged ? [isRinged.slice(0, 1), isRinged.slice(-1)] : [])];
    for (const key of places.map(keyOf)) byCells.set(key, [...(byCells.get(key) ?? []).slice(0, 8), clue]);
  }

  function repeatsClue(key: string, entry: Loose, cells: Cell[]): boolean {
    const text = textIn(entry.value);
    const twins = (byCells.get(keyOf(cells)) ?? []).filter(({ type, value, cells: own }) => {
      const { picks } = VARIANTS[type];
      if (key === 'line') return picks === 'line' && own?.length === cells.length;
      if (key === 'cage') return type === 'cage' && (!text || text === String(value));
      return picks === 'outside'
        ? text === String(value)
        : key !== 'text' && picks === 'line' && !text && cells.length === 1;
    });
    if (key === 'line' && twins.length > 0)
      adoptColour(twins.find(({ colour }) => !colour) ?? twins[0], colourIn(entry.outlineC));
    const source = textIn(entry.fromConstraint).toLowerCase().replace(/\W/g, '');
    const isForeign = source && json[source] && !TYPES.has(source);
    if (isForeign) drawn.standFor.add(source);
    return (
      !isForeign &&
      (twins.length > 0 || (!!source && key !== 'line' && cells.every((cell) => redrawn.has(String(cell)))))
    );
  }

  for (const key of DRAWING_KEYS) {
    for (const entry of entriesOf(json, key)) {
      for (const written of key === 'line' ? listIn(entry.lines) : [entry.cells ?? entry.cell]) {
        const cells = cellsIn(written, key);
        if (cells.length === 0 || repeatsClue(key, entry, cells)) continue;
        drawn.drawings.push(...decorationsOf(key, entry, cells));
        const saysMore = (key === 'line' || !!textIn(entry.value)) && !byCells.has(keyOf(cells));
        drawn.hasStrayDrawings ||= saysMore || !cells.every((cell) => clued.has(String(cell)));
      }
    }
  }
  return drawn;
}
