import { css } from 'lit';

export const barStyles = css`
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
  .setup .field:has([type='number']) {
    flex-basis: 58px;
  }
  .setup .field:first-child {
    flex: 1;
  }
  .bar > .primary {
    margin-left: auto;
  }
  @container (min-width: 560px) {
    .setup {
      flex: none;
      margin-right: 12px;
    }
    .setup .field:has([type='number']) {
      flex-basis: 76px;
    }
    .setup .field:first-child {
      flex: 0 0 150px;
    }
  }
  @container (min-width: 1120px) {
    .editing .bar {
      grid-area: bar;
    }
    .editing .setup {
      flex: 1 1 100%;
      flex-wrap: wrap;
      margin: 0;
    }
    .editing .setup .field:not(:first-child) {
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
  }
`;
