import type { Paint } from './palette.js';
import { RULINGS, units, type Shape } from './shape.js';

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

/** The attributes of a shape's `<path>` or `<text>`. */
export function attributesOf(shape: Shape, colourOf: (paint: Paint, exact?: boolean) => string): Attributes {
  const { fill, stroke, width, dashes, cap, opacity, crisp, exactColours, turn, bold, anchor } = shape.style;
  const ruled = typeof width === 'string';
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
    'stroke-linecap': cap ?? (dashes ? 'butt' : ruled ? 'square' : undefined),
    'stroke-linejoin': ruled || cap ? 'miter' : undefined,
    opacity,
    'shape-rendering': crisp ? 'crispEdges' : undefined,
    transform: turn && `rotate(${turn[0]} ${turn[1].map(units).join(' ')})`,
  };
}
