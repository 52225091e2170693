import { withClues, type Draft } from '../../../editor/draft.js';
import { hasCell, isSameCell, numberRange, sizeOf, type Cell } from '../../../editor/slots.js';
import { DIGIT_KEYS, type Spot, type Tool } from '../../../editor/tools/tool.js';
import { sentence } from '../../../model/phrase.js';
import type { SudokuClues } from '../data.js';
import { VARIANTS } from '../variants/index.js';
import type { Clue, Picks } from '../variants/variant.js';
import { STROKES, cellsOfClue, clueAtSpot, constraintsOf, withoutCells } from './strokes.js';

/** Where a variant's title is too long for a button, or names its look rather than its rule. */
const NAMES: Readonly<Record<string, string>> = {
  odd: 'Odd',
  even: 'Even',
  candidates: 'Given pencil marks',
  quadruple: 'Quadruple',
  'little-killer': 'Little killer',
  sandwich: 'Sandwich',
  'x-sum': 'X-sum',
  skyscraper: 'Skyscraper',
  'rising-diagonal': 'Rising diagonal',
  'falling-diagonal': 'Falling diagonal',
};

const COMMON = ['cage', 'thermometer', 'arrow', 'difference', 'ratio'];

const GROUPS: Partial<Record<Picks, string>> = {
  line: 'Lines',
  neighbours: 'Between cells',
  corner: 'Between cells',
  outside: 'Outside the grid',
};

const MOST_IN_QUADRUPLE = 4;

const rising = (a: number, b: number): number => a - b;

export const constraintName = (type: string): string =>
  NAMES[type] ?? sentence(VARIANTS[type].title).replace(/ (rule|line|cell)$/, '');

export function withConstraints(draft: Draft, constraints: Clue[]): Draft {
  return constraints === draft.clues.constraints ? draft : withClues(draft, { constraints });
}

export function pickedClue(draft: Draft, type: string, at: Spot): Clue | undefined {
  return clueAtSpot(constraintsOf(draft.clues), type, sizeOf(draft), at);
}

export function withClue(draft: Draft, old: Clue, changes: Partial<Clue>): Draft {
  const clues = constraintsOf(draft.clues);
  return withConstraints(draft, clues.with(clues.indexOf(old), { ...old, ...changes }));
}

/** How many digits can add up to a clue's number. */
function termsOf(draft: Draft, { type, cells = [] }: Clue): number {
  const { picks } = VARIANTS[type];
  if (picks === 'cells') return cells.length;
  return picks === 'outside' ? sizeOf(draft)[0] : 1;
}

function typedInto(draft: Draft, clue: Clue, digit: number, continues: boolean): Partial<Clue> {
  const { picks, fields } = VARIANTS[clue.type];
  const { value = 0, digits = [] } = clue;
  const [lowest, highest] = numberRange(draft);
  if (fields?.value) {
    // Past the largest number that could be true, a digit starts a new one.
    const longer = value * 10 + digit;
    return { value: continues && longer <= termsOf(draft, clue) * highest ? longer : digit, label: undefined };
  }
  if (digit < lowest || digit > highest) return {};
  if (picks === 'corner') return { digits: [...(digits.length < MOST_IN_QUADRUPLE ? digits : []), digit].sort(rising) };
  return {
    digits: digits.includes(digit) ? digits.filter((other) => other !== digit) : [...digits, digit].sort(rising),
  };
}

function distinctCells(path: readonly Spot[]): Cell[] {
  return path.map(({ cell }) => cell).filter((cell, index, all) => !hasCell(all.slice(0, index), cell));
}

function constraintTool(type: string, picks: Exclude<Picks, 'grid'>): Tool {
  const { fields = {}, colour } = VARIANTS[type];
  const [stroke, help] = STROKES[picks];
  const isTyped = !!(fields.value ?? fields.digits);
  const needsTyping = isTyped && !VARIANTS[type].usualValue;
  const tool: Tool = {
    name: constraintName(type),
    help: [
      help,
      needsTyping && `Then type its ${fields.digits ? 'digits' : 'number'}.`,
      fields.direction && 'Click again to turn it.',
    ]
      .filter(Boolean)
      .join(' '),
    group: COMMON.includes(type) ? undefined : (GROUPS[picks] ?? 'Cells and regions'),
    swatch: COMMON.includes(type) ? undefined : colour,
    sides: picks === 'outside' ? ['top', 'bottom', 'left', 'right'] : [],
    hasDiagonals: picks === 'line',
    picked(draft, at) {
      const clue = pickedClue(draft, type, at);
      return clue && { cells: cellsOfClue(clue), speech: [tool.name, clue.value ?? clue.digits?.join(' ')].join(' ') };
    },
    stroke(draft, path) {
      const clues = constraintsOf(draft.clues);
      const next = stroke({ type, size: sizeOf(draft), clues, path, cells: distinctCells(path) });
      return next === clues ? draft : withConstraints(draft, next);
    },
    erase(draft, at) {
      const [clues, old] = [constraintsOf(draft.clues), pickedClue(draft, type, at)];
      if (!old) return draft;
      const left = picks === 'cell' ? withoutCells(clues, type, [at.cell]) : clues.filter((clue) => clue !== old);
      return withConstraints(draft, left);
    },
  };
  if (!isTyped) return tool;
  return {
    ...tool,
    keys: DIGIT_KEYS,
    type(draft, at, key, continues) {
      const clue = /\d/.test(key) && pickedClue(draft, type, at);
      return clue ? withClue(draft, clue, typedInto(draft, clue, Number(key), continues)) : draft;
    },
  };
}

export const CONSTRAINT_TOOLS: readonly Tool[] = [...new Set([...COMMON, ...Object.keys(VARIANTS)])].flatMap((type) => {
  const { picks } = VARIANTS[type];
  return picks === 'grid' ? [] : constraintTool(type, picks);
});

const clearCells = (draft: Draft): Cell[] => (draft.clues as SudokuClues).fog ?? [];

export const fogTool: Tool = {
  name: 'Fog',
  help: 'Mark the cells that are clear at the start, and fog covers the rest. Unmark them all to have no fog.',
  group: 'Cells and regions',
  picked: (draft) => ({ cells: clearCells(draft) }),
  stroke(draft, path) {
    const cells = distinctCells(path);
    const others = clearCells(draft).filter((cell) => !hasCell(cells, cell));
    const fog = hasCell(clearCells(draft), cells[0]) ? others : [...others, ...cells];
    return withClues(draft, { fog: fog.length > 0 ? fog : undefined });
  },
  erase: (draft, at) =>
    clearCells(draft).some((cell) => isSameCell(cell, at.cell)) ? (fogTool.stroke?.(draft, [at]) ?? draft) : draft,
};
