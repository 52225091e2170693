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
  .controls button {
    min-height: 48px;
  }
  .controls [aria-pressed='true'] {
    border: 2px solid var(--_accent);
    background: color-mix(in srgb, var(--_accent) 13%, var(--_paper));
  }
  .quiet,
  :is(.toolbar, .lesson, .clues) button {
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
  .controls,
  .digit-pad,
  .keys,
  .modes,
  .notice,
  dl {
    display: grid;
    gap: 6px;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .row button {
    flex: 1;
  }
  :is(.modes, .toolbar) button {
    flex-direction: column;
    gap: 1px;
    font-size: 11.5px;
    line-height: 1.2;
  }
  .brush {
    padding: 0 4px;
  }
  .brush,
  .link,
  details,
  .clues {
    font-size: 14px;
  }
  .keys {
    grid-template-columns: repeat(5, 1fr);
  }
  .modes {
    grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
    gap: 0;
  }
  @container (min-width: 660px) {
    .square {
      grid-template-columns: 3fr 2fr;
    }
    .square .keys {
      grid-template-columns: repeat(3, 1fr);
    }
    .square .keys > :last-child:nth-child(3n + 1) {
      grid-column: span 3;
    }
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
  .clues,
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
  .good {
    --_tone: var(--_effect);
  }
  .bad {
    --_tone: var(--_conflict);
  }
  .lesson {
    --_tone: var(--_cause);
  }
  .walkthrough p {
    order: 1;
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
    padding-left: 26px;
  }
  .clues button {
    justify-content: start;
    width: 100%;
    line-height: 1.3;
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
    .controls [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
