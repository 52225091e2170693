import { css } from 'lit';

export const stageStyles = css`
  .board {
    position: relative;
    width: min(100%, var(--_widest), var(--puzzle-board-height, max(300px, 100svh - var(--_around))) * var(--_aspect));
    margin-inline: auto;
    outline: none;
    cursor: crosshair;
    touch-action: none;
  }
  .board.still {
    cursor: auto;
    touch-action: auto;
  }
  .board > * {
    pointer-events: none;
  }
  .board:not(:focus) :is(.cursor-sheet, .marker-cursor) {
    opacity: 0.35;
  }
  .markers {
    position: absolute;
    inset: 0;
    overflow: hidden;
  }
  .markers * {
    position: absolute;
    border-radius: 12%;
  }
  .marker-cursor {
    border: 3px solid var(--_accent);
  }
  .marker-conflict {
    border: 1px solid var(--_conflict);
    background: color-mix(in srgb, var(--_conflict) 17%, transparent);
  }
  .marker-cause {
    border: 2px dashed var(--_cause);
    background: color-mix(in srgb, var(--_cause) 17%, transparent);
  }
  .marker-spare::after {
    content: '';
    position: absolute;
    inset: 7% 7% 73% 73%;
    border-radius: 50%;
    background: var(--_effect);
    box-shadow: 0 0 0 1px var(--_paper);
    forced-color-adjust: none;
  }
  @container (min-width: 1120px) {
    .board {
      position: sticky;
      top: 14px;
      grid-area: board;
    }
  }
`;
