import type { Position } from '../../model/coord.js';
import type { Note } from '../../model/notes.js';
import type { Tally } from './undoable.js';

export type MarkChange = readonly [at: Position, value: number];
export type NoteChange = readonly [at: Position, note: Note];
export type StrikeChange = readonly [strikeKey: string, struck: boolean];
/** Only a restart makes one, so that undoing it brings the time back. */
export type TallyChange = readonly [null, Tally];

/** Says what one slot of a game holds from now on. Games, undo steps and saves are all lists of these. */
export type Change = MarkChange | NoteChange | StrikeChange | TallyChange;

export type Slot = number | string;

export const isMark = (change: Change): change is MarkChange => typeof change[1] === 'number';
export const isStrike = (change: Change): change is StrikeChange => typeof change[0] === 'string';
export const isTally = (change: Change): change is TallyChange => change[0] === null;

export function slotOf(change: Change): Slot {
  return isMark(change) ? change[0] : `${typeof change[1]} ${change[0]}`;
}

export function bySlot(changes: readonly Change[]): Map<Slot, Change> {
  return new Map(changes.map((change) => [slotOf(change), change]));
}

/** Whether two changes to one slot put the same there. */
export function agree(one: Change, other: Change | undefined): boolean {
  return one[1] === other?.[1] || JSON.stringify(one[1]) === JSON.stringify(other?.[1]);
}

const NOTE_KINDS = ['corner', 'centre', 'colours', 'pen', 'digit'] as const;

/** A note with one list replaced. Its lists keep one order, so that equal notes have equal JSON. */
export function withList<Kind extends keyof Note>(note: Note, kind: Kind, list: Note[Kind]): Note {
  const lists = NOTE_KINDS.map((each) => [each, each === kind ? list : note[each]] as const);
  return Object.fromEntries(lists.filter(([, items]) => items?.length));
}
