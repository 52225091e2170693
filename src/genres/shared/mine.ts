import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Glyph } from '../../model/look.js';

const polar = (radius: number, turns: number): Point => [
  radius * Math.cos(2 * Math.PI * turns),
  radius * Math.sin(2 * Math.PI * turns),
];

const BALL = range(32).map((step) => polar(0.24, step / 32));
const BARS = range(4).map((bar) => [-0.018, 0.018, 0.482, 0.518].map((turns) => polar(0.35, bar / 8 + turns)));

export const MINE: Glyph = [BALL, ...BARS];
