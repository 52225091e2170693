import { cellsOf, readToken, type Alphabet, type Token } from '../../codecs/alphabet.js';
import { NO_ROOM } from '../../codecs/rooms.js';
import { MAX_SIDE } from '../../model/limits.js';
import type { Draft } from '../draft.js';
import { alphabetOf, numberRange, sidesOf, slotAt, withCell, type Cell, type Slot } from '../slots.js';
import { firstCellOfRoom, withRooms } from './rooms.js';
import { DIGIT_KEYS, type Tool } from './tool.js';

/** Where a room has one clue, any of its cells stands for it. */
function clueSlot(draft: Draft, cell: Cell): Slot | undefined {
  const { rooms } = draft.clues;
  const room = rooms?.[cell[0]]?.[cell[1]];
  const { hasOneCluePerRoom, hasLooseCells } = draft.editing;
  if (!rooms || room === undefined) return slotAt(draft, cell);
  if (room === NO_ROOM && hasLooseCells) {
    const slot = slotAt(withRooms(draft, withCell(rooms, cell, MAX_SIDE ** 2)), cell);
    return slot && { ...slot, put: (token) => (token ? slot.put(token) : draft) };
  }
  if (!hasOneCluePerRoom || room === NO_ROOM) return slotAt(draft, cell);
  const slot = slotAt(withRooms(draft, rooms), firstCellOfRoom(rooms, room));
  return slot && { ...slot, put: (token) => (token === slot.token ? draft : slot.put(token)) };
}

export const clueAt = (draft: Draft, cell: Cell): Token | undefined => clueSlot(draft, cell)?.token;

/** The first of the spellings that is a clue here. */
function firstClue(draft: Draft, alphabet: Alphabet, spellings: readonly string[]): Token | undefined {
  const [lowest, highest] = numberRange(draft);
  return spellings
    .map((spelling) => readToken(spelling, alphabet))
    .find((token) => token && !(parseInt(token) > highest || parseInt(token) < lowest));
}

/** What a key could make of a clue, the likeliest first. A second digit extends a number for as long as that fits. */
function spellings(draft: Draft, old: Token, key: string, continues: boolean): string[] {
  const suffixes = Object.keys(draft.editing.suffixes ?? {});
  const [, number = '', suffix = ''] = /^(\d+|\?)(.?)$/.exec(old) ?? [];
  if (suffixes.includes(key)) return [key === suffix ? number : '', (number || '0') + key];
  if (!/[\d?]/.test(key)) return [key];
  return [...(continues ? [number + key] : []), key].flatMap((typed) => [typed + suffix, typed + (suffixes[0] ?? '')]);
}

const erase: Tool['erase'] = (draft, { cell }) => clueSlot(draft, cell)?.put('') ?? draft;

/** Whether a number is too large for its room, in the genres where numbers count within one. */
function overflows({ editing, clues: { rooms } }: Draft, [row, col]: Cell, number: number): boolean {
  const { suffixes, countsToSide } = editing;
  if (!rooms || suffixes || countsToSide) return false;
  return number > cellsOf(rooms).filter((room) => room === rooms[row]?.[col]).length;
}

const type: Tool['type'] = (draft, { cell }, key, continues) => {
  const slot = clueSlot(draft, cell);
  if (!slot) return draft;
  const isLonger = continues && !overflows(draft, cell, Number(slot.token + key));
  const token = firstClue(draft, slot.alphabet, spellings(draft, slot.token, key, isLonger));
  return token ? slot.put(token) : draft;
};

/** Types clues into cells. Its keys are those that the genre's alphabets take. */
export function numberTool(draft: Draft, name: string): Tool {
  const { genre } = draft;
  const sides = sidesOf(genre);
  const { suffixes = {}, hasOneCluePerRoom } = draft.editing;
  const alphabets = ['grid', ...sides].flatMap((field) => alphabetOf(genre, field) ?? []);
  const takes = (key: string): boolean =>
    alphabets.some((alphabet) => firstClue(draft, alphabet, spellings(draft, '1', key, true)));
  const keys = [...DIGIT_KEYS, ['?', '?'] as const].filter(([key]) => takes(key));
  const spot = sides.length > 0 ? 'a cell or a place beside the grid' : 'a cell';
  const place = hasOneCluePerRoom ? 'a room' : spot;
  return {
    name,
    help: `Pick ${place}, then type.`,
    sides,
    erase,
    type,
    keys: [...keys, ...Object.entries(suffixes)],
  };
}

function stampTool(token: Token, name: string, draft: Draft): Tool {
  return {
    name,
    help: 'Click or drag to place. Click again to remove.',
    sides: sidesOf(draft.genre),
    stroke(start, path) {
      const paint = slotAt(start, path[0].cell)?.token === token ? '' : token;
      return path.reduce((next, { cell }) => {
        const slot = slotAt(next, cell);
        return slot?.alphabet.pattern.test(token) && (paint || slot.token === token) ? slot.put(paint) : next;
      }, start);
    },
    erase,
    type,
  };
}

export function stampTools(draft: Draft): Tool[] {
  return Object.entries(draft.editing.stamps ?? {}).map(([token, name]) => stampTool(token, name, draft));
}
