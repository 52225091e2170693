import { mismatch, quote } from '../../codecs/fields.js';
import { createPuzzle } from '../../genres/genre.js';
import { cluesOfPicture, type NonogramClues } from '../../genres/nonogram/clues.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { PuzzleError, invalid } from '../../model/errors.js';
import { checkSize } from '../../model/limits.js';
import type { Colour } from '../../model/look.js';
import type { Puzzle } from '../../model/puzzle.js';
import { readMeta } from '../meta.js';
import { attributeOf, elementsIn, textIn, withoutAsides, type Element } from './elements.js';

interface Paint {
  name: string;
  /** Stands for it in a picture. */
  sign?: string;
  colour: Colour;
}

const BUILT_IN: Paint[] = [
  { name: 'black', sign: 'X', colour: '#000000' },
  { name: 'white', sign: '.', colour: '#ffffff' },
];

function paintOf(element: Element): Paint {
  const digits = element.content.trim().replace('#', '').toLowerCase();
  if (!/^([\da-f]{3}){1,2}$/.test(digits)) throw mismatch('A <color>', 'a colour such as f00 or ff0000', digits);
  const colour = `#${digits.length === 3 ? digits.replace(/./g, '$&$&') : digits}` as const;
  return { name: attributeOf(element, 'name') ?? '', sign: attributeOf(element, 'char'), colour };
}

/** Numbers the paints from 1 as they come to be used. The background is 0. */
class Palette {
  readonly #paints: Paint[];
  readonly #background: string;
  readonly #used: Paint[] = [];

  constructor(puzzle: Element) {
    this.#paints = [...elementsIn(puzzle.content, 'color').map(paintOf), ...BUILT_IN];
    this.#background = attributeOf(puzzle, 'backgroundcolor') ?? 'white';
  }

  /** None for plain black. */
  get colours(): Colour[] {
    return this.#used.every(({ colour }) => colour === '#000000') && this.#used.length < 2
      ? []
      : this.#used.map(({ colour }) => colour);
  }

  valueOf(key: 'name' | 'sign', wanted: string): number {
    const paint = this.#paints.find((each) => each[key] === wanted);
    if (!paint) throw invalid(`This file uses the colour ${quote(wanted)}, but has no <color> for it.`);
    if (paint.name === this.#background) return 0;
    return this.#used.indexOf(paint) + 1 || this.#used.push(paint);
  }
}

function listedClues(puzzle: Element): NonogramClues | undefined {
  const sides = elementsIn(puzzle.content, 'clues');
  const [rows, columns] = ['rows', 'columns'].map((type) => sides.find((side) => attributeOf(side, 'type') === type));
  if (!rows || !columns) return undefined;
  const lines = [rows, columns].map(({ content }) => elementsIn(content, 'line'));
  checkSize(lines[0].length, lines[1].length);

  const palette = new Palette(puzzle);
  const usual = attributeOf(puzzle, 'defaultcolor') ?? 'black';
  const runsOf = (line: Element): NonogramClues['top'][number] =>
    elementsIn(line.content, 'count').map((count) => {
      if (!/^\s*\d{1,5}\s*$/.test(count.content)) throw mismatch('A <count>', 'a number', count.content);
      const length = Number(count.content);
      if (length === 0) throw new PuzzleError('unsupported', 'Nonogram runs of unknown length are not supported.');
      return { length, value: palette.valueOf('name', attributeOf(count, 'color') ?? usual) };
    });
  const [left, top] = lines.map((side) => side.map(runsOf));
  return { top, left, colours: palette.colours };
}

/** A file may give only its picture. */
function paintedClues(puzzle: Element): NonogramClues {
  const goal = elementsIn(puzzle.content, 'solution').find((each) => (attributeOf(each, 'type') ?? 'goal') === 'goal');
  const rows = textIn(goal?.content ?? '', 'image')
    .replace(/\s/g, '')
    .split(/[|/\\]+/)
    .filter(Boolean);
  if (rows.length === 0) throw invalid('This file has neither clues for its rows and columns nor a picture.');
  checkSize(rows.length, rows[0].length);
  if (rows.some(({ length }) => length !== rows[0].length))
    throw invalid("The rows of this file's picture differ in length.");
  const palette = new Palette(puzzle);
  const picture = rows.map((row) => [...row].map((sign) => palette.valueOf('sign', sign)));
  return cluesOfPicture(picture, palette.colours);
}

/** Reads the XML that webpbn.com exports. */
export function read(text: string): Puzzle {
  const xml = withoutAsides(text);
  const [puzzle, ...others] = elementsIn(xml, 'puzzle');
  if (!puzzle) throw invalid('This XML has no <puzzle>.');
  if (others.length > 0) throw new PuzzleError('unsupported', 'This file holds several nonograms. Give one at a time.');
  const type = attributeOf(puzzle, 'type') ?? 'grid';
  if (type !== 'grid') throw new PuzzleError('unsupported', `Nonograms of the type ${quote(type)} are not supported.`);

  // The puzzle takes from its set what it does not say itself. Its description gives the picture away.
  const credit = (name: string): string => textIn(puzzle.content, name) || textIn(xml, name);
  const meta = {
    title: credit('title'),
    author: credit('author'),
    copyright: credit('copyright'),
    message: credit('description'),
  };
  return createPuzzle(nonogram, listedClues(puzzle) ?? paintedClues(puzzle), readMeta(meta));
}
