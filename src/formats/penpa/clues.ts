import type { SymbolClue, TextClue } from '../../genres/drawn/data.js';
import { GREY } from '../../genres/drawn/pieces.js';
import type { Hex } from '../../genres/shared/drawings.js';
import type { Layer } from './layer.js';
import type { Lattice } from './points.js';

const WHITE = '#ffffff';

const STYLES = new Map<unknown, Pick<TextClue, 'colour' | 'disc'>>([
  // Penpa+ draws these letters hollow.
  [0, { colour: '#777777' }],
  [2, { colour: '#4c9900' }],
  [3, { colour: GREY }],
  [4, { colour: WHITE }],
  [5, { disc: 'blank' }],
  [6, { disc: 'white' }],
  [7, { disc: 'black', colour: WHITE }],
  [8, { colour: '#187bcd' }],
  [9, { colour: '#0000ff' }],
  [10, { colour: '#ff0000' }],
  [11, { disc: 'red', colour: WHITE }],
]);

const SIZES = new Map<string, TextClue['size']>([
  ['4', 'tapa'],
  ['5', 'small'],
  ['6', 'medium'],
  ['7', 'candidates'],
  ['8', 'caption'],
  ['10', 'big'],
]);

/** The way of an arrow by the digit after the text, and of the writing by its letters, in eighths from the right. */
const ARROWS = [6, 4, 0, 2, 5, 7, 3, 1];
const WRITING: unknown[] = ['R', 'DR', 'D', 'DL', 'L', 'UL', 'U', 'UR'];

const isPlain = (json: unknown): json is string | number => typeof json === 'string' || typeof json === 'number';
const switchedOn = (flags: unknown[]): number[] =>
  flags.slice(0, 99).flatMap((flag, index) => (flag === 1 ? index : []));

function textClue(
  lattice: Lattice,
  key: string,
  [written, style, kind, way]: unknown[],
  hasQuadruples: boolean,
): TextClue | undefined {
  const at = lattice.at(key);
  const digits = Array.isArray(written)
    ? switchedOn(written)
        .map((index) => index + 1)
        .join('')
    : written;
  if (!at || !isPlain(digits) || !isPlain(kind)) return undefined;
  const angle = 45 * Math.max(0, WRITING.indexOf(way)) || undefined;
  const size = kind === 'corner' ? kind : SIZES.get(String(kind));
  const clue: TextClue = { text: String(digits), at, size, ...STYLES.get(style), angle };
  const arrow = String(kind) === '2' && /_([0-7])$/.exec(clue.text);
  if (arrow) return { ...clue, text: clue.text.slice(0, -2), arrow: lattice.way(45 * ARROWS[Number(arrow[1])]) };
  if (size === 'tapa' && hasQuadruples && clue.disc && at.every(Number.isInteger))
    return { ...clue, size: 'quadruple' };
  return size === 'candidates' && clue.text.length === 1 ? { ...clue, size: undefined } : clue;
}

/** `hasQuadruples`: the version is one in which a Tapa clue in a disc on a corner is small. */
export function readTexts(layer: Layer, lattice: Lattice, hasQuadruples: boolean): TextClue[] {
  const read = (key: string, fields: unknown[]): TextClue | undefined => textClue(lattice, key, fields, hasQuadruples);
  return [
    ...layer.map('number', (key, fields) => (Array.isArray(fields) ? read(key, fields) : undefined)),
    ...layer.map('numberS', (key, fields) =>
      Array.isArray(fields) ? read(key, [fields[0], fields[1], 'corner', fields[2]]) : undefined,
    ),
  ].filter(({ text, disc, arrow }) => text.trim() || disc || arrow !== undefined);
}

export function readSymbols(layer: Layer, lattice: Lattice): SymbolClue[] {
  return layer.map('symbol', (key, fields, colour?: Hex) => {
    const [variant, name, level] = Array.isArray(fields) ? fields : [];
    const at = lattice.at(key);
    if (!at || typeof name !== 'string') return undefined;
    const { angle, mirrored } = lattice;
    const clue = { name: name.slice(0, 40), at, colour, over: level === 2, angle: angle || undefined, mirrored };
    if (!Array.isArray(variant))
      return Number.isInteger(variant) && variant >= 0 && variant < 1000 ? { ...clue, variant } : undefined;
    const parts = switchedOn(variant);
    // An empty frame for a digit is still a clue.
    return parts.length > 0 || name.endsWith('_f') ? { ...clue, parts } : [];
  });
}
