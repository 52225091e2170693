import { css } from 'lit';
import { boardStyles } from '../player/view/board.styles.js';
import { barStyles } from './panels/bar.styles.js';
import { controlStyles } from './panels/controls.styles.js';
import { drawStyles } from './panels/draw.styles.js';
import { importStyles } from './panels/import.styles.js';
import { layoutStyles } from './panels/layout.styles.js';
import { shareStyles } from './panels/share.styles.js';
import { verdictStyles } from './panels/verdict.styles.js';
import { stageStyles } from './stage/stage.styles.js';

/** `.sizer` inherits nothing from the page. */
const frameStyles = css`
  :host {
    display: block;
    min-width: 0;
  }
  :host([hidden]),
  .editor [hidden] {
    display: none;
  }
  .sizer {
    all: initial;
    display: block;
    container-type: inline-size;
    visibility: inherit;
    color-scheme: inherit;
    direction: ltr;
    color: var(--_ink);
    font: 15px / 1.45 var(--_font);
    overflow-wrap: break-word;
    -webkit-tap-highlight-color: transparent;
    --_tint: color-mix(in srgb, var(--_ink) 5%, var(--_paper));
    --_line: color-mix(in srgb, var(--_ink) 16%, var(--_paper));
    --_radius: var(--puzzle-radius, 10px);
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  .speech,
  .drop input {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
`;

/** A panel's styles come after those of the controls, which they adjust. */
export const editorStyles = [
  boardStyles,
  frameStyles,
  controlStyles,
  layoutStyles,
  barStyles,
  stageStyles,
  verdictStyles,
  drawStyles,
  importStyles,
  shareStyles,
];
