import { css } from 'lit';

/** Sizes suit both A4 and Letter. */
export const bookletStyles = css`
  .booklet {
    display: none;
  }
  @media print {
    .sizer,
    .booklet:has(*) {
      display: block;
    }
    .booklet:has(*) ~ .contents,
    .pack-bar,
    .pack-header button {
      display: none;
    }
    .booklet {
      font-size: 10.5pt;
    }
    .booklet a {
      color: inherit;
      text-decoration: none;
    }
    .booklet .pack-title {
      font-size: 20pt;
    }
    .booklet .name {
      font-size: 13pt;
    }
    .booklet .prose,
    .booklet ol {
      margin-block: 2mm;
    }
    .front {
      padding-bottom: 3mm;
      border-bottom: 1px solid var(--_ink);
    }
    .leaf {
      padding-top: 7mm;
      break-inside: avoid;
      --_cell: 11mm;
      --_tallest: 17cm;
    }
    .leaf .board-view {
      display: block;
      width: min(100%, var(--_cells) * var(--_cell), var(--_tallest) * var(--_aspect));
      aspect-ratio: var(--_aspect);
      margin: 2mm auto 0;
      break-inside: avoid;
    }
    .leaf:has(ol) {
      --_tallest: 14cm;
    }
    .leaf ol {
      columns: 2;
      column-gap: 10mm;
    }
    .leaf li {
      break-inside: avoid;
    }
    .leaf.small {
      display: grid;
      grid-template-columns: 2fr 3fr;
      align-items: start;
      gap: 6mm;
      --_cell: 13mm;
      --_tallest: 10cm;
    }
    .answers {
      break-before: page;
    }
    .answers .leaf {
      display: inline-block;
      width: 33.3%;
      padding: 5mm 4mm 0 0;
      vertical-align: top;
      --_tallest: 7cm;
    }
    .answers .leaf:has(table) {
      width: 66.6%;
    }
    .answers .name {
      margin-bottom: 1mm;
      font-size: 10.5pt;
    }
  }
`;
