import { css } from 'lit';

export const drawStyles = css`
  .swatch {
    width: 14px;
    border-radius: 50%;
    box-shadow: 0 0 0 1px var(--_grid);
  }
  .tools button {
    flex: auto;
  }
  .pad {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(48px, 1fr));
    gap: 6px;
  }
  .pad button {
    border-color: var(--_line);
    background: none;
    font-size: 19px;
  }
  .help {
    min-height: 2.9em;
  }
  .rules {
    white-space: pre-line;
  }
  .entries summary {
    font-weight: 400;
  }
  dl {
    display: grid;
    grid-template-columns: auto 1fr;
    gap: 4px 14px;
  }
  dt {
    font-weight: 600;
    white-space: nowrap;
  }
`;
