import { css } from 'lit';

/** The frame and where things go in it. Lengths are in pixels, as the host page owns the rem. */
export const layoutStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
  }
  :host([hidden]) {
    display: none;
  }
  /* Nothing is inherited from the page. The grid lets a frame that has no width of its own shrink to any. */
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
    --_line: color-mix(in srgb, var(--_ink) 14%, var(--_paper));
    --_tint: color-mix(in srgb, var(--_ink) 5%, var(--_paper));
    --_radius: var(--puzzle-radius, 10px);
  }
  .frame {
    container-type: inline-size;
    contain-intrinsic-inline-size: 860px;
  }
  .sizer * {
    box-sizing: border-box;
  }
  p {
    margin: 0;
  }
  .player {
    position: relative;
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    max-width: max(var(--_board) + 16px, 360px);
    margin: auto;
    padding: 4px 8px 8px;
    border-radius: var(--_radius);
    background: var(--_paper);
  }
  .header {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 52px;
    padding-left: 4px;
  }
  .heading {
    flex: 1;
    min-width: 0;
  }
  .title {
    font-size: 17px;
    font-weight: 650;
    line-height: 1.25;
  }
  .byline {
    color: var(--_muted);
    font-size: 13px;
  }
  .meters {
    display: flex;
    align-items: center;
  }
  .time {
    padding-left: 6px;
    color: var(--_muted);
    font-variant-numeric: tabular-nums;
    white-space: nowrap;
  }
  .stage {
    position: relative;
    width: min(100%, var(--_board));
    margin: 0 auto auto;
  }
  .board {
    border-radius: 4px;
    outline: 2px solid transparent;
    cursor: pointer;
    touch-action: none;
    -webkit-touch-callout: none;
  }
  :host([readonly]) .board {
    cursor: default;
    touch-action: manipulation;
  }
  .paused :is(.board-view, .clues, .answer) {
    visibility: hidden;
  }
  .cover {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
    gap: 12px;
    border-radius: var(--_radius);
    background: var(--_tint);
    font-size: 20px;
    text-align: center;
  }
  .side {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    align-content: start;
    margin-top: 8px;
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
      grid-template-columns: minmax(0, 1fr) var(--_side);
      column-gap: 20px;
      max-width: calc(var(--_board) + var(--_side) + 52px);
      padding: 8px 16px 16px;
      --_side: clamp(264px, 30cqi, 300px);
    }
    .header,
    .footer {
      grid-column: 1 / -1;
    }
    /* Long rules scroll past the board, which stays in view. */
    .stage {
      position: sticky;
      top: 8px;
    }
  }
  .celebrating .stage::after {
    content: '';
    position: absolute;
    inset: 0;
    pointer-events: none;
    background: linear-gradient(115deg, transparent 38%, var(--_glow) 47%, var(--_effect) 53%, transparent 62%) 100% 0 /
      300% 100% no-repeat;
    opacity: 0;
  }
  @media (prefers-reduced-motion: no-preference) {
    .celebrating .stage::after {
      animation: sweep 1.1s ease-in-out;
    }
    .celebrating .solved {
      animation: rise 0.45s ease-out;
    }
  }
  @keyframes sweep {
    from {
      opacity: 0.4;
    }
    to {
      opacity: 0.4;
      background-position: 0 0;
    }
  }
  @keyframes rise {
    from {
      transform: translateY(10px) scale(0.94);
    }
  }
  @media print {
    .player {
      display: block;
      max-width: none;
      break-inside: avoid;
      --_board: min(var(--_widest), 19cm * var(--_aspect));
    }
    .player :is(.controls, .meters, .news, .help, .cover, summary) {
      display: none;
    }
    .paused :is(.board-view, .clues, .answer) {
      visibility: inherit;
    }
  }
`;
