import type { Colour, Glyph } from '../../model/look.js';
import { ROOT_ATTRIBUTES } from '../../scene/attributes.js';
import { badgeShape, glyphShapes } from '../../scene/glyphs.js';
import { elementOf, svgElement } from './canvas.js';

/** A mark as an icon for a button, in the colours of `boardStyles`. */
export function glyphIcon(glyph: Glyph, colour: Colour = 'ink', badge?: string): SVGElement {
  const icon = svgElement('svg', { ...ROOT_ATTRIBUTES, viewBox: '-50 -50 100 100', 'aria-hidden': 'true' });
  icon.append(...glyphShapes(glyph, [0, 0], colour, 'marks').map(elementOf));
  if (badge) icon.append(elementOf(badgeShape(badge, [0, 0], colour, 0.7)));
  return icon;
}
