import { css } from 'lit';

/** Buttons and panels. */
export const chromeStyles = css`
  button,
  [part='action'] {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    min-width: 44px;
    min-height: 44px;
    margin: 0;
    padding: 0;
    border: 1px solid transparent;
    border-radius: var(--_radius);
    background: var(--_tint);
    color: inherit;
    font: inherit;
    cursor: pointer;
    touch-action: manipulation;
    -webkit-user-select: none;
    user-select: none;
  }
  @media (hover: hover) {
    button:hover {
      border-color: var(--_grid);
    }
  }
  button:active {
    background: var(--_line);
  }
  :is(button, a, summary, .answer):focus-visible {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  button[aria-disabled] {
    border-color: transparent;
    opacity: 0.4;
    cursor: default;
  }
  .controls [aria-pressed='true'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 13%, var(--_paper));
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  .quiet,
  .toolbar button {
    background: none;
  }
  .primary,
  .solved [part='action'] {
    padding: 0 18px;
    background: var(--_entry);
    color: var(--_paper);
    font-size: 15px;
    font-weight: 600;
    text-decoration: none;
  }
  a {
    color: var(--_entry);
  }
  .footer [part='action'] {
    background: none;
    color: var(--_entry);
    font-weight: 600;
  }
  button svg,
  .icon {
    flex: none;
    width: 22px;
    height: 22px;
    fill: none;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .icon {
    stroke: currentColor;
    stroke-width: 1.7;
  }
  .key svg,
  .brushes svg:not(.icon) {
    width: 26px;
    height: 26px;
    forced-color-adjust: none;
  }
  .controls,
  .digit-pad {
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
    min-height: 48px;
  }
  :is(.modes, .toolbar) button {
    flex-direction: column;
    gap: 1px;
    font-size: 11.5px;
    line-height: 1.2;
  }
  .brushes button:not(.key) {
    gap: 6px;
    padding: 0 6px;
    font-size: 14px;
  }
  .keys {
    display: grid;
    grid-template-columns: repeat(5, 1fr);
    gap: 6px;
  }
  .digit-pad button {
    min-height: 48px;
  }
  .modes {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  @container (min-width: 660px) {
    .square {
      grid-template-columns: 3fr 2fr;
      gap: 10px;
    }
    .square .keys {
      grid-template-columns: repeat(3, 1fr);
    }
    .square .keys > :last-child:nth-child(3n + 1) {
      grid-column: span 3;
    }
    .square .keys > :last-child:nth-child(3n + 2) {
      grid-column: span 2;
    }
    .square .modes {
      grid-template-columns: 1fr 1fr;
    }
  }
  .key {
    color: var(--_entry);
    font-size: 24px;
    font-weight: 500;
  }
  .key.used {
    background: none;
    color: var(--_muted);
  }
  :is([data-mode='corner'], [data-mode='centre']) .key {
    font-size: 14px;
  }
  [data-mode='corner'] .key {
    align-items: start;
    justify-content: start;
    padding: 3px 8px;
  }
  .news > *,
  .clues,
  .answer,
  .caveat {
    margin: 8px 0 0;
  }
  .notice,
  .solved {
    padding: 10px 12px;
    border: 1px solid color-mix(in srgb, var(--_tone) 45%, var(--_paper));
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_tone) 8%, var(--_paper));
    --_tone: var(--_accent);
  }
  .good,
  .solved {
    --_tone: var(--_effect);
  }
  .bad {
    --_tone: var(--_conflict);
  }
  .lesson {
    display: flex;
    flex-direction: column;
    gap: 8px;
    --_tone: var(--_cause);
  }
  .walkthrough {
    flex-direction: column-reverse;
  }
  .lesson button:not(.primary) {
    background: none;
  }
  .link {
    color: var(--_entry);
    font-size: 14px;
  }
  .notice .row button {
    min-height: 44px;
  }
  .solved {
    display: grid;
    gap: 8px;
    text-align: center;
  }
  .cheer {
    display: flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    font-size: 19px;
    font-weight: 650;
  }
  .cheer .icon {
    stroke: var(--_effect);
    stroke-width: 3;
  }
  .prose {
    white-space: pre-line;
  }
  .caveat {
    padding: 0 4px;
    color: var(--_muted);
    font-size: 13px;
  }
  details {
    padding: 0 4px;
    border-top: 1px solid var(--_line);
    font-size: 14px;
  }
  .rules {
    margin-top: 10px;
  }
  .rules + .caveat {
    margin: 0 0 10px;
  }
  summary {
    padding: 12px 0;
    font-weight: 600;
    line-height: 20px;
    cursor: pointer;
  }
  .rules .prose {
    margin: -2px 0 12px;
  }
  dl {
    display: grid;
    grid-template-columns: 2fr 3fr;
    gap: 5px 10px;
    margin: 0;
    font-size: 13px;
  }
  dt {
    color: var(--_muted);
  }
  dd {
    margin: 0;
  }
  .clues {
    padding: 0;
    list-style: none;
    counter-reset: clue;
    font-size: 14px;
  }
  .clues button {
    justify-content: start;
    width: 100%;
    padding: 3px 4px;
    background: none;
    line-height: 1.3;
    text-align: start;
  }
  .clues button::before {
    content: counter(clue);
    counter-increment: clue;
    flex: 0 0 24px;
    color: var(--_muted);
  }
  .clues [aria-pressed='true'] {
    color: var(--_muted);
    text-decoration: line-through;
  }
  .answer {
    overflow-x: auto;
  }
  table {
    width: 100%;
    border-collapse: collapse;
    font: inherit;
    font-size: 13px;
    overflow-wrap: normal;
  }
  th,
  td {
    height: 26px;
    padding: 2px 5px;
    border: 1px solid var(--_line);
    text-align: start;
  }
  th {
    background: var(--_tint);
  }
  @media (forced-colors: active) {
    .controls [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
