import { css } from 'lit';

/** The menu, and the bars below the controls. */
export const comfortStyles = css`
  .menu {
    position: absolute;
    z-index: 2;
    top: var(--_header);
    right: 8px;
    width: min(320px, 100% - 16px);
    max-height: calc(var(--_room) - var(--_header) - 12px);
    padding: 8px;
    overflow: auto;
    border: 1px solid var(--_grid);
    border-radius: var(--_radius);
    background: var(--_paper);
    box-shadow: 0 6px 20px #0003;
    font-size: 14px;
  }
  .tools {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 6px;
  }
  .menu label {
    display: flex;
    align-items: center;
    justify-content: space-between;
    min-height: 44px;
    padding: 0 6px;
    cursor: pointer;
  }
  input {
    accent-color: var(--_entry);
  }
  .menu input {
    width: 20px;
    height: 20px;
  }
  .bar,
  .counts {
    flex: none;
    margin-top: 4px;
    font-size: 14px;
  }
  .bar {
    align-items: center;
  }
  .bar input {
    flex: 20;
    min-width: 0;
    height: 44px;
  }
  .counts {
    min-height: 1.45em;
    text-align: center;
  }
  .key small {
    color: var(--_muted);
    font-size: 11px;
  }
  .player .spent {
    color: var(--_muted);
  }
`;
