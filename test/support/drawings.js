// Draws puzzles of our genres as a setter would in Penpa+, to test that they are recognised.
import { NUMBER_DRAWINGS } from './number-drawings.js';
import { allOf, penpaLink, pointsOf } from './penpa.js';

const text = (token, style = 1) => ({ number: [token, style, '1'] });
const circle = (token) => ({ symbol: [token === 'b' ? 2 : 1, 'circle_M', 1] });
const ringed = (token) => text(token, 6);
const cornered = (token) => ({ corners: [token] });

/** For each genre: its pens, or the code of its symbol for each value, and how a token of its grid is drawn. */
export const DRAWINGS = {
  ...NUMBER_DRAWINGS,
  akari: { symbols: [null, '3H'], clue: (token) => ({ surface: 4, ...(token !== 'x' && text(token, 4)) }) },
  aqre: { cells: 'shading', clue: text },
  cave: { cells: 'shading', clue: text },
  dominosa: { edges: 'edges', clue: text },
  doublechoco: {
    edges: 'edges',
    clue: (token) => ({
      ...(token.endsWith('g') && { surface: 8 }),
      ...(token !== 'g' && text(token.replace('g', ''))),
    }),
  },
  galaxies: { edges: 'edges', clue: (token) => ({ symbol: [1, 'circle_SS', 2], place: Number(token) }) },
  battleships: {
    symbols: [null, '2D'],
    clue: (token) => ({ symbol: ['omwnesx'.indexOf(token) + 1, 'battleship_B', 1] }),
  },
  countryroad: { edges: 'lines', clue: cornered },
  fillomino: { cells: 'numbers', clue: text },
  hashi: { edges: 'lines', clue: ringed },
  heyawake: { cells: 'shading', clue: text },
  hitori: { cells: 'shading', clue: text },
  kakuro: {
    cells: 'numbers',
    clue: (token) => ({ symbol: [1, 'kakuro', 2], corners: token === 'x' ? [] : ['', ...token.split(',').reverse()] }),
  },
  kenken: { cells: 'numbers', clue: (token) => cornered(token.replace('*', '×').replace('/', '÷')) },
  kuromasu: { cells: 'shading', clue: ringed },
  lits: { cells: 'shading' },
  masyu: { edges: 'lines', clue: circle },
  minesweeper: { symbols: [null, '4I'], clue: text },
  nonogram: { cells: 'shading' },
  norinori: { cells: 'shading' },
  numberlink: { edges: 'lines', clue: text },
  nurikabe: { cells: 'shading', clue: text },
  nurimisaki: { cells: 'shading', clue: (token) => ringed(token === '?' ? '' : token) },
  shikaku: { edges: 'edges', clue: text },
  shakashaka: {
    symbols: [null, '1B', '4B', '3B', '2B'],
    clue: (token) => ({ surface: 4, ...(token !== 'x' && text(token, 4)) }),
  },
  shimaguni: { cells: 'shading', clue: text },
  shingoki: { edges: 'lines', clue: (token) => text(token.slice(1), token[0] === 'b' ? 7 : 6) },
  simpleloop: { edges: 'lines', clue: () => ({ surface: 4 }) },
  skyscrapers: { cells: 'numbers', clue: text },
  slant: { cells: 'slants', clue: (token) => ({ ...ringed(token), place: 4 }) },
  slitherlink: { edges: 'edges', clue: text },
  starbattle: { symbols: [null, '1E'] },
  sudoku: { cells: 'numbers', clue: text, room: (row, col) => `${Math.floor(row / 3)} ${Math.floor(col / 3)}` },
  suguru: { cells: 'numbers', clue: text },
  takuzu: { cells: 'numbers', clue: text, lowest: 0 },
  tapa: { cells: 'shading', clue: (token) => ({ number: [token, 1, '4'] }) },
  tents: { symbols: [null, '2F'], clue: () => ({ symbol: [1, 'tents', 1] }) },
  yajilin: {
    cells: 'shading',
    edges: 'lines',
    clue: (token) => ({ number: [`${token.slice(0, -1)}_${'nwes'.indexOf(token.at(-1))}`, 1, '2'] }),
  },
  yinyang: { symbols: ['1A', '2A'], clue: circle },
};

const MARGIN = 6;

const eachOf = (grid, visit) => grid?.forEach((line, row) => line.forEach((item, col) => visit(item, row, col)));

/** The link of a puzzle with its solution, amid wide margins. */
export function drawingOf({ genre, rows, cols, clues: data }, solution) {
  const style = DRAWINGS[genre];
  const size = { rows: rows + 2 * MARGIN, cols: cols + 2 * MARGIN };
  const points = pointsOf(size.rows, size.cols);
  const inside = ([row, col]) => [row + MARGIN, col + MARGIN];
  const cell = (...place) => points.cell(...inside(place));
  const key = (kind, ...ends) => points[kind === 'lines' ? 'line' : 'border'](ends.map(inside))[0];
  const clues = { surface: {}, number: {}, numberS: {}, symbol: {}, lineE: {} };

  eachOf(data.grid, (token, row, col) => {
    const { corners = [], place = 0, ...elements } = token ? style.clue(token) : {};
    const [y, x] = inside([row, col]);
    const point = [
      cell(row, col),
      points.right(y, x),
      points.below(y, x),
      points.corner(y + 1, x + 1),
      points.corner(y, x),
    ][place];
    for (const [name, value] of Object.entries(elements)) clues[name][point] = value;
    corners.forEach((small, which) => (clues.numberS[points.quarter(...inside([row, col]), which)] = [small, 1]));
  });
  for (const [greater, smaller] of data.signs ?? []) {
    const isAcross = greater[0] === smaller[0];
    const isFirst = greater[0] + greater[1] < smaller[0] + smaller[1];
    const edge = points[isAcross ? 'right' : 'below'](...inside(isFirst ? greater : smaller));
    clues.symbol[edge] = [(isAcross ? 5 : 6) + (isFirst ? 2 : 0), 'inequality', 2];
  }
  const room = style.room ?? ((row, col) => data.rooms?.[row][col]);
  eachOf(Array(rows).fill(Array(cols).fill()), (_, row, col) => {
    if (row && room(row, col) !== room(row - 1, col)) clues.lineE[key('edges', [row, col], [row, col + 1])] = 2;
    if (col && room(row, col) !== room(row, col - 1)) clues.lineE[key('edges', [row, col], [row + 1, col])] = 2;
  });
  const sides = {
    top: (line, out) => [-out, line],
    left: (line, out) => [line, -out],
    bottom: (line) => [rows, line],
    right: (line) => [line, cols],
  };
  for (const [side, place] of Object.entries(sides)) {
    const lines = data[side]?.map((clue) => [clue].flat().filter(Boolean).reverse());
    eachOf(lines, (clue, line, index) => {
      clues.number[cell(...place(line, index + 1))] = text(
        typeof clue === 'string' ? clue.toUpperCase() : clue.length,
      ).number;
    });
  }

  if (data.mines) clues.number[cell(rows, cols - 1)] = text(String(data.mines)).number;

  const lists = { shading: [], numbers: [], symbols: [], lines: [], edges: [] };
  eachOf(solution.cells, (value, row, col) => {
    if (style.symbols?.[value]) lists.symbols.push(`${cell(row, col)},${style.symbols[value]}`);
    if (style.cells === 'slants') lists.edges.push(`${key('edges', [row, col + value], [row + 1, col + 1 - value])},1`);
    if (style.cells === 'letters' && value) lists.numbers.push(`${cell(row, col)},${' ABCDEFGH'[value]}`);
    if (style.cells === 'shading' && value) lists.shading.push(cell(row, col));
    if (style.cells === 'numbers' && value >= (style.lowest ?? 1)) lists.numbers.push(`${cell(row, col)},${value}`);
  });
  for (const [layer, [down, right]] of Object.entries({ edgesH: [1, 0], edgesV: [0, 1] })) {
    eachOf(solution[layer], (value, row, col) => {
      const other = style.edges === 'lines' ? [row - down, col - right] : [row + right, col + down];
      if (value) lists[style.edges].push(`${key(style.edges, [row, col], other)},${value}`);
    });
  }
  const frame = style.edges === 'edges' ? '2' : '1';
  return penpaLink({ ...size, margins: Array(4).fill(MARGIN), style: ['1', '2', frame], clues, answer: allOf(lists) });
}
