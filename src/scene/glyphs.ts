import { darknessOf } from '../model/colour.js';
import type { Point } from '../model/coord.js';
import type { Art, Colour, Glyph, GlyphName } from '../model/look.js';
import type { Paint } from './palette.js';
import { SQUARE, UNIT, filled, polyline, stamp, units, written, type Shape, type Sheet, type Style } from './shape.js';

type Stroke = readonly [path: string, style: Style];

function circle(radius: number): string {
  return `m${-radius} 0a${radius} ${radius} 0 0 1 ${2 * radius} 0 ${radius} ${radius} 0 0 1 ${-2 * radius} 0z`;
}

/** Paths start at the middle of a cell 100 wide. Stones keep their colour, and take the ink on their rim. */
const GLYPHS: Record<GlyphName, (ink: Paint) => Stroke[]> = {
  shade: (ink) => [[SQUARE, { fill: ink, crisp: true }]],
  dot: (ink) => [[circle(8), { fill: ink }]],
  cross: (ink) => [['m-16-16 32 32m0-32-32 32', { stroke: ink, width: 0.055 }]],
  tick: (ink) => [['m-24 2 17 18 31-40', { stroke: ink, width: 0.11 }]],
  ring: (ink) => [[circle(39), { stroke: ink, width: 0.045 }]],
  bulb: (ink) => [
    ['m-11 19c0-11-14-14-14-31a25 25 0 0 1 50 0c0 17-14 20-14 31z', { fill: 'glow', stroke: ink, width: 0.05 }],
    ['m-10 28h20m-15 8.5h10', { stroke: ink, width: 0.055 }],
    ['m-14-13a14 14 0 0 1 11-13', { stroke: 'white', width: 0.045 }],
  ],
  star: (ink) => [
    [
      'm0-33 9.4 23.1 24.8 1.8-19 16 6 24.2-21.2-13.1-21.2 13.1 6-24.2-19-16 24.8-1.8z',
      { fill: ink, stroke: ink, width: 0.05 },
    ],
  ],
  tent: (ink) => [
    ['m0-26 33 55h-19l-14-29-14 29h-19z', { fill: ink }],
    ['m-5-34 38 63m-28-63-38 63m-5 0h76', { stroke: ink, width: 0.05 }],
  ],
  tree: (ink) => [
    ['m-17 18a16 16 0 0 1-5-31 22 22 0 1 1 44 0 16 16 0 0 1-5 31z', { fill: 'green' }],
    ['m0 36v-38m0 14 10-9m-10 3-8-7', { stroke: ink, width: 0.06 }],
  ],
  'black-stone': (ink) => [[circle(35), { fill: 'black', stroke: ink === 'ink' ? 'black-rim' : ink, width: 0.05 }]],
  'white-stone': (ink) => [[circle(35), { fill: 'white', stroke: ink, width: 0.05 }]],
};

export const isArt = (glyph: Glyph): glyph is Art => typeof glyph === 'object' && 'layers' in glyph;

function artShapes({ layers, angle = 0, size = 1 }: Art, at: Point, sheet: Sheet): Shape[] {
  const frame = `translate(${at.map(units).join(' ')}) rotate(${angle}) scale(${size}) translate(-50 -50)`;
  return layers.map(({ path = 'M0 0', image, fill, stroke, width = 4 }) => ({
    sheet,
    path,
    image,
    style: { fill, stroke, width: width / UNIT, cap: 'butt', exactColours: true, frame },
  }));
}

export function glyphShapes(glyph: Glyph, at: Point, ink: Paint, sheet: Sheet): Shape[] {
  if (isArt(glyph)) return artShapes(glyph, at, sheet);
  if (typeof glyph !== 'string') {
    return glyph.map((corners) => filled(sheet, polyline(corners.map(([x, y]) => [at[0] + x, at[1] + y])), ink));
  }
  return GLYPHS[glyph](ink).map(([path, style]) => ({
    sheet,
    style: { ...style, exactColours: true },
    path: stamp(at, path),
  }));
}

/** The letter that tells one colour of a picture from the others, for those who cannot by its hue. */
export function badgeShape(letter: string, at: Point, ground: Colour, size = 0.42): Shape {
  return written('marks', letter, at, size, darknessOf(ground) > 127 ? 'white' : 'black', { opacity: 0.85 });
}
