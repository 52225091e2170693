import { quote } from '../../codecs/fields.js';
import { range } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import { invalid } from '../../model/errors.js';

/** How many numbers each command of an SVG path takes. */
const ARITY: Record<string, number> = { m: 2, l: 2, h: 1, v: 1, c: 6, s: 4, q: 4, t: 2, a: 7, z: 0 };
const TOKEN = /[a-z]|[+-]?(?:\d+\.?\d*|\.\d+)(?:e[+-]?\d+)?|[^\s,]/gi;
const CURVE_STEPS = 12;

export interface Polyline {
  points: Point[];
  closed?: boolean;
}

const shares = range(CURVE_STEPS, 1).map((step) => step / CURVE_STEPS);

function alongCurve(controls: readonly Point[], share: number): Point {
  if (controls.length === 1) return controls[0];
  const between = ([x, y]: Point, place: number): Point => {
    const [fromX, fromY] = controls[place];
    return [fromX + (x - fromX) * share, fromY + (y - fromY) * share];
  };
  return alongCurve(controls.slice(1).map(between), share);
}

/** Works in the frame where the ellipse is a unit circle. */
function arc(from: Point, to: Point, [radiusX, radiusY, degrees, isLarge, isClockwise]: number[]): Point[] {
  const [cos, sin] = [Math.cos((degrees * Math.PI) / 180), Math.sin((degrees * Math.PI) / 180)];
  const [halfX, halfY] = [(to[0] - from[0]) / 2, (to[1] - from[1]) / 2];
  const [chordX, chordY] = [(cos * halfX + sin * halfY) / radiusX, (cos * halfY - sin * halfX) / radiusY];
  const halfChord = Math.hypot(chordX, chordY);
  if (!halfChord || halfChord === Infinity) return [to];
  const minor = Math.asin(Math.min(1, halfChord));
  const halfSweep = (isLarge ? Math.PI - minor : minor) * (isClockwise ? 1 : -1);
  const scale = Math.max(1, halfChord);
  const start = Math.atan2(chordY, chordX) - halfSweep - (Math.sign(halfSweep) * Math.PI) / 2;
  return range(2 * CURVE_STEPS, 1).map((step) => {
    const angle = start + (halfSweep * step) / CURVE_STEPS;
    const x = (Math.cos(angle) - Math.cos(start)) * radiusX * scale;
    const y = (Math.sin(angle) - Math.sin(start)) * radiusY * scale;
    return [from[0] + cos * x - sin * y, from[1] + sin * x + cos * y];
  });
}

/** The points that a command names, the last of which is where it ends. `origin` is what its numbers count from. */
function placesOf(kind: string, numbers: number[], [x, y]: Point, [originX, originY]: Point): Point[] {
  if (kind === 'h') return [[originX + numbers[0], y]];
  if (kind === 'v') return [[x, originY + numbers[0]]];
  const pairs = kind === 'a' ? numbers.slice(-2) : numbers;
  return range(pairs.length / 2).map((pair) => [originX + pairs[2 * pair], originY + pairs[2 * pair + 1]]);
}

/** An SVG path as straight pieces, so that none of a link's own markup reaches the page. */
export function flattenPath(path: string): Polyline[] {
  const tokens = path.match(TOKEN) ?? [];
  const lines: Polyline[] = [];
  let [at, lastControl, command]: [Point, Point | undefined, string] = [[0, 0], undefined, ''];
  for (let index = 0; index < tokens.length;) {
    const isNew = /^[a-z]$/i.test(tokens[index]);
    command = isNew ? tokens[index++] : command.replace('m', 'l').replace('M', 'L');
    const kind = command.toLowerCase();
    const numbers = tokens.slice(index, (index += ARITY[kind])).map(Number);
    const isSound = numbers.length === ARITY[kind] && numbers.every(Number.isFinite) && (isNew || kind !== 'z');
    if (!isSound || (lines.length === 0 && kind !== 'm'))
      throw invalid(`This link draws ${quote(path)}, which is not a path.`);

    const places = placesOf(kind, numbers, at, command === kind ? at : [0, 0]);
    if (kind === 's' || kind === 't') places.unshift(lastControl ? alongCurve([lastControl, at], 2) : at);
    if (kind === 'm' || lines[lines.length - 1].closed) lines.push({ points: kind === 'm' ? [] : [at] });
    const line = lines[lines.length - 1];
    const from = at;
    at = places.at(-1) ?? line.points[0];
    lastControl = places.at(-2);
    if (kind === 'z') line.closed = true;
    else if (kind === 'a') line.points.push(...arc(from, at, numbers));
    else line.points.push(...(lastControl ? shares.map((share) => alongCurve([from, ...places], share)) : places));
  }
  return lines;
}
