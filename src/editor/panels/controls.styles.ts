import { css } from 'lit';

/** What all panels are made of. */
export const controlStyles = css`
  :focus-visible:not(.board),
  .still:focus-visible,
  .drop:focus-within {
    outline: 2px solid var(--_accent);
    outline-offset: 1px;
  }
  button,
  select,
  textarea,
  .field input,
  .fields > input {
    min-width: 0;
    min-height: 44px;
    padding: 0 12px;
    border: 1px solid var(--_line);
    border-radius: var(--_radius);
    background: var(--_paper);
    color: var(--_ink);
    font: inherit;
  }
  .field :is(input, select, textarea),
  .fields > input,
  textarea {
    width: 100%;
  }
  ::placeholder {
    color: var(--_muted);
  }
  textarea {
    padding: 9px 12px;
    resize: vertical;
  }
  .code {
    background: var(--_tint);
    font:
      13px / 1.5 ui-monospace,
      Menlo,
      Consolas,
      monospace;
  }
  .code[readonly] {
    word-break: break-all;
  }
  .field [type='color'] {
    min-width: 72px;
    padding: 5px 7px;
  }
  .field [type='file'] {
    padding: 5px;
    color: var(--_muted);
  }
  ::file-selector-button {
    height: 32px;
    margin-right: 10px;
    padding: 0 10px;
    border: 0;
    border-radius: 6px;
    background: var(--_tint);
    color: var(--_ink);
    font: inherit;
  }
  .field [type='range'] {
    padding: 0;
    border: 0;
  }
  input,
  progress {
    accent-color: var(--_entry);
  }
  progress {
    width: 100%;
  }
  button {
    display: inline-flex;
    align-items: center;
    justify-content: center;
    gap: 6px;
    min-width: 44px;
    background: var(--_tint);
    border-color: transparent;
    font-size: 14px;
    font-weight: 550;
    cursor: pointer;
    touch-action: manipulation;
  }
  .terse {
    flex: none;
    padding: 0;
  }
  @media (hover: hover) {
    button:hover {
      border-color: var(--_grid);
    }
  }
  button[aria-pressed='true'] {
    border-color: var(--_accent);
    background: color-mix(in srgb, var(--_accent) 16%, var(--_paper));
    box-shadow: inset 0 0 0 1px var(--_accent);
  }
  .primary {
    padding: 0 16px;
    background: var(--_entry);
    color: var(--_paper);
    font-weight: 650;
  }
  button[aria-disabled],
  input:disabled {
    border-color: transparent;
    opacity: 0.4;
    cursor: default;
  }
  .icon {
    flex: none;
    width: 20px;
    fill: none;
    stroke: currentColor;
    stroke-width: 1.9;
    stroke-linecap: round;
    stroke-linejoin: round;
  }
  .stack {
    display: grid;
    grid-template-columns: minmax(0, 1fr);
    gap: 12px;
  }
  .row {
    display: flex;
    flex-wrap: wrap;
    align-items: end;
    gap: 6px;
  }
  .fields,
  .checks {
    display: grid;
    grid-template-columns: repeat(auto-fit, minmax(130px, 1fr));
    align-items: end;
    gap: 10px;
  }
  .checks {
    row-gap: 0;
  }
  .wide {
    grid-column: 1 / -1;
  }
  .field {
    display: grid;
    min-width: 0;
    gap: 3px;
  }
  .field > span,
  .note {
    color: var(--_muted);
    font-size: 13px;
  }
  .heading {
    font-weight: 650;
  }
  .check {
    display: flex;
    align-items: center;
    gap: 8px;
    min-height: 44px;
    font-size: 14px;
    cursor: pointer;
  }
  .check input {
    flex: none;
    width: 18px;
    height: 18px;
  }
  .slider {
    display: grid;
    grid-template-columns: 1fr auto;
    align-items: end;
    gap: 12px;
  }
  details,
  hr {
    border: 0;
    border-top: 1px solid var(--_line);
  }
  summary {
    padding: 12px 0;
    font-size: 14px;
    font-weight: 550;
    cursor: pointer;
  }
  summary::marker {
    color: var(--_muted);
  }
  details > .stack {
    padding-bottom: 14px;
    font-size: 14px;
  }
  .warning,
  .notice {
    padding: 10px 12px;
    border-radius: var(--_radius);
    background: color-mix(in srgb, var(--_cause) 15%, var(--_paper));
    font-size: 14px;
    overflow-wrap: anywhere;
  }
  @media (forced-colors: active) {
    button[aria-pressed='true'],
    button[aria-selected='true'] {
      outline: 2px solid Highlight;
      outline-offset: -3px;
    }
  }
`;
