import type { Cell } from '../../codecs/cells.js';
import { isObject } from '../../codecs/fields.js';
import type { SudokuClues } from '../../genres/sudoku/data.js';
import { range } from '../../model/board.js';
import { checkLimit } from '../../model/limits.js';
import { mendAnswer } from './answer.js';
import { takeMetadata } from './imported.js';
import { listIn, objectsIn, textIn, wholeNumberIn, type Loose } from './loose.js';

/** A link's JSON, rewritten so that its transcription comes out right, and what no transcription reads. */
export interface Mended {
  json: Loose;
  extras: Pick<SudokuClues, 'fog' | 'fogTriggers' | 'letters' | 'lacksImage' | 'otherRules'>;
}

const MAX_FOG_CELLS = 100_000;
const KEYED = /^\s*(title|author|rules|solution|msgcorrect|foglight|bgimage|antiknight|antiking)\s*:/i;
const LAMP = /^\s*(foglight|fow)\s*$/i;

/** Setters write a puzzle's details, and its lights, where a cage has its total. */
export const isRemark = ({ value }: Loose): boolean => KEYED.test(textIn(value)) || LAMP.test(textIn(value));

/** Reads `r1c1r2c3`, `r1c1-r3c3` or a list of cells in either format. Those off the board are left out. */
function cellReader(rows: number, cols: number): (json: unknown) => Cell[] {
  let count = 0;
  const nameOf = (cell: unknown): string =>
    Array.isArray(cell) ? `r${Number(wholeNumberIn(cell[0])) + 1}c${Number(wholeNumberIn(cell[1])) + 1}` : textIn(cell);
  function span(from: string, to: string | undefined, most: number): number[] {
    const [low, high] = [Number(from), Number(to ?? from)].sort((a, b) => a - b);
    return range(Math.min(most, high) - Math.max(1, low) + 1, Math.max(1, low) - 1);
  }
  return (json) => {
    const text = Array.isArray(json) ? listIn(json).map(nameOf).join() : textIn(json);
    return [...text.matchAll(/r(\d{1,3})c(\d{1,3})(?:-r(\d{1,3})c(\d{1,3}))?/gi)].flatMap(
      ([, top, left, bottom, right]) => {
        const cells = span(top, bottom, rows).flatMap((row) => span(left, right, cols).map((col): Cell => [row, col]));
        checkLimit((count += cells.length), MAX_FOG_CELLS, 'cells in its fog');
        return cells;
      },
    );
  };
}

function withLowerKeys(json: unknown): Loose {
  const entries = isObject(json) ? Object.entries(json) : [];
  return Object.fromEntries([...entries.map(([key, value]) => [key.toLowerCase(), value]), ...entries]);
}

/** What SudokuPad and f-puzzles links have in common, under the keys that each has for its cells and its cages. */
export function mendLink(link: Loose, gridKey: string, cagesKey: string): Mended {
  const squares = listIn(link[gridKey]).map(listIn);
  const cols = squares.reduce((most, line) => Math.max(most, line.length), 0);
  const cellsIn = cellReader(squares.length, cols);

  const { foglight: lit, ...metadata } = { ...withLowerKeys(link.metaData), ...withLowerKeys(link.metadata) };
  const lamps: unknown[] = typeof lit === 'string' || Array.isArray(lit) ? [lit] : [];
  const cages = listIn(link[cagesKey]).flatMap((cage) => {
    if (!isObject(cage) || typeof cage.value !== 'string') return [cage];
    const value = cage.value.replace(KEYED, (_, key: string) => `${key.toLowerCase()}:`);
    if (value.startsWith('foglight:')) {
      lamps.push(value, cage.cells);
      return [];
    }
    return [{ ...cage, value: LAMP.test(value) ? value.trim().toUpperCase() : value }];
  });
  const stated: Loose = { ...metadata, rules: undefined };
  for (const cage of objectsIn(cages)) takeMetadata(cage, stated);

  const fogTriggers = objectsIn(link.triggereffect).flatMap(({ trigger, effect }) =>
    isObject(trigger) && isObject(effect) && effect.type === 'foglight'
      ? { cells: cellsIn(trigger.cell ?? trigger.cells), clears: cellsIn(effect.cells) }
      : [],
  );
  const answer = mendAnswer(stated.solution ?? link.solution, squares, cols);
  const json: Loose = { ...link, metadata, metaData: undefined, triggereffect: undefined };
  // Without triggers that say how the fog lifts, this stays and is refused.
  if (fogTriggers.length > 0) json.foglink = undefined;
  if (Array.isArray(link[cagesKey])) json[cagesKey] = cages;
  if (answer) [json[gridKey], json.solution, metadata.solution] = [answer.squares, answer.solution, answer.solution];
  const lacksImage = !!textIn(stated.bgimage).trim();
  return {
    json,
    extras: {
      fog: lamps.length + fogTriggers.length > 0 ? lamps.flatMap(cellsIn) : undefined,
      fogTriggers,
      letters: answer?.letters,
      ...(lacksImage && { lacksImage, otherRules: 'yes' }),
    },
  };
}
