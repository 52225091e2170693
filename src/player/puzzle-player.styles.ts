import { css } from 'lit';

/**
 * The frame around a game. Lengths are in pixels, as the host page owns the rem. `.sizer` inherits nothing from the
 * page, and its grid lets a container that has no width of its own shrink to any.
 */
export const frameStyles = css`
  :host {
    display: block;
    min-width: 0;
    max-width: 100%;
    white-space: normal;
  }
  :host([hidden]) {
    display: none;
  }
  * {
    box-sizing: border-box;
    margin: 0;
  }
  .probe {
    transition: color 1ms;
  }
  :host(:is(:not([theme]), [theme=''])) {
    color-scheme: inherit;
  }
  @media screen and (forced-colors: none) {
    :host(:is(:not([theme]), [theme=''])) .place {
      color-scheme: light;
    }
    :host(:is(:not([theme]), [theme=''])) .on-dark + .place {
      color-scheme: dark;
    }
    .light .sizer {
      color-scheme: light;
    }
    .dark .sizer {
      color-scheme: dark;
    }
  }
  .sizer {
    all: initial;
    display: grid;
    grid-template-columns: minmax(0, auto);
    visibility: inherit;
    color-scheme: inherit;
    direction: ltr;
    color: var(--_ink);
    font: 15px / 1.45 var(--_font);
    overflow-wrap: anywhere;
    -webkit-tap-highlight-color: transparent;
    /* Invalid, and so passed over, unless the page has asked for a height of the board. */
    --_asked-room: max(100svh, var(--puzzle-board-height) + 400px);
    --_room: var(--puzzle-height, var(--_asked-room, max(300px, 100svh)));
    --_tallest: var(--puzzle-board-height, 9999px);
    --_tint: color-mix(in srgb, var(--_ink) 5%, var(--_paper));
    --_radius: var(--puzzle-radius, 10px);
  }
  .filling {
    position: fixed;
    inset: 0;
    z-index: 2147483647;
    grid-template-columns: minmax(0, 1fr);
    align-content: safe center;
    overflow: auto;
    overscroll-behavior: contain;
    background: var(--_paper);
    --_room: 100dvh;
    --_tallest: 9999px;
  }
  .frame {
    container-type: inline-size;
    contain-intrinsic-inline-size: 860px;
    --_zoom: 1;
    --_header: 52px;
  }
  /* Measures the room without taking any. */
  .gauge-box {
    height: 0;
    overflow: hidden;
  }
  .gauge {
    height: var(--_room);
  }
  .speech {
    position: absolute;
    width: 1px;
    height: 1px;
    overflow: hidden;
    clip-path: inset(50%);
  }
  @media print {
    .place {
      color-scheme: light;
    }
  }
`;
