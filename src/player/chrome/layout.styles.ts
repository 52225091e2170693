import { css } from 'lit';

/** Where the parts of a game go. `arrangement.ts` chooses among the classes `beside`, `tight` and `paned`. */
export const layoutStyles = css`
  .player {
    position: relative;
    max-width: max(var(--_board) + 16px, 600px);
    margin-inline: auto;
    padding: 0 8px 8px;
    background: var(--_paper);
    --_board: min(var(--_widest), var(--_tallest) * var(--_aspect));
    --_across: min(100cqi - 16px, var(--_board));
    /* Kept free for a short answer, so that nothing moves when one comes. */
    --_reserve: 60px;
  }
  :host([readonly]) .player,
  .tight .player {
    --_reserve: 0px;
  }
  .header,
  .meters {
    display: flex;
    align-items: center;
  }
  .header {
    flex-wrap: wrap;
    justify-content: end;
    min-height: 52px;
  }
  .heading {
    flex: 1 1 100px;
    min-width: 0;
    padding: 2px 4px;
  }
  .title {
    font-size: 17px;
    font-weight: 650;
    line-height: 1.25;
  }
  .time {
    font-variant-numeric: tabular-nums;
    padding: 0 4px;
    white-space: nowrap;
  }
  .stage {
    position: relative;
  }
  .board {
    margin: auto;
    outline: none;
    cursor: pointer;
    touch-action: pan-y;
  }
  .board.in-use,
  .filling .board {
    touch-action: none;
  }
  :host([readonly]) .board {
    cursor: auto;
    touch-action: auto;
  }
  .paused :is(.board-view, .clues, .answer) {
    visibility: hidden;
  }
  .cover {
    position: absolute;
    inset: 0;
    display: grid;
    place-content: center;
  }
  .nudge {
    position: absolute;
    inset: auto 0 12px;
    display: none;
    width: fit-content;
    margin: auto;
    padding: 4px 14px;
    border-radius: 99px;
    background: var(--_ink);
    color: var(--_paper);
    pointer-events: none;
  }
  .swiped ~ .nudge {
    display: block;
  }
  .footer {
    text-align: center;
  }

  @media screen {
    .play {
      display: flex;
      flex-direction: column;
      max-height: calc(var(--_room) - 4px - var(--_reserve));
    }
    .telling .play {
      max-height: calc(var(--_room) - 4px);
    }
    .side {
      display: contents;
    }
    .header,
    .controls {
      flex: none;
    }
    /* What is short of room is taken from the list of clues, then from the board, and last from the answer. */
    .clues {
      flex: 0 1e8 auto;
      min-height: min(96px, var(--_room) / 8);
      overflow: auto;
    }
    .stage {
      container-type: size;
      flex: 0 1e4 auto;
      height: var(--_height);
      min-height: min(var(--_height), var(--_room) * 0.3);
      --_height: calc(var(--_across) / var(--_aspect) * var(--_zoom));
    }
    .news {
      overflow: auto;
    }
    .telling .news {
      min-height: var(--_reserve);
    }
    .board {
      width: min(100cqw, var(--_board), 100cqh * var(--_aspect) * var(--_zoom));
      height: min(100cqh, min(100cqw, var(--_board)) / var(--_aspect) * var(--_zoom));
    }
    .board-view {
      height: 100%;
    }

    .tight .header {
      flex-wrap: nowrap;
      height: 44px;
      min-height: 0;
      overflow: hidden;
    }
    .tight [part='notice'] {
      font-size: 13px;
      line-height: 1.25;
    }
    .tight .heading p {
      overflow: hidden;
      text-overflow: ellipsis;
      white-space: nowrap;
    }
    .tight .explaining :is(.header, .modes, .pens, .panes, .clues, .counts) {
      display: none;
    }

    /* The query spares a container that has just shrunk the wait for its new arrangement. */
    @container (min-width: 480px) {
      .beside .player {
        display: grid;
        grid-template:
          'header header' auto
          'stage side' auto
          'stage more' 1fr
          'footer footer' auto / minmax(0, 1fr) var(--_side);
        column-gap: 16px;
        max-width: calc(min(var(--_board), var(--_down) * var(--_aspect) * var(--_zoom)) + var(--_side) + 32px);
        --_side: 284px;
        --_below-header: calc(var(--_room) - var(--_header) - 8px);
        --_down: var(--_below-header);
        --_across: min(100cqi - var(--_side) - 32px, var(--_board));
      }
      .beside.tight .player {
        grid-template-areas: 'stage header' 'stage side' 'stage more' 'footer footer';
        padding-top: 8px;
        --_down: calc(var(--_room) - 12px);
        --_side: clamp(284px, 100cqi - 32px - min(var(--_board), var(--_down) * var(--_aspect)), 400px);
      }
      .beside .play {
        display: contents;
      }
      .beside .header {
        grid-area: header;
      }
      .beside .stage {
        grid-area: stage;
        position: sticky;
        top: 8px;
        max-height: var(--_down);
      }
      .beside .side {
        grid-area: side;
        display: flex;
        flex-direction: column;
        max-height: var(--_below-header);
      }
      .beside.tight .explaining .side {
        max-height: var(--_down);
      }
      .beside .more {
        grid-area: more;
      }
      .beside .footer {
        grid-area: footer;
      }
    }

    /* A pane fills a window of its own, which leaves the rest of the room to the clues. */
    .paned .stage {
      --_height: max(220px, var(--_room) * 0.36);
    }
    .paned .player {
      --_reserve: 0px;
    }
    .paned.beside .stage {
      --_height: var(--_down);
    }
    .paned .board {
      width: 100%;
      height: 100%;
    }
  }

  @media screen and (prefers-reduced-motion: no-preference) {
    .celebrating .board-view::before {
      content: '';
      position: absolute;
      inset: 0;
      z-index: 1;
      opacity: 0;
      pointer-events: none;
      background: linear-gradient(115deg, #0000 38%, #ffd23e77 47%, #4fd39466 53%, #0000 62%) 0 0 / 300%;
      animation: sweep 1.1s ease-in-out;
    }
  }
  @keyframes sweep {
    from {
      background-position: 100% 0;
    }
    0%,
    90% {
      opacity: 1;
    }
  }

  @media print {
    .player {
      max-width: none;
    }
    .board {
      width: min(100%, var(--_widest), 19cm * var(--_aspect));
    }
    .player :is(.controls, .meters, .menu, .bar, .counts, .news, .caveats, [part='help'], summary) {
      display: none;
    }
  }
`;
