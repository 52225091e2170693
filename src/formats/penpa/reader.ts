import { toGrid } from '../../codecs/alphabet.js';
import { isObject, quote } from '../../codecs/fields.js';
import { data, type Clues } from '../../genres/drawn/data.js';
import { between, positionAt } from '../../genres/drawn/geometry.js';
import type { Decoration } from '../../genres/shared/drawings.js';
import { Board } from '../../model/board.js';
import type { Point } from '../../model/coord.js';
import { PuzzleError } from '../../model/errors.js';
import type { Json, Puzzle } from '../../model/puzzle.js';
import { attempt } from '../attempts.js';
import { readJson } from '../json.js';
import type { Library } from '../library.js';
import { VERSION, readNative } from '../native.js';
import { readPuzzle } from '../read.js';
import { AND_LISTS, readMark, type Mark } from './answer-marks.js';
import { AnswerWriter } from './answer.js';
import { readSymbols, readTexts } from './clues.js';
import { readDrawings } from './drawings.js';
import { Layer } from './layer.js';
import { damaged, parameter, puzzleLines, unpack } from './link.js';
import { Lattice, rounded } from './points.js';

/** The lines of the puzzle that are read. Old links end after `cells`. */
const LINE = { header: 0, style: 2, clues: 3, cells: 5, version: 10, hasColours: 13, colours: 14, or: 16, message: 18 };
/** The fields of its header from the title on. */
const FIELD = { title: 15, author: 16, source: 17, rules: 18, isOr: 20, image: 21 };

const GRID_NAMES = new Map([
  ['hex', 'hexagonal'],
  ['tri', 'triangular'],
  ['iso', 'cube'],
]);

const ESCAPES: Record<string, string> = { C: ',', D: '\n', E: '&', F: '=' };

/** Undefined for a line that is missing, or is a filler in place of JSON. */
function jsonIn(line: string | undefined): Json | undefined {
  try {
    return readJson(line ?? '');
  } catch (error) {
    if (error instanceof PuzzleError && error.code !== 'too-large') return undefined;
    throw error;
  }
}

function latticeOf([type, cols, rows, , angle, across, down]: string[]): Lattice {
  if (/^\d/.test(type)) {
    const advice = 'Open it in Penpa+ and share it again.';
    throw new PuzzleError(
      'unsupported',
      `This link is in the first format of Penpa, which is not supported. ${advice}`,
    );
  }
  if (!/^[a-z][\w-]{1,39}$/.test(type) || !Number(cols) || !Number(rows)) throw damaged('grid');
  if (!['square', 'sudoku', 'kakuro'].includes(type)) {
    const name = GRID_NAMES.has(type) ? `${GRID_NAMES.get(type)} (${quote(type)})` : quote(type);
    throw new PuzzleError('unsupported', `This Penpa+ puzzle has a ${name} grid. Only square grids are supported.`);
  }
  const turn = Number(angle) % 90 === 0 ? Number(angle) : 0;
  return new Lattice(Number(rows), Number(cols), turn, across === '-1', down === '-1');
}

function gridOf(lattice: Lattice, line: string | undefined): Clues['grid'] {
  const steps = jsonIn(line);
  if (!Array.isArray(steps)) throw damaged('list of cells');
  const board = new Board(lattice.rows, lattice.cols);
  const tokens = board.all('cells').map(() => '_');
  let key = 0;
  for (const step of steps) {
    const at = typeof step === 'number' ? lattice.at((key += step)) : undefined;
    const cell = at && positionAt(board, at);
    if (cell !== undefined && cell < tokens.length) tokens[cell] = '';
  }
  return toGrid(tokens, board.cols);
}

function styleOf(line = ''): Pick<Clues, 'gridLines' | 'cornerDots' | 'frame'> {
  const json = jsonIn(line.startsWith('{') ? line : line.split('~', 1)[0]);
  const style = isObject(json) ? json.grid : json;
  const [lines, dots, frame] = Array.isArray(style) ? style : [];
  const gridLines = lines === '2' ? 'dashed' : 'solid';
  return { gridLines: lines === '3' ? 'none' : gridLines, cornerDots: dots === '1', frame: frame !== '2' };
}

function hasImage(field: string | undefined): boolean {
  const image = attempt(() => jsonIn(field && unpack(field, 'image')));
  return isObject(image) && !!image.url;
}

/** Tells whether Penpa+ shows any of these points. What a setter left beyond its canvas and the board is no clue. */
function canvasOf(header: string[], lattice: Lattice): (points: readonly Point[]) => boolean {
  const [pixels, width, height] = [3, 7, 8].map((field) => Number(header[field]));
  const centre = lattice.at(header[9]);
  const isCut = (along: number, axis: number): boolean => {
    const [side, canvas] = axis === 0 ? [lattice.cols, width] : [lattice.rows, height];
    return !!centre && Math.abs(along - centre[axis]) > canvas / pixels / 2 && Math.abs(along - side / 2) > side / 2;
  };
  return (points) => [0, 1].every((axis) => !points.every((point) => isCut(point[axis], axis)));
}

function placesOf(drawn: Decoration): readonly Point[] {
  if (drawn.type === 'line') return drawn.points ?? [];
  return 'at' in drawn ? [drawn.at] : drawn.cells.map(([row, col]) => [col, row]);
}

function drawingOf(lines: string[], header: string[], lattice: Lattice): Omit<Clues, 'answers' | 'partlyChecked'> {
  const clues = jsonIn(lines[LINE.clues]);
  if (!isObject(clues)) throw damaged('clues');
  const layer = new Layer(clues, /^(1|"true")$/.test(lines[LINE.hasColours]) && jsonIn(lines[LINE.colours]));
  const [major = 0, minor = 0, patch = 0] = lines[LINE.version]?.match(/\d+/g)?.map(Number) ?? [];
  const erased = layer.map('deletelineE', (key) => {
    const ends = lattice.ends(key);
    return ends && [rounded(between(...ends))];
  });
  const shows = canvasOf(header, lattice);
  const drawn = {
    drawings: readDrawings(layer, lattice).filter((one) => shows(placesOf(one))),
    texts: readTexts(layer, lattice, major * 1e4 + minor * 100 + patch >= 30102).filter(({ at }) => shows([at])),
    symbols: readSymbols(layer, lattice).filter(({ at }) => shows([at])),
  };
  const undrawn = layer.unread.map((element) => `Penpa+'s ${quote(element)}`);
  if (hasImage(header[FIELD.image])) undrawn.push('a background image');
  if (Number(header[4]) % 90) undrawn.push('the tilt of the board');
  return { grid: gridOf(lattice, lines[LINE.cells]), ...styleOf(lines[LINE.style]), erased, ...drawn, undrawn };
}

const ticked = (line: string | undefined): string[] => {
  const settings = jsonIn(line);
  const names = isObject(settings) ? Object.keys(settings).filter((name) => settings[name] === true) : [];
  return names.map((name) => name.replace(/^sol_(or_)?/, ''));
};

/** The marks of each alternative. */
function answerMarks(link: string, lines: string[], header: string[], lattice: Lattice): Mark[][] {
  const packed = parameter(link, 'a');
  if (packed === undefined) return [];
  const lists = jsonIn(unpack(packed, 'answer'));
  if (!Array.isArray(lists) || lists.length > 20 || !lists.every(Array.isArray)) throw damaged('answer');
  const marksOf = (index: number, list: string, isExact: boolean): Mark[] =>
    (lists[index] ?? []).map((entry) => readMark(lattice, list, entry, isExact));
  if (header[FIELD.isOr] !== 'true') {
    // A solver's clone has the timer where the settings were, and those a line on.
    const settings = ticked(lines[parameter(link, 'l') === 'solvedup' ? 8 : 7]);
    return [AND_LISTS.flatMap((list, index) => marksOf(index, list, settings.includes(`${list}_exact`)))];
  }
  const names = ticked(lines[LINE.or]);
  // These lists leave out which circle, triangle or arrow stands at a point, so they are answers only for want of others.
  const isVague = (name: string): boolean => /^(circle|tri|arrow)$/.test(name);
  const settings = names.length > 0 ? names : lists.map((list) => guessSetting(list));
  const skipsVague = !settings.every(isVague);
  return settings.map((name, index) =>
    skipsVague && isVague(name) ? [] : marksOf(index, name, name.endsWith('_exact')),
  );
}

/** Links from before the settings of alternatives were stored tell them only by the shape of their entries. */
function guessSetting([entry]: Json[]): string {
  return ['surface', 'number', 'loopline'][typeof entry === 'string' ? entry.split(',').length - 1 : 0] ?? '';
}

function metaOf(lines: string[], header: string[]): Json {
  const prose = (text = ''): string => text.replace(/%2([C-F])/g, (_, code: string) => ESCAPES[code]);
  const line = (text = '', label = ''): string => text.replace(label, '').replaceAll('%2C', ',');
  const message = lines[LINE.message];
  const source = line(header[FIELD.source]);
  return {
    title: line(header[FIELD.title], 'Title: '),
    author: line(header[FIELD.author], 'Author: '),
    authorUrl: /^(https?:\/\/|www\.)/i.test(source) ? source : undefined,
    rules: prose(header[FIELD.rules]),
    message: message === 'false' ? undefined : prose(message),
  };
}

/** Reads a solve or an edit link. The setter's answer layer, which an edit link has, is never looked at. */
export function read(link: string, library: Library): Puzzle {
  const nested = link.lastIndexOf('p=http');
  if (nested >= 0 && /[?#&]p=https?:/.test(link)) return readPuzzle(link.slice(nested + 2), library);
  const lines = puzzleLines(link);
  const header = lines[LINE.header].split(',', 30);
  const lattice = latticeOf(header);
  const drawing = drawingOf(lines, header, lattice);
  const writers = answerMarks(link, lines, header, lattice).map((marks) => {
    const writer = new AnswerWriter(drawing);
    return { answer: writer.write(marks), isPartial: writer.isPartial };
  });
  // An alternative that can be checked in full makes those that cannot needless.
  const whole = writers.filter(({ answer, isPartial }) => answer && !isPartial);
  const kept = whole.length > 0 ? whole : writers;
  const answers = kept.flatMap(({ answer }) => answer ?? []);
  const clues: Clues = { ...drawing, answers, partlyChecked: kept.some(({ isPartial }) => isPartial) };
  return readNative(
    { version: VERSION, genre: 'drawn', data: data.write(clues), meta: metaOf(lines, header) },
    library,
  );
}
