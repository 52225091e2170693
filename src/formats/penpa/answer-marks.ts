import type { PenKind } from '../../genres/drawn/data.js';
import { between } from '../../genres/drawn/geometry.js';
import { CORNERS, WAYS } from '../../genres/drawn/marks.js';
import type { Point } from '../../model/coord.js';
import { SURFACES } from './drawings.js';
import type { Lattice } from './points.js';

/** One entry of Penpa+'s answer, as a token of ours. Undefined stands for one that no pen of ours can make. */
export type Mark = { kind: PenKind; at: Point; token: string } | undefined;

/** The lists of an answer in which all must match. */
export const AND_LISTS = ['surface', 'loopline', 'loopedge', 'wall', 'number', 'symbol'];

/** How a double line is written: as usual, and where the exact style is stored. */
const DOUBLE_LINES = ['2', '30'];

/** The settings whose lists are bare points, with the mark that stands on each. */
const BARE: Record<string, string | undefined> = {
  battleship: 'ship',
  tent: 'tent',
  star: 'star',
  akari: 'bulb',
  mine: 'mine',
  circle: 'black',
};

function symbolToken(lattice: Lattice, code: string): string | undefined {
  const variant = parseInt(code);
  const wayOf = (angle: number): string => WAYS[lattice.way(angle) / 45];
  const corner = wayOf(315 - 90 * variant);
  const byLetter: Record<string, string | undefined> = {
    A: variant === 2 ? 'black' : 'white',
    B: CORNERS.includes(corner) ? `triangle-${corner}` : undefined,
    C: `arrow-${wayOf(135 + 45 * variant)}`,
    D: 'ship',
    E: 'star',
    F: 'tent',
    G: variant === 2 ? 'plus' : 'minus',
    H: 'bulb',
    I: variant === 5 ? 'mines' : 'mine',
  };
  return /^[1-8][A-I]\+?$/.test(code) ? byLetter[code[1]] : undefined;
}

function segmentMark(lattice: Lattice, list: string, [first, second, style]: string[], isExact: boolean): Mark {
  const ends = lattice.ends(`${first},${second}`);
  if (!ends) return undefined;
  const [from, to] = ends;
  const [across, down, at] = [to[0] - from[0], to[1] - from[1], between(from, to)];
  const isStep = Math.abs(across) + Math.abs(down) === 1 && across * down === 0;
  if (list === 'wall') return isStep ? { kind: 'symbols', at, token: across ? 'bar-level' : 'bar-upright' } : undefined;
  const onCorners = from.every(Number.isInteger);
  if (onCorners && Math.abs(across) === 1 && Math.abs(down) === 1) {
    return { kind: 'symbols', at, token: across === down ? 'slant-down' : 'slant-up' };
  }
  const token = style === DOUBLE_LINES[Number(isExact)] ? '2' : '1';
  return isStep ? { kind: onCorners ? 'borders' : 'lines', at, token } : undefined;
}

function colourMark(lattice: Lattice, [key, ...codes]: unknown[]): Mark {
  const at = lattice.at(key);
  const name = codes.length === 1 ? SURFACES.get(codes[0] as number) : undefined;
  if (!at || !name) return undefined;
  return name === 'dark' || name === 'black'
    ? { kind: 'shading', at, token: '1' }
    : { kind: 'symbols', at, token: name };
}

/** `list` is the name of the entry's setting without `sol_`, and `isExact` whether line styles are stored. */
export function readMark(lattice: Lattice, list: string, entry: unknown, isExact: boolean): Mark {
  if (Array.isArray(entry)) return colourMark(lattice, entry);
  if (typeof entry === 'object') return undefined;
  const fields = String(entry).split(',');
  if (/^(loop|wall)/.test(list)) return segmentMark(lattice, list, fields, isExact);
  const at = lattice.at(fields[0]);
  const rest = fields.slice(1).join().trim();
  const mark = (kind: PenKind, token?: string): Mark => (at && token ? { kind, at, token } : undefined);
  if (/^(surface|square)/.test(list)) return mark('shading', '1');
  if (list === 'number') return mark('digits', /^(?![-._?]$)\S{1,20}$/.test(rest) ? rest.toUpperCase() : undefined);
  if (list === 'symbol' || list === 'math')
    return mark('symbols', symbolToken(lattice, list === 'math' ? `${rest}G` : rest));
  return mark('symbols', Object.hasOwn(BARE, list) ? BARE[list] : undefined);
}
