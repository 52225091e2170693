import { isObject } from '../../codecs/fields.js';
import { REACH, type Hex } from '../../genres/shared/drawings.js';
import { hexDigits } from '../../model/colour.js';
import { checkLimit } from '../../model/limits.js';

const MAX_ITEMS = 10_000;

/** Part of a link's JSON. Many programs write these, so numbers come as strings and anything may be missing. */
export type Loose = Record<string, unknown>;

export function listIn(json: unknown): unknown[] {
  if (!Array.isArray(json)) return [];
  checkLimit(json.length, MAX_ITEMS, 'items in a list');
  return json;
}

export function objectsIn(json: unknown): Loose[] {
  return listIn(json).filter(isObject);
}

export function textIn(json: unknown): string {
  return typeof json === 'string' || typeof json === 'number' ? String(json) : '';
}

export function wholeNumberIn(json: unknown): number | undefined {
  return /^\s*\d{1,5}\s*$/.test(textIn(json)) ? Number(json) : undefined;
}

/** A coordinate or a length in cells, where the link counts `perCell` to a cell. */
export function measureIn(json: unknown, perCell = 1): number | undefined {
  const cells = parseFloat(textIn(json)) / perCell;
  // Adding 0 turns -0 into 0, as JSON would.
  return Number.isNaN(cells) ? undefined : Math.round(Math.max(-REACH, Math.min(REACH, cells)) * 1000) / 1000 + 0;
}

export function lengthIn(json: unknown, perCell = 1): number | undefined {
  const length = measureIn(json, perCell);
  return length && Math.abs(length);
}

export function angleIn(json: unknown): number | undefined {
  return parseFloat(textIn(json)) % 360 || undefined;
}

const NAMED_COLOURS = new Map(
  Object.entries({
    black: '000',
    white: 'fff',
    grey: '808080',
    gray: '808080',
    red: 'f00',
    orange: 'ffa500',
    yellow: 'ff0',
    green: '008000',
    blue: '00f',
    purple: '800080',
  }),
);

/** A CSS colour as hexadecimal. Undefined for `none`, and for anything that is not plainly a colour. */
export function colourIn(json: unknown): Hex | undefined {
  const written = textIn(json).trim().toLowerCase();
  let hex = NAMED_COLOURS.get(written) ?? written.replace('#', '');
  const channels = /^rgba?\(([\d., ]{5,40})\)$/.exec(written)?.[1].split(',');
  if (channels) {
    hex = hexDigits(channels.map((channel, index) => Math.min(255, Number(channel) * (index < 3 ? 1 : 255))));
  }
  if (written === 'transparent') hex = '0000';
  if (hex.length < 5) hex = hex.replace(/./g, '$&$&');
  return /^([\da-f]{2}){3,4}$/.test(hex) ? `#${hex.slice(6) === 'ff' ? hex.slice(0, 6) : hex}` : undefined;
}

/** An opaque colour made see-through. */
export function faded(colour: Hex | undefined, opacity: number): Hex | undefined {
  if (colour?.length !== 7 || !(opacity >= 0 && opacity < 1)) return colour;
  return `${colour}${hexDigits([opacity * 255])}`;
}

export const hasAlpha = (json: unknown): boolean => /^\s*(#(\w{4}){1,2}\s*$|rgba)/i.test(textIn(json));

/** Stands in a mended link for a fill that is not to be made see-through. */
export class AsWritten {
  readonly colour?: Hex;

  constructor(json: unknown) {
    this.colour = colourIn(json);
  }
}

/** SudokuPad lets what lies beneath a shape show through, unless it is black, white or its usual grey. */
export function fillIn(json: unknown): Hex | undefined {
  if (json instanceof AsWritten) return json.colour;
  const colour = colourIn(json);
  return /^#(000000|ffffff|cfcfcf)$/.test(colour ?? '') ? colour : faded(colour, 0.5);
}
