import { decimal, list, mismatch, optional, record, type Field } from '../../codecs/fields.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { ArtLayer } from '../../model/look.js';
import { colour } from '../shared/drawings.js';

const MOST_LAYERS = 64;
/** Art is drawn again in every cell that shows it. */
const LONGEST_ART = 100_000;

const PATH = /^\s*[Mm][MmLlHhVvCcSsQqTtAaZz\d\s,.eE+-]*$/;
/** Formats that are only pixels, each with the start of its files. SVG is not among them, as it can hold script. */
const IMAGE =
  /^data:image\/(png;base64,iVBORw0KGg|jpeg;base64,\/9j\/|gif;base64,R0lGOD|webp;base64,UklGR)[A-Za-z0-9+/]*={0,2}$/;

function matching(pattern: RegExp, refusal: (json: unknown, path: string) => Error): Field<string> {
  return {
    shape: { kind: 'custom', schema: { type: 'string', pattern: pattern.source } },
    read(json, path) {
      if (typeof json === 'string') checkLimit(json.length, LONGEST_ART, `characters in ${path}`);
      if (typeof json !== 'string' || !pattern.test(json)) throw refusal(json, path);
      return json;
    },
    write: (written) => written,
  };
}

export const image = matching(IMAGE, (json, path) =>
  mismatch(
    path,
    'a PNG, JPEG, GIF or WebP embedded as data:image/…;base64,… Art is never fetched, and never SVG',
    json,
  ),
);

const layers = list(
  record({
    path: matching(PATH, (json, path) => mismatch(path, 'SVG path data, such as "M50 0V100"', json)),
    fill: optional(colour),
    stroke: optional(colour),
    width: optional(decimal(0, 100)),
  }),
);

export const paths: typeof layers = {
  ...layers,
  read(json, path) {
    const read = layers.read(json, path);
    checkLimit(read.length, MOST_LAYERS, `entries in ${path}`);
    const unseen = read.findIndex(({ fill, stroke }) => !fill && !stroke);
    if (unseen >= 0) throw invalid(`${path}[${unseen}] needs a fill or a stroke.`);
    return read;
  },
};

const COLOURS = 'f2b632 3b82d6 e0564a 5bb974 a876d8 f08c3c 4cc3c7 e88fbc 9a7b56 b4b9c2 c3d24e 6f7fa8'.split(' ');
/** Small signs tell the edges apart for those who cannot by hue. Each starts in the middle of its sign. */
const SIGNS = [
  '',
  'm-6 0a6 6 0 1 0 12 0a6 6 0 1 0-12 0z',
  'm-6-6h12v12h-12z',
  'm0-8 8 8-8 8-8-8z',
  'm-2-7h4v5h5v4h-5v5h-4v-5h-5v-4h5z',
];
const CORNERS = ['0 0', '100 0', '100 100', '0 100'];
const SIGN_PLACES = ['50 17', '83 50', '50 83', '17 50'];

/** For a tile without art: a triangle for each edge, in the colour of its number. */
export function wedges(edges: readonly number[]): ArtLayer[] {
  return edges.flatMap((edge, side): ArtLayer[] => {
    const wedge = `M${CORNERS[side]} ${CORNERS[(side + 1) % 4]} 50 50z`;
    const sign = SIGNS[edge % SIGNS.length];
    return [
      { path: wedge, fill: `#${COLOURS[edge % COLOURS.length]}` },
      ...(sign ? [{ path: `M${SIGN_PLACES[side]}${sign}`, fill: '#ffffff' as const }] : []),
    ];
  });
}
