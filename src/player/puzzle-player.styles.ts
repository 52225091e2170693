import { css } from 'lit';

/**
 * The frame and where things go in it. Lengths are in pixels, as the host page owns the rem. `.sizer` inherits nothing
 * from the page, and its grid lets a container that has no width of its own shrink to any.
 */
export const layoutStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  .sizer {
    all: initial;
    display: grid;
    grid-template-columns: minmax(0, auto);
    visibility: inherit;
    color-scheme: inherit;
    direction: ltr;
    color: var(--_ink);
    font: 15px / 1.45 var(--_font);
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
    --_board: min(var(--_widest), var(--puzzle-board-height, max(360px, 100svh - 130px)) * var(--_aspect));
    --_tint: color-mix(in srgb, var(--_ink) 5%, var(--_paper));
    --_radius: var(--puzzle-radius, 10px);
  }
  .frame {
    container-type: inline-size;
    contain-intrinsic-inline-size: 860px;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  .player {
    position: relative;
    max-width: max(var(--_board) + 16px, 360px);
    margin-inline: auto;
    padding: 4px 8px 8px;
    background: var(--_paper);
  }
  .header {
    display: flex;
    align-items: center;
    min-height: 52px;
  }
  .heading {
    flex: 1;
    padding: 0 6px 0 4px;
  }
  .title {
    font-size: 17px;
    font-weight: 650;
    line-height: 1.25;
  }
  .time {
    font-variant-numeric: tabular-nums;
    padding: 0 4px;
    white-space: nowrap;
  }
  .stage {
    position: relative;
    width: min(100%, var(--_board));
    margin: 0 auto auto;
  }
  .board {
    outline: none;
    cursor: pointer;
    touch-action: none;
  }
  :host([readonly]) .board {
    cursor: auto;
    touch-action: auto;
  }
  .paused :is(.board-view, .clues, .answer) {
    visibility: hidden;
  }
  .cover,
  .celebrating .stage::after {
    position: absolute;
    inset: 0;
  }
  .cover {
    display: grid;
    place-content: center;
  }
  .side {
    padding-top: 8px;
  }
  .footer {
    text-align: center;
  }
  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @container (min-width: 660px) {
    .player {
      display: grid;
      grid-template-columns: minmax(0, 1fr) 280px;
      column-gap: 20px;
      max-width: calc(var(--_board) + 332px);
      padding: 8px 16px 16px;
    }
    .header,
    .footer {
      grid-column: 1 / -1;
    }
    .stage {
      position: sticky;
      top: 8px;
    }
  }
  @media (prefers-reduced-motion: no-preference) {
    .celebrating .stage::after {
      content: '';
      pointer-events: none;
      background: linear-gradient(115deg, #0000 38%, #ffd23e77 47%, #4fd39466 53%, #0000 62%) 0 0 / 300%;
      animation: sweep 1.1s ease-in-out;
    }
  }
  @keyframes sweep {
    from {
      background-position: 100% 0;
    }
  }
  @media print {
    .player {
      display: block;
      max-width: none;
      --_board: min(var(--_widest), 19cm * var(--_aspect));
    }
    .player :is(.controls, .quiet, .time, .news, [part='help'], summary) {
      display: none;
    }
  }
`;
