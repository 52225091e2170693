// Writes Penpa+ links for puzzles of our own.
import { deflateSync, strToU8 } from 'fflate';

const ELEMENTS = 'surface number numberS symbol line lineE wall cage deletelineE freeline freelineE'.split(' ');
const LISTS = 'thermo nobulbthermo arrows direction squareframe polygon killercages'.split(' ');
const SHORT_KEYS = { surface: 'zS', number: 'zN', symbol: 'zY', line: 'zL', lineE: 'zE', numberS: 'z1' };

export function pack(text) {
  return btoa(Array.from(deflateSync(strToU8(text)), (byte) => String.fromCharCode(byte)).join(''));
}

/** The numbers of a grid's points. Rows and columns count from 0, with the margins. */
export function pointsOf(rows, cols) {
  const width = cols + 4;
  const count = width * (rows + 4);
  const cell = (row, col) => (row + 2) * width + col + 2;
  const corner = (row, col) => count + cell(row - 1, col - 1);
  const chain = (point) => (path) =>
    path.slice(1).map((to, index) => [point(...path[index]), point(...to)].sort((a, b) => a - b).join());
  return {
    cell,
    /** At the top left of the cell. */
    corner,
    below: (row, col) => 2 * count + cell(row, col),
    right: (row, col) => 3 * count + cell(row, col),
    quarter: (row, col, which) => 4 * count + 4 * cell(row, col) + which,
    /** The keys of the segments of a path through cells, and of one along corners. */
    line: chain(cell),
    border: chain(corner),
    /** What `entry` makes of each character of a picture that is not a dot, by its cell. */
    each: (picture, entry) =>
      Object.fromEntries(
        picture.flatMap((text, row) =>
          [...text].flatMap((sign, col) => {
            const made = sign === '.' ? undefined : entry(sign);
            return made === undefined ? [] : [[cell(row, col), made]];
          }),
        ),
      ),
  };
}

export const styled = (keys, style) => Object.fromEntries(keys.map((key) => [key, style]));

/** The six lists of an answer in which all must match. */
export const allOf = ({ shading = [], lines = [], edges = [], walls = [], numbers = [], symbols = [] }) => [
  shading.map(String),
  lines,
  edges,
  walls,
  numbers,
  symbols,
];

function layer(elements) {
  const empty = [...ELEMENTS.map((name) => [name, {}]), ...LISTS.map((name) => [name, []])];
  return JSON.stringify({ command_undo: { __a: [] }, ...Object.fromEntries(empty), ...elements });
}

/** `or` lists the settings of alternative answers. `lineCount` cuts the puzzle short, as old versions did. */
export function penpaLink(options) {
  const { rows, cols, type = 'square', margins = [0, 0, 0, 0], holes = [], style = ['1', '2', '1'] } = options;
  const { clues = {}, hidden, colours, answer, and = [], or, angle = 0, flips = [1, 1], image, lineCount } = options;
  const { title = '', author = '', source = '', rules = '', message = '', version = [3, 2, 1] } = options;
  const { cell } = pointsOf(rows, cols);
  const cells = [];
  for (let row = margins[0]; row < rows - margins[1]; row++) {
    for (let col = margins[2]; col < cols - margins[3]; col++) cells.push(cell(row, col));
  }
  const kept = cells.filter((one) => !holes.includes(one));
  const canvas = (angle % 180 ? [rows, cols] : [cols, rows]).map((side) => 38 * (side + 1));
  const middle = cell(Math.floor(rows / 2), Math.floor(cols / 2));
  const header = [type, cols, rows, 38, angle, ...flips, ...canvas, middle, middle, 0, 0, 0, 0];
  const details = [`Title: ${title}`, `Author: ${author}`, source, rules, 'OFF', !!or];
  if (image) details.push(pack(JSON.stringify({ url: image })));
  const settings = (prefix, names) => JSON.stringify(Object.fromEntries(names.map((name) => [prefix + name, true])));
  const lines = [
    (lineCount ? header : [...header, ...details]).join(),
    JSON.stringify(margins),
    hidden ? JSON.stringify({ qa: 'pu_q', grid: style }) : `${JSON.stringify(style)}~"surface"~["",1]`,
    layer(clues),
    hidden ? layer(hidden) : '',
    JSON.stringify(kept.map((one, index) => one - (kept[index - 1] ?? 0))),
    ...['[]', settings('sol_', and), '"x"', '"x"', JSON.stringify(version), '', '', colours ? 1 : 0],
    ...[layer(colours), 'x', settings('sol_or_', or ?? []), '[]', message],
  ];
  const text = lines
    .slice(0, lineCount)
    .join('\n')
    .replaceAll('z', 'zZ')
    .replace(/"(\w+)"/g, (whole, key) => (Object.hasOwn(SHORT_KEYS, key) ? SHORT_KEYS[key] : whole));
  const tail = answer ? `&a=${pack(JSON.stringify(answer))}` : '';
  return `https://swaroopg92.github.io/penpa-edit/#m=${hidden ? 'edit' : 'solve'}&p=${pack(text)}${tail}`;
}
