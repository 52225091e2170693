import { DIRECTIONS, type Offset } from '../../model/coord.js';

type KeyEvent = Pick<KeyboardEvent, 'key' | 'code' | 'shiftKey' | 'ctrlKey' | 'metaKey' | 'altKey'>;

/** A key as it is meant, whatever the layout. */
export interface Key {
  /** A Latin letter in lower case, or else the event's `key`. Empty for a digit. */
  name: string;
  digit?: number;
  arrow?: Offset;
  shift: boolean;
  /** Ctrl or Cmd. */
  command: boolean;
  alt: boolean;
}

const ARROWS = ['ArrowUp', 'ArrowRight', 'ArrowDown', 'ArrowLeft'];

/** A letter of another alphabet counts as the Latin one on its key. */
function latinLetter(key: string, code: string): string | undefined {
  if (/^[a-z]$/i.test(key)) return key;
  return /^[^ -~]$/.test(key) ? /^Key(.)$/.exec(code)?.[1] : undefined;
}

export function readKey({ key, code, shiftKey, ctrlKey, metaKey, altKey }: KeyEvent): Key {
  const modifiers = { shift: shiftKey, command: ctrlKey || metaKey, alt: altKey };
  const digit = /^\d$/.exec(key)?.[0] ?? /^(?:Digit|Numpad)(\d)$/.exec(code)?.[1];
  if (digit) {
    // Windows turns Shift with a numpad digit into a navigation key, and hides the Shift.
    const shift = shiftKey || (code.startsWith('Numpad') && key.length > 1);
    return { ...modifiers, shift, name: '', digit: Number(digit) };
  }
  return { ...modifiers, name: latinLetter(key, code)?.toLowerCase() ?? key, arrow: DIRECTIONS[ARROWS.indexOf(key)] };
}

export const isErase = ({ name }: Key): boolean => name === 'Backspace' || name === 'Delete';
