import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import type { Colour, Glyph } from '../../model/look.js';
import { t, type Text } from '../../model/phrase.js';
import { MINE } from '../shared/mine.js';
import { arc, points, turn } from './geometry.js';
import { FAMILIES } from './marks.js';
import { BLACK, BOLD, GREEN, GREY, INK, LIGHT_GREY, MEDIUM, THIN, WHITE, type Finish, type Piece } from './pieces.js';
import { disc, line, moved, pen, regular, shape, square, strokes, turned, type Drawn } from './pieces.js';

/** Draws one variant of a family. `tone` is the letter after its name, and `parts` are the ones switched on. */
export type Picture = (variant: number, tone: string, parts: number[]) => Drawn | undefined;

type Pieces = Piece | Piece[] | undefined;

const turning = (name: Text, pieces: Pieces): Drawn | undefined => pieces && { name, pieces: [pieces].flat() };
const upright = (name: Text, pieces: Pieces): Drawn | undefined =>
  pieces && { name, pieces: [pieces].flat(), upright: true };

/** The item for a variant that counts from 1. */
const nth = <Item>(variant: number, ...items: Item[]): Item | undefined => items[variant - 1];

const quarters = (...pieces: Piece[]): Piece[][] => range(4).map((step) => pieces.map((one) => turned(one, 90 * step)));
const glyph = (picture: Glyph): Piece => ({ type: 'glyph', glyph: picture, at: [0, 0] });
const inkOf = (tone: string): Colour => (({ G: GREY, E: GREEN })[tone[0]] as Colour) ?? 'ink';
const inThrees = (part: number): Point => [((part % 3) - 1) / 4, (Math.floor(part / 3) - 1) / 4];

function water(colour: Colour): Piece[] {
  const wave = (y: number): Point[] => range(13).map((step) => [step / 20 - 0.3, y - Math.sin(step * 0.52) / 20]);
  return [-0.2, 0, 0.2].map((y) => line(wave(y), pen(MEDIUM, colour)));
}

/** A rounded box over one cell and the next ones to its right or below. */
function pill(across: number, down: number, finish: Finish, radius?: number): Piece {
  return { ...disc(0, finish, [across / 2, down / 2]), width: across + 0.8, height: down + 0.8, radius };
}

const pills = (finish: Finish, radius?: number): Piece[] =>
  [1, 2].flatMap((length) => [pill(length, 0, finish, radius), pill(0, length, finish, radius)]);

const ship: Picture = (variant, tone) => {
  const finish = tone[0] === 'W' ? pen(MEDIUM) : { fill: inkOf(tone) };
  if (tone[1] === '+') {
    const bend = shape([...arc(0.36, 90, 180), ...points(-36, -36, 36, -36, 36, 36)], finish);
    return turning(t`a bend of a ship`, nth(variant, ...quarters(bend)));
  }
  if (variant === 7) return upright(t`water`, water(inkOf(tone)));
  if (variant === 8) return upright(t`a dot`, disc(0.06, { fill: inkOf(tone) }));
  const ends = quarters(shape([...arc(0.36, 90, 270), ...points(36, -36, 36, 36)], finish));
  const name = nth(variant, t`a ship of one cell`, t`the middle of a ship`) ?? t`the end of a ship`;
  return turning(name, nth<Pieces>(variant, disc(0.4, finish), square(0.36, finish), ...ends));
};

const star: Picture = (variant) => {
  if (variant === 0) return upright(t`a cross`, strokes(40, pen(THIN), 45, 135));
  const [tips, first = 0] = nth(Math.ceil(variant / 3), [5, 270], [4, 0], [4, 45]) ?? [];
  if (!tips) return undefined;
  const corners = range(2 * tips).map((index) => turn([index % 2 ? 0.145 : 0.38, 0], first + (180 * index) / tips));
  return upright(t`a star`, shape(corners, [{ fill: GREY } as const, WHITE, BLACK][variant % 3]));
};

const sunOrMoon: Picture = (variant) => {
  const moon = shape([...arc(0.36, -61, 131), ...arc(0.34, 121, -50, [-0.12, -0.08])], INK);
  const name = nth(variant, t`a sun`, t`a moon`, t`a bulb`, t`a mine`, t`two mines`) ?? '';
  const pictures = (['bulb', MINE, FAMILIES.mines[0].glyph] as Glyph[]).map(glyph);
  return upright(name, nth(variant, disc(0.36, WHITE), moon, ...pictures));
};

const tents: Picture = (variant) => {
  const fish = [1, -1].map((side) =>
    line(points(-35, 0, -18, 13 * side, 0, 14 * side, 15, 2 * side, 30, -20 * side), pen(MEDIUM)),
  );
  const name = nth(variant, t`a tree`, t`a tent`, t`a fish`, t`water`) ?? '';
  return upright(name, nth<Pieces>(variant, glyph('tree'), glyph('tent'), fish, water('ink')));
};

const kakuro: Picture = (variant) => {
  const fill = nth<Colour>(Math.ceil(variant / 2), 'wall', LIGHT_GREY, 'paper');
  const diagonal = variant % 2 ? strokes(70, pen(THIN, variant === 1 ? 'on-wall' : 'ink'), 45) : [];
  return turning(t`a block`, fill && [square(0.5, { fill, rim: variant > 2 ? 'ink' : undefined }), ...diagonal]);
};

const halfCell: Picture = (variant) => {
  const finish: Finish = variant > 0 && variant < 6 ? { fill: 'wall' } : { fill: GREY };
  if (variant % 5 === 0) return turning(t`a block`, square(0.5, finish));
  return turning(t`a triangle`, turned(shape(points(-50, -50, 50, -50, -50, 50), finish), 90 - 90 * variant));
};

const outlined: Picture = (variant, tone) => {
  const finish = pen(MEDIUM, inkOf(tone));
  const [ring, cross] = [disc(0.3, finish), (reach: number) => strokes(reach, finish, 45, 135)];
  const name = nth(variant, t`a ring`, t`a triangle`, t`a square`, t`a cross`) ?? t`a stroke`;
  const figures = [ring, moved(regular(0.3, 3, 270, finish), [0, 0.05]), square(0.25, finish)];
  const others = [cross(30), ...cross(50), cross(50), disc(0.06, { fill: inkOf(tone) }), [ring, ...cross(45)]];
  return upright(name, nth<Pieces>(variant, ...figures, ...others));
};

const doubleStroke = (reach: number, finish: Finish, angle: number): Piece[] =>
  [-8, 8].map((aside) => turned(line(points(-reach, aside, reach, aside), finish), angle));

const stroke: Picture = (variant) => {
  if (variant === 7 || variant === 8)
    return upright(t`a double stroke`, doubleStroke(28, pen(MEDIUM), 90 * variant + 45));
  const angles = nth(variant, [0], [90], [45], [135], [0, 90], [45, 135]);
  return upright(t`a stroke`, angles && strokes(32, pen(BOLD), ...angles));
};

const cageCorner: Picture = (variant) => {
  if (variant % 9 === 0) return turning(t`a double stroke`, doubleStroke(24, pen(THIN), variant ? 135 : 45));
  const dashes = variant % 4 === 3 ? undefined : [0.1, 0.1];
  return turning(t`a stroke`, strokes(32, { ...pen(THIN), dashes }, variant < 5 ? 135 : 45));
};

const sign: Picture = (variant, tone) => {
  const text = '≧∞+−×∗÷=≠≦'[variant];
  return upright(
    text,
    text ? { type: 'label', text, at: [0, 0], size: 0.75, colour: tone ? GREEN : 'ink' } : undefined,
  );
};

/** A seven-segment digit, from the top down. */
const segments: Picture = (_, tone, parts) => {
  const middles = points(0, -37, -19, -19, 19, -19, 0, 0, -19, 19, 19, 19, 0, 37);
  const drawn = middles.flatMap((middle, part) => {
    const colour = parts.includes(part) ? inkOf(tone) : tone === 'f' && LIGHT_GREY;
    return colour ? moved(strokes(11, pen(0.09, colour), part % 3 ? 90 : 0)[0], middle) : [];
  });
  return upright(t`segments of a digit`, drawn);
};

const bar: Picture = (variant, tone) => {
  const [across, down] = nth(variant, [7, 35], [35, 7], [14, 35], [35, 14]) ?? [0, 0];
  const finish = { B: BLACK, W: WHITE }[tone] ?? { fill: LIGHT_GREY, rim: 'ink' };
  return upright(
    t`a bar`,
    across ? shape(points(-across, -down, across, -down, across, down, -across, down), finish) : undefined,
  );
};

const pips: Picture = (variant) => {
  const four = points(-23, -23, 23, 23, -23, 23, 23, -23);
  const places = nth(variant, points(0, 0), four.slice(0, 2), points(0, -23, 23, 20, -23, 20), four, [
    ...four,
    ...points(0, 0),
  ]);
  return upright(
    t`${variant} pills`,
    places?.map((at) => disc(0.15, { fill: GREY }, at)),
  );
};

const sudokuShape: Picture = (variant) => {
  const board = points(-14, 14, 14, -14, -14, -14, 14, 14).map((at, index) =>
    moved(square(0.14, { fill: index < 2 ? LIGHT_GREY : '#777777' }), at),
  );
  const figures = [disc(0.71, pen(0.1, LIGHT_GREY)), regular(0.99, 4, 0, { fill: LIGHT_GREY })];
  const name = nth(variant, t`a chequer`, t`a ring`, t`a grey diamond`) ?? t`a box`;
  return upright(name, nth<Pieces>(variant, board, ...figures, ...pills(pen(MEDIUM), 0.2)));
};

const ARROW_BULB: Finish = { fill: 'paper', rim: '#b3b3b3', width: BOLD };

export const PICTURES: Record<string, Picture> = {
  battleship: ship,
  star,
  sun: sunOrMoon,
  tents,
  kakuro,
  tri: halfCell,
  ox: outlined,
  line: stroke,
  frameline: cageCorner,
  math: sign,
  degital: segments,
  bars: bar,
  pills: pips,
  sudokuetc: sudokuShape,
  sudokumore: (variant) => upright(t`a pill`, nth(variant, ...pills(ARROW_BULB), disc(0.4, ARROW_BULB))),
  dice: (_, __, parts) =>
    upright(
      t`${parts.length} pips`,
      parts.map((part) => disc(0.1, INK, inThrees(part))),
    ),
  polyomino: (_, __, parts) =>
    upright(
      t`a shape of ${parts.length} squares`,
      parts.map((part) => moved(square(0.125, { fill: LIGHT_GREY, rim: 'ink' }), inThrees(part))),
    ),
  compass: (variant) =>
    upright(
      t`a compass`,
      variant < 1 || variant > 3
        ? undefined
        : strokes(variant === 2 ? 47 : 70, pen(THIN, variant === 3 ? 'paper' : 'ink'), 45, 135),
    ),
  arc: (variant) =>
    turning(
      variant < 5 ? t`an arc` : t`a diagonal`,
      nth<Pieces>(
        variant,
        ...quarters(line(arc(1, -90, 0, [-0.5, 0.5]), pen(BOLD))),
        ...strokes(70, pen(BOLD), 45, 135),
      ),
    ),
  firefly: (variant) =>
    turning(
      t`a firefly`,
      nth<Pieces>(variant, ...quarters(disc(0.36, WHITE), disc(0.1, BLACK, [0.36, 0])), disc(0.36, WHITE)),
    ),
  pencils: (variant) =>
    turning(
      t`the tip of a pencil`,
      nth(
        variant,
        ...quarters(line(points(50, 50, 0, 0, 50, -50), pen(MEDIUM)), shape(points(25, 25, 0, 0, 25, -25), INK)),
      ),
    ),
  angleloop: (variant) =>
    upright(
      nth(variant, t`a triangle`, t`a square`, t`a pentagon`) ?? t`a cross`,
      nth<Pieces>(
        variant,
        regular(0.24, 3, 270, BLACK),
        square(0.17, { fill: GREY, rim: 'ink' }),
        regular(0.215, 5, 270, WHITE),
        strokes(25, pen(MEDIUM), 45, 135),
      ),
    ),
  slovak: (variant) =>
    upright(
      t`${variant} rings`,
      variant < 1 || variant > 4
        ? undefined
        : range(variant).map((index) => disc(0.09, WHITE, [(index - (variant - 1) / 2) / 4, 0.37])),
    ),
  neighbors: () =>
    upright(t`a framed cell`, [
      square(0.5, { fill: GREY, rim: 'ink' }),
      square(0.425, { fill: LIGHT_GREY, rim: 'ink' }),
    ]),
};
