import { css } from 'lit';

/** The pad and the toolbar. */
export const controlStyles = css`
  .digit-pad,
  .keys,
  .modes {
    display: grid;
    gap: 6px;
  }
  .controls {
    display: flex;
    flex-wrap: wrap;
    gap: 6px;
    margin-top: 4px;
  }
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
  .keys {
    gap: 4px;
    grid-template-columns: repeat(auto-fit, minmax(max(44px, 14%), 1fr));
  }
  .square .keys {
    grid-template-columns: repeat(5, 1fr);
  }
  .one-row .keys {
    grid-template-columns: repeat(auto-fit, minmax(44px, 1fr));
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
`;
