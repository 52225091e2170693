import type { Point } from '../../model/coord.js';
import type { MarkStyle } from '../../model/pen.js';
import { t, type Text } from '../../model/phrase.js';
import { MINE } from '../shared/mine.js';
import { arc, arrowOutline, points, turn } from './geometry.js';

/** A symbol that an answer can ask for. */
export interface Mark extends Omit<MarkStyle, 'value'> {
  token: string;
  /** Its value in our genres, where that is not its place in its family. */
  inGenres?: number;
}

/** Clockwise from the right. */
export const WAYS = ['e', 'se', 's', 'sw', 'w', 'nw', 'n', 'ne'];
const WAY_NAMES = [t`right`, t`down right`, t`down`, t`down left`, t`left`, t`up left`, t`up`, t`up right`];

export const wayName = (angle: number): Text => WAY_NAMES[Math.round(angle / 45 + 80) % 8];

/** Clockwise from the top left. */
export const CORNERS = ['nw', 'ne', 'se', 'sw'];
const CORNER_NAMES = [t`top left`, t`top right`, t`bottom right`, t`bottom left`];

const turned = (outline: Point[], ...angles: number[]): Point[][] =>
  angles.map((angle) => outline.map((point) => turn(point, angle)));

const bars = (reach: number, ...angles: number[]): Point[][] =>
  turned(points(-reach, -5, reach, -5, reach, 5, -reach, 5), ...angles);

export const TINTS = {
  grey: '#999999',
  green: '#b3ffb3',
  silver: '#cccccc',
  blue: '#c0e0ff',
  red: '#ffa3a3',
  yellow: '#ffffa3',
  pink: '#ffb3ff',
  orange: '#ffcc80',
  purple: '#cc99ff',
  brown: '#eecab1',
} as const;

/**
 * The pad offers a whole family where the answer has any of it, so that it gives nothing away. Stored progress holds a
 * mark by its place here: only add at the end.
 */
export const FAMILIES: Record<string, readonly Mark[]> = {
  circles: [
    { token: 'black', name: t`a black circle`, glyph: 'black-stone' },
    { token: 'white', name: t`a white circle`, glyph: 'white-stone', inGenres: 0 },
  ],
  star: [{ token: 'star', name: t`a star`, glyph: 'star' }],
  bulb: [{ token: 'bulb', name: t`a bulb`, glyph: 'bulb' }],
  tent: [{ token: 'tent', name: t`a tent`, glyph: 'tent' }],
  mine: [{ token: 'mine', name: t`a mine`, glyph: MINE }],
  ship: [{ token: 'ship', name: t`a piece of a ship`, glyph: [points(-38, -38, 38, -38, 38, 38, -38, 38)] }],
  triangles: CORNERS.map((corner, index) => ({
    token: `triangle-${corner}`,
    name: t`a triangle at the ${CORNER_NAMES[index]}`,
    glyph: turned(points(-50, -50, 50, -50, -50, 50), 90 * index),
  })),
  arrows: WAYS.map((way, index) => ({
    token: `arrow-${way}`,
    name: t`an arrow ${WAY_NAMES[index]}`,
    glyph: turned(arrowOutline(-32, 34, 4, 16, 26), 45 * index),
  })),
  mines: [{ token: 'mines', name: t`two mines`, glyph: [-0.22, 0.22].map((x) => arc(0.19, 0, 360, [x, 0])) }],
  signs: [
    { token: 'plus', name: t`a plus`, glyph: bars(28, 0, 90) },
    { token: 'minus', name: t`a minus`, glyph: bars(28, 0) },
  ],
  bars: [
    { token: 'bar-level', name: t`a level bar`, glyph: bars(50, 0) },
    { token: 'bar-upright', name: t`an upright bar`, glyph: bars(50, 90) },
  ],
  'crossed-bars': [{ token: 'bar-both', name: t`crossed bars`, glyph: bars(50, 0, 90) }],
  slants: [
    { token: 'slant-down', name: t`a falling diagonal`, glyph: bars(70, 45), inGenres: 0 },
    { token: 'slant-up', name: t`a rising diagonal`, glyph: bars(70, 135), inGenres: 1 },
  ],
  'crossed-slants': [{ token: 'slant-both', name: t`crossed diagonals`, glyph: bars(70, 45, 135) }],
  ...Object.fromEntries(
    Object.entries(TINTS).map(([token, colour]) => [token, [{ token, name: token, glyph: 'shade', colour }]]),
  ),
};

/** What a puzzle without an answer offers. */
export const USUAL_FAMILIES = Object.keys(FAMILIES).slice(0, 8);

export const MARK_NAMES = Object.values(FAMILIES).flatMap((family) => family.map(({ token }) => token));
