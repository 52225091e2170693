import { css } from 'lit';

/** The list and the bar. Buttons and panels are the player's. */
export const packStyles = css`
  .place {
    --_bar: 44px;
    --_asked-pack-room: max(100svh, var(--puzzle-board-height) + 400px + var(--_bar));
    --_pack-room: var(--puzzle-height, var(--_asked-pack-room, max(344px, 100svh)));
  }
  puzzle-player {
    --puzzle-height: calc(var(--_pack-room) - var(--_bar));
  }
  .contents {
    padding: 8px;
    background: var(--_paper);
  }
  .contents > * + * {
    margin-top: 10px;
  }
  .pack-header,
  .pack-bar {
    display: flex;
    align-items: center;
  }
  .pack-header {
    flex-wrap: wrap;
    gap: 6px;
  }
  .heading {
    flex: 1 1 140px;
    min-width: 0;
    padding: 0 4px;
  }
  .pack-title,
  .title {
    font-size: 19px;
    font-weight: 650;
    line-height: 1.25;
  }
  .contents > .prose {
    padding: 0 4px;
  }
  .worded {
    padding: 0 14px;
  }
  .solved:focus {
    outline: none;
  }
  .solved a {
    justify-self: center;
  }
  .list {
    display: grid;
    grid-template-columns: repeat(auto-fill, minmax(min(140px, 45%), 1fr));
    gap: 8px;
    padding: 0;
    list-style: none;
  }
  .item {
    flex-direction: column;
    align-items: stretch;
    justify-content: start;
    gap: 0;
    position: relative;
    width: 100%;
    height: 100%;
    padding: 7px;
    border: 2px solid transparent;
    text-align: start;
  }
  .item[aria-current] {
    border-color: var(--_accent);
  }
  .item .aside {
    min-height: 1.45em;
    color: color-mix(in srgb, var(--_muted) 80%, var(--_ink));
  }
  .thumbnail {
    position: relative;
    aspect-ratio: 1;
    margin-bottom: 6px;
    border-radius: 4px;
    background: var(--_paper);
    content-visibility: auto;
  }
  .thumbnail .board-view {
    position: absolute;
    inset: 3px;
    width: auto;
    --_ruled: auto;
  }
  .bad-item .thumbnail {
    border: 1px dashed var(--_conflict);
  }
  .name {
    font-weight: 600;
    line-height: 1.25;
  }
  .badge {
    position: absolute;
    inset: 2px 2px auto auto;
    display: flex;
    gap: 3px;
    padding: 1px 8px;
    border: 1px solid transparent;
    border-radius: 99px;
    background: var(--_entry);
    color: var(--_paper);
    font-size: 12px;
    font-weight: 600;
  }
  .solved-item .badge {
    background: color-mix(in srgb, var(--_effect) 85%, var(--_ink));
  }
  .badge svg.icon {
    width: 13px;
    stroke-width: 3.5;
  }
  .pack-footer {
    text-align: center;
  }
  .pack-bar {
    justify-self: center;
    width: 100%;
    max-width: 600px;
    height: var(--_bar);
    padding: 0 4px;
    background: var(--_paper);
    white-space: nowrap;
  }
  .back {
    margin-inline-end: auto;
    padding: 0 8px;
  }
  .back span {
    overflow: hidden;
    text-overflow: ellipsis;
  }
  .pack-bar.player .primary {
    flex: none;
    margin-inline-start: 8px;
    padding: 0 12px;
  }
`;
