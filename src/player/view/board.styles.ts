import { css, unsafeCSS } from 'lit';
import { FONT, INKS } from '../../scene/palette.js';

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
    --_ruled: crispEdges;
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
    direction: ltr;
    font-family: var(--_font);
    text-rendering: geometricPrecision;
  }
  /* Takes every pointer, so that the browser need not look through thousands of shapes for a target. */
  .board-view::after {
    content: '';
    position: absolute;
    inset: 0;
    /* A shadow shows on each side where the picture goes on. */
    box-shadow:
      inset 9px 0 8px -8px var(--_more-left, transparent),
      inset 0 9px 8px -8px var(--_more-top, transparent),
      inset -9px 0 8px -8px var(--_more-right, transparent),
      inset 0 -9px 8px -8px var(--_more-bottom, transparent);
  }
  ${unsafeCSS(['left', 'top', 'right', 'bottom'].map((side) => `.more-${side}::after { --_more-${side}: var(--_muted); }`).join(''))}
  .rulers span {
    position: absolute;
    z-index: 1;
    translate: -50% -50%;
    border-radius: 3px;
    background: var(--_paper);
    color: var(--_entry);
    font: 600 10px / 1 var(--_font);
    white-space: nowrap;
  }
  .grid-sheet {
    stroke-opacity: var(--_grid-opacity);
  }
  .afloat-left .backing-left,
  .afloat-top .backing-top {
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
    .wash-sheet,
    .outline-sheet,
    .cursor-sheet {
      display: none;
    }
    .board-view svg {
      --_hairline: initial;
      --_guide: initial;
      --_border: initial;
      --_ruled: auto;
    }
  }
`;
