import lzString from 'lz-string';
import { parse, serialize } from '../../src/engine.ts';

export const FOUR = '1234 3412 2143 4321';
export const SIX = '123456 456123 231564 564231 312645 645312';

const numbers = (length) => [...Array(length).keys()];

export const dataOf = (puzzle) => JSON.parse(serialize(puzzle, { format: 'json' })).data;

/** `r1c1 r2c3` as SudokuPad's rows and columns. Row 0 lies above the grid, and `r1.5c1` is an edge. */
export const cellsOf = (names) => names.split(' ').map((name) => name.match(/[\d.]+/g).map((place) => place - 1));

export const pointsOf = (names) => cellsOf(names).map((cell) => cell.map((place) => place + 0.5));

/** A SudokuPad puzzle with the answer's size and usual boxes. `givens` are rows like the answer's, with dots. */
export function padJson(answer, { givens = '', rules, hasAnswer = true, metadata, ...parts } = {}) {
  const size = answer.split(' ').length;
  const given = (row, col) => givens.split(' ')[row]?.[col]?.replace('.', '') || undefined;
  const boxOf = ([row, col]) => 2 * (row >> 1) + Math.floor(col / (size / 2));
  const all = numbers(size).flatMap((row) => numbers(size).map((col) => [row, col]));
  return {
    cells: numbers(size).map((row) => numbers(size).map((col) => ({ value: given(row, col) }))),
    regions: numbers(size).map((box) => all.filter((cell) => boxOf(cell) === box)),
    metadata: { rules, solution: hasAnswer ? answer.replaceAll(' ', '') : undefined, ...metadata },
    ...parts,
  };
}

export const padLink = (answer, parts) =>
  `https://sudokupad.app/scl${lzString.compressToBase64(JSON.stringify(padJson(answer, parts)))}`;

export const openPad = (answer, parts) => parse(padLink(answer, parts));

export function fpuzzlesLink(parts) {
  const json = { size: 4, grid: numbers(4).map(() => numbers(4).map(() => ({}))), ...parts };
  return `https://www.f-puzzles.com/?load=${lzString.compressToBase64(JSON.stringify(json))}`;
}

/** A Sudoku Maker link whose grid holds the answer, of which the first cell is given. */
export function makerLink(answer, constraints = [], parts = {}) {
  const { regions } = padJson(answer);
  const size = regions.length;
  const boxAt = (cell) => regions.findIndex((box) => box.some(([row, col]) => row * size + col === cell));
  const cells = [...answer.replaceAll(' ', '')].map((digit, cell) =>
    digit === '.' ? {} : { value: Number(digit), given: cell === 0 },
  );
  const basics = [{ type: 0 }, { type: 1, regions: numbers(size * size).map(boxAt) }];
  const puzzle = { size, cells, constraints: [...basics, ...constraints], ...parts };
  const packed = lzString.compressToEncodedURIComponent(JSON.stringify({ formatVersion: '1.5.0', puzzle }));
  return `https://sudokumaker.app/?puzzle=${packed}`;
}

export const line = (names, color = '#cfcfcf') => ({ wayPoints: pointsOf(names), color, thickness: 12 });

export const arrow = (names) => ({ wayPoints: pointsOf(names), color: '#a1a1a1', thickness: 4, headLength: 0.3 });

export function circle(name, width, backgroundColor = '#ffffff', parts = {}) {
  const borderColor = backgroundColor === '#ffffff' ? '#000000' : backgroundColor;
  return { center: pointsOf(name)[0], width, height: width, rounded: true, backgroundColor, borderColor, ...parts };
}

export const text = (name, written) => ({ center: pointsOf(name)[0], width: 0.25, fontSize: 20, text: written });
