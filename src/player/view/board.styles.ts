import { css, unsafeCSS } from 'lit';
import { FONT, INKS } from '../../scene/palette.js';
import { RULINGS, units } from '../../scene/shape.js';

/** The colours that a host may set, each as `--puzzle-<name>`. */
const PUBLIC = ['paper', 'ink', 'muted', 'grid', 'entry', 'accent', 'conflict', 'wall', 'shade', 'light'];

/** Styles read `--_<name>`, so that a host can set the public property on the element or on any ancestor. */
const colours = Object.entries(INKS).map(([name, [light, dark]]) => {
  const themed = `light-dark(${light}, ${dark})`;
  return `--_${name}: ${PUBLIC.includes(name) ? `var(--puzzle-${name}, ${themed})` : themed};`;
});

export const boardStyles = css`
  :host {
    color-scheme: light dark;
    --_font: var(--puzzle-font, ${unsafeCSS(FONT)});
    ${unsafeCSS(colours.join(''))}
  }
  :host([theme='light']) {
    color-scheme: light;
  }
  :host([theme='dark']) {
    color-scheme: dark;
  }
  .board-view {
    position: relative;
    width: 100%;
    background: var(--_paper);
    -webkit-user-select: none;
    user-select: none;
    forced-color-adjust: none;
    print-color-adjust: exact;
  }
  .board-view svg {
    position: absolute;
    width: 100%;
    height: 100%;
    contain: strict;
    pointer-events: none;
    direction: ltr;
    font: 400 1em var(--_font);
    letter-spacing: 0;
    word-spacing: 0;
    text-transform: none;
    text-shadow: none;
    text-rendering: geometricPrecision;
  }
  .board-view :is(.hairline, .guide, .border) {
    shape-rendering: crispEdges;
  }
  .board-view .hairline {
    stroke-opacity: var(--_hairline-opacity, 1);
    stroke-width: var(--_hairline, ${units(RULINGS.hairline)}px);
  }
  .board-view .guide {
    stroke-width: var(--_guide, ${units(RULINGS.guide)}px);
  }
  .board-view .border {
    stroke-width: var(--_border, ${units(RULINGS.border)}px);
  }
  .afloat-left .pinned-left-sheet > .backing,
  .afloat-top .pinned-top-sheet > .backing {
    fill: var(--_paper);
    stroke: var(--_muted);
    stroke-width: var(--_guide);
  }
  @media (forced-colors: active) {
    :host,
    :host([theme]) {
      color-scheme: light dark;
      --_paper: Canvas;
      --_ink: CanvasText;
      --_muted: CanvasText;
      --_grid: color-mix(in srgb, CanvasText 55%, Canvas);
      --_entry: LinkText;
      --_accent: Highlight;
      --_wall: CanvasText;
      --_on-wall: Canvas;
    }
  }
  @media print {
    :host,
    :host([theme]) {
      color-scheme: light;
    }
    .board-view :is(.wash-sheet, .outline-sheet, .cursor-sheet, .tip-sheet) {
      display: none;
    }
    .board-view :is(.hairline, .guide, .border) {
      --_hairline: initial;
      --_guide: initial;
      --_border: initial;
      shape-rendering: auto;
    }
  }
`;
