import type { Colour } from '../../model/look.js';
import { listOf, t, type Text } from '../../model/phrase.js';
import type { SymbolClue } from './data.js';
import { arc, arrowOutline, points, shift, shownWay, turn } from './geometry.js';
import { wayName } from './marks.js';
import { BLACK, BOLD, GREEN, GREY, INK, LIGHT_GREY, MEDIUM, WHITE, type Finish, type Piece } from './pieces.js';
import { disc, line, mapped, moved, pen, recoloured, regular, shape, square, turned, type Drawn } from './pieces.js';
import type { Picture } from './symbol-pictures.js';

/** The finishes of the plain figures, by variant. 0 is a double ring. */
const FINISHES: Finish[] = [
  WHITE,
  WHITE,
  BLACK,
  { fill: LIGHT_GREY },
  { rim: 'ink', dashes: [0.1, 0.1] },
  { fill: LIGHT_GREY, rim: 'ink' },
  { ...WHITE, rim: GREY, width: MEDIUM },
  { fill: 'paper' },
  { ...WHITE, width: MEDIUM },
  { fill: LIGHT_GREY, rim: 'ink', width: MEDIUM },
];

const [white, grey] = [t`white`, t`grey`];
const TONES = [t`double`, white, t`black`, grey, t`dashed`, grey, white, t`blank`, white, grey];

const SIZES = ['LL', 'L', 'M', 'S', 'SS'];

interface Figure {
  name: Text;
  /** In hundredths of a cell, for each of `SIZES`. */
  radii: number[];
  draw(radius: number, finish: Finish): Piece;
}

const triangle = (angle: number): Figure => ({
  name: t`triangle`,
  radii: [0, 50, 40, 25, 16],
  draw: (radius, finish) => moved(regular(radius, 3, angle, finish), turn([-radius / 4, 0], angle)),
});

const hexagon = (angle: number): Figure => ({
  name: t`hexagon`,
  radii: [48, 40, 30, 20, 13],
  draw: (radius, finish) => regular(radius, 6, angle, finish),
});

const FIGURES: Record<string, Figure> = {
  circle: {
    name: t`circle`,
    radii: [0, 43, 35, 22, 13],
    draw: (radius, finish) => (finish.dashes ? line(arc(radius, 0, 360), finish) : disc(radius, finish)),
  },
  square: {
    name: t`square`,
    radii: [50, 40, 35, 22, 13],
    draw: (radius, finish) => square(radius, radius === 0.5 && finish === BLACK ? { fill: 'wall' } : finish),
  },
  diamond: { name: t`diamond`, radii: [0, 43, 35, 22, 13], draw: (radius, finish) => regular(radius, 4, 0, finish) },
  triright: triangle(0),
  tridown: triangle(90),
  trileft: triangle(180),
  triup: triangle(270),
  hexpoint: hexagon(30),
  hexflat: hexagon(0),
};

const own = <Value>(table: Record<string, Value>, key: string): Value | undefined =>
  Object.hasOwn(table, key) ? table[key] : undefined;

function figure(family: string, size: string, variant: number): Drawn | undefined {
  const { name = '', radii = [], draw } = own(FIGURES, family) ?? {};
  const [radius, finish] = [radii[SIZES.indexOf(size)] / 100, FINISHES[variant]];
  if (!draw || !radius || !finish) return undefined;
  if (variant === 0 && family !== 'circle') return undefined;
  const pieces = [draw(radius, finish), ...(variant === 0 ? [draw(radius * 0.7, pen(0.028, 'black'))] : [])];
  return { name: t`a ${TONES[variant]} ${name}`, pieces, upright: true };
}

type Outline = Parameters<typeof arrowOutline>;

const ARROWS: Record<string, Outline> = {
  B: [-38, 40, 20, 40, 40],
  N: [-38, 40, 4, 14, 25],
  S: [-30, 32, 3, 13, 20],
  Short: [-30, 30, 15, 31, 33],
  tri: [-25, 40, 0, 35, 65],
  GP: [-35, 35, 12, 32, 35],
};

/** Symbols of several arrows: the outline of each part, and the angle by which it is turned. */
const CLUSTERS: Record<string, (part: number) => [Outline, number]> = {
  cross: (part) => (part < 4 ? [[0, 45, 2.5, 12, 18], 180 + 90 * part] : [[0, 55, 2.5, 12, 18], 225 + 90 * part]),
  eight: (part) => [part % 2 ? [26, 54, 3, 11, 15] : [20, 45, 3, 11, 15], 180 + 45 * part],
  fourtip: (part) => [[-50, -25, 0, 20, 25], 90 * part],
  fouredge: (part) => [[-25, 30, 2, 8, 15], 90 * part + (part < 4 ? 0 : 180)],
};

const ARROW_FINISHES: Record<string, Finish> = { W: WHITE, G: { fill: '#bbbbbb' }, E: { fill: GREEN } };

function arrows(clue: SymbolClue, family: string, tone: string): Drawn | undefined {
  const { variant = 0, parts = [] } = clue;
  const [single, cluster] = [own(ARROWS, family), own(CLUSTERS, family)];
  const finish = own(ARROW_FINISHES, tone) ?? (family === 'B' ? BLACK : INK);
  if (!cluster && !(single && variant >= 1 && variant <= 8)) return undefined;
  const all = single
    ? [[single, 135 + 45 * variant] as const]
    : parts.flatMap((part) => (cluster ? [cluster(part)] : []));
  const pieces = all.map(([outline, way], index) => {
    // These lie along the cell's sides, the first four clockwise and the others against the clock.
    const side = parts[index] < 4 ? -0.35 : 0.35;
    const aside = family === 'fouredge' ? side : 0;
    const corners = arrowOutline(...outline).map((point) => shift(point, [tone === 'C' ? 0.6 : 0, aside]));
    return turned(shape(corners, finish), way);
  });
  if (tone === 'C') pieces.push(disc(0.4, BLACK));
  const ways = all.map(([, way]) => wayName(shownWay(way, clue)));
  return { name: ways.length === 1 ? t`an arrow ${ways[0]}` : t`arrows ${listOf(ways)}`, pieces };
}

function inequality(clue: SymbolClue): Drawn | undefined {
  const { variant = 0 } = clue;
  if (variant < 1 || variant > 8) return undefined;
  const way = 90 * variant + 90;
  const corners = variant < 5 ? points(-14, 14, 14, 0, -14, -14) : points(-3, 17, 12, 0, -3, -17);
  const piece = turned(line(corners, { ...pen(MEDIUM), fill: variant < 5 ? 'paper' : undefined }), way);
  return { name: t`an inequality sign with its tip ${wayName(shownWay(way, clue))}`, pieces: [piece] };
}

function cross(clue: SymbolClue): Drawn {
  const { parts = [] } = clue;
  const ways = parts.map((part) => wayName(shownWay(90 * part, clue)));
  const pieces = parts.map((part) => turned(line(points(0, 0, 48, 0), pen(BOLD)), 90 * part));
  return { name: t`lines from the middle ${listOf(ways)}`, pieces };
}

function unplaced(clue: SymbolClue, pictures: () => Record<string, Picture>): Drawn | undefined {
  const { variant = 0, parts = [] } = clue;
  const [family, suffix = '', tone = ''] = clue.name.split('_');
  if (family === 'arrow') return arrows(clue, suffix, tone);
  if (family === 'inequality') return inequality(clue);
  if (family === 'cross') return cross(clue);
  return figure(family, suffix, variant) ?? own(pictures(), family)?.(variant, suffix, parts);
}

const PLAIN: Partial<Record<Colour, Colour>> = { '#000000': 'ink', '#ffffff': 'paper' };
const STONES: Partial<Record<Colour, Colour>> = { '#000000': 'black', '#ffffff': 'white' };

/** A setter's own colour goes to what is filled or, where nothing is, to the strokes. */
function inColour(pieces: Piece[], colour: Colour): Piece[] {
  const isSolid = pieces.some((piece) => 'fill' in piece && piece.fill && piece.fill !== 'paper');
  const stone = STONES[colour];
  return pieces.map((piece) =>
    recoloured(piece, (old, isFill) => {
      if (!isSolid) return isFill ? old : (PLAIN[colour] ?? colour);
      if (!isFill && old !== 'black') return old;
      return stone && (old === 'black' || old === 'white') ? stone : (PLAIN[colour] ?? colour);
    }),
  );
}

/** A symbol in its place, or undefined if it is one that cannot be drawn. */
export function drawSymbol(clue: SymbolClue, pictures: () => Record<string, Picture>): Drawn | undefined {
  const { at, colour, angle = 0, mirrored } = clue;
  const drawn = unplaced(clue, pictures);
  if (!drawn) return undefined;
  const pieces = (colour ? inColour(drawn.pieces, colour) : drawn.pieces).map((piece) =>
    mapped(piece, (point) => {
      if (drawn.upright) return shift(point, at);
      const [x, y] = turn(point, angle);
      return shift([mirrored ? -x : x, y], at);
    }),
  );
  return { ...drawn, pieces };
}
