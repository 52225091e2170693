import type { Paint } from './palette.js';
import { RULINGS, UNIT, units, type Shape } from './shape.js';

export type Attributes = Record<string, string | number | undefined>;

/** What every shape inherits from the root. */
export const ROOT_ATTRIBUTES: Attributes = {
  fill: 'none',
  stroke: 'none',
  'stroke-linecap': 'round',
  'stroke-linejoin': 'round',
  'text-anchor': 'middle',
};

/** Half the height of a digit in ems. Not every viewer knows `dominant-baseline`. */
const HALF_DIGIT = 0.355;

export function tagOf(shape: Shape): string {
  if ('text' in shape) return 'text';
  return shape.image ? 'image' : 'path';
}

/** The attributes of a shape's element. */
export function attributesOf(shape: Shape, colourOf: (paint: Paint, exact?: boolean) => string): Attributes {
  const { fill, stroke, width, dashes, cap, opacity, crisp, exactColours, turn, frame, bold, anchor } = shape.style;
  if ('path' in shape && shape.image) {
    return { href: shape.image, width: UNIT, height: UNIT, preserveAspectRatio: 'none', opacity, transform: frame };
  }
  const ruled = typeof width === 'string';
  const usualCap = ruled ? 'square' : undefined;
  const geometry =
    'path' in shape
      ? { d: shape.path }
      : {
          x: units(shape.at[0]),
          y: units(shape.at[1] + HALF_DIGIT * shape.size),
          'font-size': units(shape.size),
          'font-weight': bold ? 600 : undefined,
          'text-anchor': anchor,
          'paint-order': stroke && 'stroke',
        };
  return {
    ...geometry,
    fill: fill && colourOf(fill, exactColours),
    stroke: stroke && colourOf(stroke, exactColours),
    'stroke-width': stroke && units(ruled ? RULINGS[width] : (width ?? 0)),
    'stroke-dasharray': dashes?.map(units).join(' '),
    'stroke-linecap': cap ?? (dashes ? 'butt' : usualCap),
    'stroke-linejoin': ruled || cap ? 'miter' : undefined,
    opacity,
    'shape-rendering': crisp ? 'crispEdges' : undefined,
    transform: turn ? `rotate(${turn[0]} ${turn[1].map(units).join(' ')})` : frame,
  };
}
