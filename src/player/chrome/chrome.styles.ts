import { css } from 'lit';

/** Buttons and panels. */
export const chromeStyles = css`
  button,
  .notice,
  .modes,
  .cover,
  .player,
  .solved a {
    border-radius: var(--_radius);
  }
  button,
  .modes,
  .cover,
  th {
    background: var(--_tint);
  }
  button,
  [part='action'] {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 44px;
    min-height: 44px;
    padding: 0;
    border: 1px solid transparent;
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
    user-select: none;
  }
  @media (hover: hover) {
    button:hover {
      border-color: var(--_grid);
    }
  }
  button:active {
    background: var(--_faint);
  }
  button[aria-disabled] {
    opacity: 0.4;
    cursor: auto;
  }
  :is(.controls, .menu) [aria-pressed='true'] {
    border: 2px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 13%, var(--_paper));
  }
  .quiet,
  :is(.toolbar, .actions, .clues) button {
    background: none;
  }
  .player :is(a, .link, .key) {
    color: var(--_entry);
  }
  .player :is(.primary, .solved a) {
    padding: 0 18px;
    background: var(--_entry);
    color: var(--_paper);
    font-weight: 600;
    text-decoration: none;
    forced-color-adjust: none;
  }
  button svg {
    flex: none;
    width: 26px;
    forced-color-adjust: none;
  }
  svg.icon {
    width: 22px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.7;
    stroke-linecap: round;
    stroke-linejoin: round;
    forced-color-adjust: auto;
  }
  .digit-pad,
  .keys,
  .modes,
  .solved,
  [part='error'],
  dl {
    display: grid;
    gap: 6px;
  }
  .controls,
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .controls {
    margin-top: 4px;
  }
  .row button,
  .controls > * {
    flex: 1 1 auto;
  }
  .controls .row button {
    flex-basis: 0;
  }
  .digit-pad,
  .controls > .pens {
    flex-basis: 100%;
  }
  .toolbar {
    flex-grow: 2;
    flex-wrap: nowrap;
    gap: 0;
  }
  .beside .toolbar {
    flex-basis: 100%;
  }
  .controls select {
    flex: 1 1 150px;
    min-width: 0;
    min-height: 44px;
    padding: 0 6px;
    border: 1px solid var(--_grid);
    border-radius: var(--_radius);
    background: var(--_paper);
    color: inherit;
    /* An iPhone zooms in on any smaller text of a field. */
    font: 16px var(--_font);
  }
  :is(.modes, .toolbar) button {
    flex-direction: column;
    gap: 1px;
    font-size: 11.5px;
    line-height: 1.2;
  }
  .brush {
    flex-direction: column;
    gap: 0;
    padding: 0 8px;
    font-size: 11.5px;
    line-height: 1.2;
    white-space: nowrap;
  }
  .brush svg {
    width: 22px;
  }
  .brush.art {
    max-width: 64px;
    padding: 4px;
  }
  .brush.art svg {
    width: 38px;
    height: 38px;
  }
  .controls .row .brush {
    flex-basis: auto;
  }
  .player .actions .link {
    padding: 0 8px;
  }
  .link,
  details,
  .clues {
    font-size: 14px;
  }
  .keys {
    gap: 4px;
    grid-template-columns: repeat(auto-fit, minmax(max(44px, 14%), 1fr));
  }
  .square .keys {
    grid-template-columns: repeat(5, 1fr);
  }
  .modes {
    grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
    gap: 0;
  }
  /* Below the board, a wide room has the digits in one row, and the modes in a second with the toolbar. */
  @container (min-width: 540px) {
    .frame:not(.beside) .controls:has(.digit-pad:not(.numpad)) {
      display: grid;
      grid-template-columns: 6fr 5fr;
    }
    .frame:not(.beside) .digit-pad:not(.numpad) {
      grid-area: 1 / 1 / 3 / 3;
      grid-template: subgrid / subgrid;
    }
    .frame:not(.beside) :not(.numpad) > .keys {
      grid-column: span 2;
      grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
    }
    .frame:not(.beside) .digit-pad + .toolbar {
      grid-area: 2 / 2;
    }
    .frame:not(.beside) .pens {
      grid-column: span 2;
    }
    .frame:not(.beside) .pens + .digit-pad {
      grid-row: 2 / 4;
    }
    .frame:not(.beside) .pens + .digit-pad + .toolbar {
      grid-row: 3;
    }
  }
  :is(.numpad, .beside:not(.tight) .square) {
    grid-template-columns: 3fr 2fr;
  }
  :is(.numpad, .beside:not(.tight) .square) .keys {
    grid-template-columns: repeat(3, 1fr);
  }
  :is(.numpad, .beside:not(.tight) .square) .keys > :last-child:nth-child(3n + 1) {
    grid-column: span 3;
  }
  .key {
    font-size: 24px;
  }
  :is(.corner, .centre) .key {
    font-size: 14px;
  }
  .corner .key {
    align-items: start;
    justify-content: start;
    padding: 3px 8px;
  }
  .news > *,
  .clues {
    margin-top: 4px;
  }
  .caveats > *,
  .answer,
  [part='rules'] {
    margin-top: 8px;
  }
  .notice {
    padding: 10px 12px;
    border: 1px solid color-mix(in srgb, var(--_tone) 45%, var(--_paper));
    background: color-mix(in srgb, var(--_tone) 8%, var(--_paper));
    --_tone: var(--_accent);
  }
  [part='notice'] {
    display: flow-root;
    padding: 7px 8px 7px 10px;
    font-size: 14px;
    line-height: 1.35;
  }
  [part='notice'] p {
    display: inline;
  }
  [part='notice'] strong {
    display: inline-block;
  }
  [part='notice'] strong::after {
    content: ' ·';
  }
  .cell-name {
    text-decoration: underline dotted var(--_muted);
    text-underline-offset: 3px;
    cursor: default;
  }
  .actions {
    display: flex;
    float: right;
    margin: -3px -4px -3px 4px;
  }
  .player .actions .primary {
    padding: 0 12px;
  }
  .good {
    --_tone: var(--_effect);
  }
  .lesson {
    --_tone: var(--_cause);
  }
  .bad {
    --_tone: var(--_conflict);
  }
  .solved {
    text-align: center;
  }
  .cheer {
    font-size: 19px;
    font-weight: 650;
  }
  .cheer .icon {
    margin-right: 6px;
    stroke: var(--_effect);
    stroke-width: 3;
    vertical-align: -4px;
  }
  .prose {
    white-space: pre-line;
  }
  .aside,
  dl {
    font-size: 13px;
  }
  .aside,
  .time,
  dt,
  .clues [aria-pressed='true'] {
    color: var(--_muted);
  }
  details {
    padding: 0 4px;
    border-top: 1px solid var(--_faint);
  }
  details[open] {
    padding-bottom: 12px;
  }
  summary {
    padding: 12px 0;
    font-weight: 600;
    cursor: pointer;
  }
  dl {
    grid-template-columns: 2fr 3fr;
  }
  .clues {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(170px, 1fr));
    column-gap: 8px;
    padding: 0;
    font-size: 13px;
    counter-reset: clue;
  }
  .clues li {
    display: flex;
    align-items: center;
    counter-increment: clue;
  }
  .clues li::before {
    content: counter(clue);
    flex: 0 0 20px;
    font-weight: 650;
  }
  .clues button {
    justify-content: start;
    width: 100%;
    line-height: 1.15;
    text-align: start;
  }
  .clues [aria-pressed='true'] {
    text-decoration: line-through;
  }
  .answer {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    overflow-wrap: normal;
    font-size: 12px;
  }
  th,
  td {
    height: 26px;
    padding: 0 3px;
    border: 1px solid var(--_faint);
  }
  @media (forced-colors: active) {
    :is(.controls, .menu) [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
