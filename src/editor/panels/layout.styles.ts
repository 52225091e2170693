import { css } from 'lit';

/** Where things go: in one column, in two from 700px, and in three from 1120px. */
export const layoutStyles = css`
  .editor {
    /* The height that the board leaves to the page's heading and to what is above and below it here. */
    --_around: 330px;
    position: relative;
    padding: 10px;
    background: var(--_paper);
  }
  /* Test-play leaves room for the page's heading and the bar. */
  puzzle-player {
    --puzzle-height: max(390px, 100svh - 140px);
  }
  .desk {
    display: flex;
    flex-direction: column;
    gap: 10px 28px;
  }
  /* In one column, the findings come between the tools and the rarer ones. */
  .stage,
  .side,
  .desk .panel {
    display: contents;
  }
  .folds {
    order: 2;
  }
  /* On a phone its place is below the screen. */
  [role='alert'] {
    position: sticky;
    bottom: 8px;
    z-index: 1;
  }
  [role='alert']:empty {
    position: absolute;
  }
  .notice button {
    border: 0;
    background: none;
  }
  .panel {
    padding: 14px 0;
  }
  .tabs {
    display: flex;
    border-bottom: 1px solid var(--_line);
  }
  .tabs button {
    flex: auto;
    margin-bottom: -1px;
    padding: 0 2px;
    border-width: 0 0 3px;
    border-radius: 0;
    background: none;
    color: var(--_muted);
  }
  .tabs [aria-selected='true'] {
    border-color: var(--_entry);
    color: var(--_ink);
  }
  .notice {
    display: flex;
    align-items: start;
    margin-top: 12px;
    padding: 0 0 0 12px;
    background: color-mix(in srgb, var(--_conflict) 13%, var(--_paper));
  }
  .notice p {
    flex: 1;
    padding: 12px 0;
  }
  @container (min-width: 560px) {
    .editor {
      padding: 14px 20px 20px;
    }
  }
  @container (min-width: 700px) {
    .editor {
      --_around: 220px;
    }
    .desk {
      display: grid;
      grid-template-columns: minmax(0, 1fr) clamp(310px, 36%, 368px);
      align-items: start;
    }
    .stage {
      position: sticky;
      top: 0;
      display: block;
    }
    .side {
      display: block;
      padding-top: 8px;
    }
    .desk .panel {
      display: grid;
    }
  }
  /* The board gets a column of its own, and with it the whole height. */
  @container (min-width: 1120px) {
    .editing {
      --_around: 96px;
      display: grid;
      grid-template:
        'bar board side' auto
        'verdict board side' auto
        'findings board side' 1fr / 248px minmax(0, 1fr) 340px;
      align-items: start;
      column-gap: 22px;
    }
    .desk,
    .stage {
      display: contents;
    }
    .side {
      grid-area: side;
      padding: 0;
    }
  }
`;
