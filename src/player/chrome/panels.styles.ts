import { css } from 'lit';

/** Notices, the rules, the lists of clues and keys, and the table of the answer. */
export const panelStyles = css`
  .solved,
  [part='error'],
  dl {
    display: grid;
    gap: 6px;
  }
  .player .actions .link {
    padding: 0 8px;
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
    font-size: 14px;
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
    grid-template-columns: repeat(auto-fill, minmax(160px, 1fr));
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
`;
