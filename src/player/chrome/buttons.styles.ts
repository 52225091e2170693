import { css } from 'lit';

export const buttonStyles = css`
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
  .row {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
  }
  .row button {
    flex: 1 1 auto;
  }
  .link {
    font-size: 14px;
  }
  @media (forced-colors: active) {
    :is(.controls, .menu) [aria-pressed='true'] {
      border: 3px solid Highlight;
    }
  }
`;
