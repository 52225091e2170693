import type { Point } from '../../model/coord.js';
import type { Look } from '../../model/look.js';

const near = ([x, y]: Point, dx: number, dy: number): Point => [x + dx, y + dy];

export const goalLooks = (at: Point): Look[] => [
  { type: 'dot', at, width: 0.34, fill: 'light', outline: 'green', outlineWidth: 0.06, plane: 'under' },
];

/** A crate with a cross brace, which on a goal gives way to a tick. */
export function boxLooks(at: Point, isHome: boolean): Look[] {
  const stroke = (...points: Point[]): Look => ({
    type: 'line',
    points: points.map(([dx, dy]) => near(at, dx, dy)),
    colour: isHome ? '#ffffff' : '#7a4d14',
    width: isHome ? 0.09 : 0.05,
    exactColours: true,
  });
  const [fill, outline] = isHome ? (['#2f9457', '#1c6339'] as const) : (['#e2a856', '#7a4d14'] as const);
  const crate: Look = {
    type: 'dot',
    at,
    width: 0.8,
    radius: 0.1,
    fill,
    outline,
    outlineWidth: 0.05,
    exactColours: true,
  };
  if (isHome) return [crate, stroke([-0.19, 0.01], [-0.05, 0.15], [0.2, -0.14])];
  return [crate, stroke([-0.22, -0.22], [0.22, 0.22]), stroke([-0.22, 0.22], [0.22, -0.22])];
}

export const keeperLooks = (at: Point): Look[] => [
  { type: 'dot', at, width: 0.7, fill: 'entry' },
  { type: 'dot', at: near(at, -0.12, -0.06), width: 0.12, height: 0.18, fill: 'paper' },
  { type: 'dot', at: near(at, 0.12, -0.06), width: 0.12, height: 0.18, fill: 'paper' },
];
