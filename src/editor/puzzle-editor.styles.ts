import { css } from 'lit';

/** The frame and where things go in it. `.sizer` inherits nothing from the page. */
export const layoutStyles = css`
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
  .editor {
    /* The height that the board leaves to the page's heading and to what is above and below it here. */
    --_around: 330px;
    position: relative;
    padding: 10px;
    background: var(--_paper);
  }
  .bar {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 8px;
    padding-bottom: 12px;
    border-bottom: 1px solid var(--_line);
  }
  .setup,
  .actions {
    display: flex;
    gap: 8px;
  }
  .setup {
    flex: 1 1 100%;
  }
  .setup .field {
    flex: 0 0 76px;
  }
  .setup .field:first-child {
    flex: 1;
  }
  .bar > .primary {
    margin-left: auto;
  }
  .desk {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 10px 28px;
  }
  /* In one column, the findings come between the tools and the rarer ones. */
  .stage,
  .side,
  .desk .panel {
    display: contents;
  }
  .folds {
    order: 2;
  }
  [role='alert']:empty {
    position: absolute;
  }
  .verdict {
    display: flex;
    align-items: center;
    height: 48px;
    margin-top: 4px;
    --_tone: var(--_muted);
  }
  .good {
    --_tone: var(--_effect);
  }
  .open {
    --_tone: var(--_cause);
  }
  .bad {
    --_tone: var(--_conflict);
  }
  .badge {
    display: grid;
    flex: none;
    place-content: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--_tone);
    color: var(--_paper);
  }
  .badge .icon {
    width: 18px;
    stroke-width: 2.8;
  }
  .verdict p {
    flex: 1;
    padding-left: 10px;
    font-size: 16px;
    line-height: 1.2;
  }
  .tier {
    margin-left: 4px;
    padding: 3px 10px;
    border-radius: 99px;
    background: color-mix(in srgb, var(--_tone) 16%, var(--_paper));
    font-size: 13px;
    font-weight: 600;
  }
  .verdict button,
  .notice button {
    border: 0;
    background: none;
  }
  .board {
    position: relative;
    width: min(100%, var(--_widest), var(--puzzle-board-height, max(300px, 100svh - var(--_around))) * var(--_aspect));
    margin-inline: auto;
    outline: none;
    cursor: crosshair;
    touch-action: none;
  }
  .board.still {
    cursor: auto;
    touch-action: auto;
  }
  .board > * {
    pointer-events: none;
  }
  .board:not(:focus) :is(.cursor-sheet, .marker-cursor) {
    opacity: 0.35;
  }
  .markers {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .markers * {
    position: absolute;
    border-radius: 12%;
  }
  .marker-cursor {
    border: 3px solid var(--_accent);
  }
  .marker-conflict {
    border: 1px solid var(--_conflict);
    background: color-mix(in srgb, var(--_conflict) 17%, transparent);
  }
  .marker-cause {
    border: 2px dashed var(--_cause);
    background: color-mix(in srgb, var(--_cause) 17%, transparent);
  }
  .marker-spare::after {
    content: '';
    position: absolute;
    inset: 7% 7% 73% 73%;
    border-radius: 50%;
    background: var(--_effect);
    box-shadow: 0 0 0 1px var(--_paper);
    forced-color-adjust: none;
  }
  .key::after {
    inset: 3px;
  }
  .key {
    position: relative;
    display: inline-block;
    width: 16px;
    height: 16px;
    margin-right: 8px;
    vertical-align: -3px;
  }
  .findings {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: 10px;
    order: 1;
    padding-top: 8px;
  }
  .mentions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 0;
    list-style: none;
    font-size: 14px;
  }
  .mentions span {
    display: block;
    padding: 4px 10px;
    border-radius: 6px;
    background: var(--_tint);
  }
  .panel {
    padding: 14px 0;
  }
  .speech,
  .drop input {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @container (min-width: 560px) {
    .editor {
      padding: 14px 20px 20px;
    }
    .setup {
      flex: none;
      margin-right: 12px;
    }
    .setup .field:first-child {
      flex: 0 0 150px;
    }
  }
  @container (min-width: 700px) {
    .editor {
      --_around: 220px;
    }
    .desk {
      grid-template-columns: minmax(0, 1fr) clamp(310px, 36%, 368px);
      align-items: start;
    }
    .stage {
      position: sticky;
      top: 0;
      display: block;
    }
    .findings {
      min-height: 140px;
    }
    .side {
      display: block;
      padding-top: 8px;
    }
    .desk .panel {
      display: grid;
    }
  }
  /* The board gets a column of its own, and with it the whole height. */
  @container (min-width: 1120px) {
    .editing {
      --_around: 96px;
      display: grid;
      grid-template:
        'bar board side' auto
        'verdict board side' auto
        'findings board side' 1fr / 248px minmax(0, 1fr) 340px;
      align-items: start;
      column-gap: 22px;
    }
    .desk,
    .stage {
      display: contents;
    }
    .editing .bar {
      grid-area: bar;
    }
    .editing .setup {
      flex: 1 1 100%;
      flex-wrap: wrap;
      margin: 0;
    }
    .editing .setup .field {
      flex: 1 1 0;
    }
    .editing .setup .field:first-child,
    .editing .bar > .primary,
    .editing .actions {
      flex: 1 1 100%;
    }
    .editing .actions button {
      flex: 1;
    }
    .verdict {
      grid-area: verdict;
      height: 64px;
    }
    .tier {
      display: table;
      margin: 3px 0 0;
    }
    .board {
      position: sticky;
      top: 14px;
      grid-area: board;
    }
    .findings {
      grid-area: findings;
      grid-template-columns: minmax(0, 1fr);
    }
    .findings .segments {
      display: grid;
      grid-template-columns: 1fr 1fr;
      justify-self: stretch;
    }
    .side {
      grid-area: side;
      padding: 0;
    }
  }
`;
