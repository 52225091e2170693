import { css } from 'lit';

export const verdictStyles = css`
  .verdict {
    display: flex;
    align-items: center;
    height: 48px;
    margin-top: 4px;
    --_tone: var(--_muted);
  }
  .good {
    --_tone: var(--_effect);
  }
  .open {
    --_tone: var(--_cause);
  }
  .bad {
    --_tone: var(--_conflict);
  }
  .badge {
    display: grid;
    flex: none;
    place-content: center;
    width: 28px;
    height: 28px;
    border-radius: 50%;
    background: var(--_tone);
    color: var(--_paper);
  }
  .badge .icon {
    width: 18px;
    stroke-width: 2.8;
  }
  .verdict p {
    flex: 1;
    padding-left: 10px;
    font-size: 16px;
    line-height: 1.2;
  }
  .tier {
    margin-left: 4px;
    padding: 3px 10px;
    border-radius: 99px;
    background: color-mix(in srgb, var(--_tone) 16%, var(--_paper));
    font-size: 13px;
    font-weight: 600;
  }
  .verdict button {
    border: 0;
    background: none;
  }
  .key::after {
    inset: 3px;
  }
  .key {
    position: relative;
    display: inline-block;
    width: 16px;
    height: 16px;
    margin-right: 8px;
    vertical-align: -3px;
  }
  .findings {
    display: grid;
    align-content: start;
    justify-items: start;
    gap: 10px;
    order: 1;
    padding-top: 8px;
    overflow-wrap: anywhere;
  }
  .mentions {
    display: flex;
    flex-wrap: wrap;
    align-items: center;
    gap: 6px;
    padding: 0;
    list-style: none;
    font-size: 14px;
  }
  .mentions span {
    display: block;
    padding: 4px 10px;
    border-radius: 6px;
    background: var(--_tint);
  }
  .segments {
    display: flex;
    justify-self: center;
    border-radius: var(--_radius);
    background: var(--_tint);
  }
  .segments button {
    padding: 0 9px;
    font-size: 13px;
  }
  @container (min-width: 700px) {
    .findings {
      min-height: 140px;
    }
  }
  @container (min-width: 1120px) {
    .verdict {
      grid-area: verdict;
      height: 64px;
    }
    .tier {
      display: table;
      margin: 3px 0 0;
    }
    .findings {
      grid-area: findings;
      grid-template-columns: minmax(0, 1fr);
    }
    .findings .segments {
      display: grid;
      grid-template-columns: 1fr 1fr;
      justify-self: stretch;
    }
  }
`;
