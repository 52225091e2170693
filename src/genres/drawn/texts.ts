import type { Point } from '../../model/coord.js';
import type { LabelLook } from '../../model/look.js';
import type { TextClue } from './data.js';
import { arrowOutline, points, shift, turn } from './geometry.js';
import { BLACK, WHITE, disc, moved, shape, turned, type Finish, type Piece } from './pieces.js';

type Size = NonNullable<TextClue['size']> | 'normal';

/** In cells. */
const METRICS: Record<Size, readonly [font: number, room: number, discRadius: number]> = {
  normal: [0.64, 0.8, 0.42],
  big: [0.56, 0.8, 0.36],
  medium: [0.4, 0.9, 0.25],
  small: [0.26, 0.9, 0.17],
  corner: [0.3, 0.48, 0.18],
  caption: [0.46, Infinity, 0],
  tapa: [0.64, 0.8, 0.44],
  quadruple: [0.28, 0.6, 0.31],
  candidates: [0.28, 0.8, 0.42],
};

const DISCS: Record<NonNullable<TextClue['disc']>, Finish> = {
  white: WHITE,
  black: BLACK,
  red: { fill: '#ff0000' },
  blank: { fill: 'paper' },
};

/** For one to four characters: their font size, and where each goes. */
const TAPA: [font: number, places: Point[]][] = [
  [0.64, points(0, 0)],
  [0.46, points(-16, -17, 17, 17)],
  [0.42, points(-22, -16, 24, -8, 0, 26)],
  [0.38, points(0, -25, -26, 0, 26, 0, 0, 26)],
];
const QUADRUPLE = [
  points(0, 0),
  points(-10, 0, 10, 0),
  points(-10, -12, 10, -12, 0, 13),
  points(-10, -12, 10, -12, -10, 13, 10, 13),
];

/** The width of a space, in ems. */
const SPACE = 0.28;

export function discOf({ disc: kind, size, at }: TextClue): Piece[] {
  const [, , radius] = METRICS[size ?? 'normal'];
  return kind && radius ? [disc(radius, DISCS[kind], at)] : [];
}

/** The arrow lies above the text or at its side, and the text gives way to it. */
function withArrow(label: LabelLook, angle: number): Piece[] {
  const isDiagonal = angle % 90 !== 0;
  const rises = (angle + 360) % 180 > 90;
  let side: Point = angle % 180 === 0 ? [0, -0.31] : [0.31, 0];
  if (isDiagonal) side = [rises ? -0.22 : 0.22, -0.22];
  const arrow = shape(arrowOutline(-35, 35, 2.5, 9, 24), { fill: label.colour });
  const text = { ...label, size: 0.56, maxWidth: side[0] ? 0.62 : 0.8 };
  return [moved(text, [-side[0] * 0.36, -side[1] * 0.42]), moved(turned(arrow, angle), side)];
}

function unplaced(clue: TextClue): Piece[] {
  const { size: kind = 'normal', colour = 'ink', arrow } = clue;
  const [size, maxWidth] = METRICS[kind];
  const text = clue.text.trim();
  const label: LabelLook = { type: 'label', text, at: [0, 0], size, maxWidth, colour, bold: kind !== 'caption' };
  const characters = [...clue.text];
  const spread = (places: Point[], font: number): Piece[] =>
    characters.map((character, index) => ({ ...label, text: character, at: places[index], size: font }));

  if (arrow !== undefined) return withArrow(label, arrow);
  if (!text) return [];
  if (kind === 'tapa' && characters.length <= 4) {
    const [font, places] = TAPA[characters.length - 1];
    return spread(places, font);
  }
  if (kind === 'quadruple' && characters.length <= 4) return spread(QUADRUPLE[characters.length - 1], size);
  if (kind === 'candidates' && /^[1-9]+$/.test(clue.text)) {
    const places = characters.map((digit): Point => [
      ((+digit - 1) % 3) * 0.28 - 0.28,
      Math.ceil(+digit / 3) * 0.28 - 0.56,
    ]);
    return spread(places, size);
  }
  // Setters nudge text with spaces, which SVG would drop.
  const before = (line: string): number => (line.length - line.trimStart().length) * SPACE * size;
  if (kind === 'caption') {
    const lines = clue.text.split('\n');
    return lines.map((line, index) => ({
      ...label,
      text: line.trim(),
      at: [before(line) - 0.2, index / 2],
      anchor: 'start',
    }));
  }
  const nudge = (before(clue.text) - (clue.text.length - clue.text.trimEnd().length) * SPACE * size) / 2;
  return [moved(label, [Math.max(-maxWidth / 3, Math.min(maxWidth / 3, nudge)), 0])];
}

export function drawText(clue: TextClue): Piece[] {
  const { at, angle = 0 } = clue;
  return unplaced(clue).map((piece) =>
    piece.type === 'label'
      ? { ...piece, at: shift(turn(piece.at, angle), at), angle }
      : moved(turned(piece, angle), at),
  );
}
