import { css } from 'lit';

export const shareStyles = css`
  .collected {
    max-height: 300px;
    margin: 0;
    padding: 0;
    overflow: auto;
  }
  .collected li {
    display: flex;
    align-items: center;
    gap: 2px;
    padding: 2px;
  }
  .collected span {
    flex: 1;
    min-width: 0;
  }
  fieldset {
    min-width: 0;
    padding: 0;
    border: 0;
  }
  legend {
    padding: 0 0 4px;
  }
  fieldset .check {
    padding: 0 10px;
    border-radius: var(--_radius);
  }
  fieldset .check:has(:checked) {
    background: color-mix(in srgb, var(--_accent) 14%, var(--_paper));
  }
`;
