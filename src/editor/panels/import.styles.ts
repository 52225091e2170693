import { css } from 'lit';

export const importStyles = css`
  .drop {
    position: relative;
    display: grid;
    padding: 18px;
    border: 2px dashed var(--_line);
    border-radius: var(--_radius);
    text-align: center;
    cursor: pointer;
  }
  .drop strong {
    color: var(--_entry);
  }
`;
