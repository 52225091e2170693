import { COLOUR_LETTERS, toTokens, type NonogramClues } from '../../genres/nonogram/clues.js';
import { nonogram } from '../../genres/nonogram/index.js';
import { PuzzleError } from '../../model/errors.js';
import type { Puzzle } from '../../model/puzzle.js';
import { CREDITS, writeString } from './strings.js';

export function write({ genre, genreTitle, clues, meta }: Puzzle): string {
  if (genre !== nonogram.name)
    throw new PuzzleError('cannot-write', `A .non file holds a nonogram, not ${genreTitle}.`);
  const { top, left, colours } = clues as NonogramClues;
  const credits = (Object.keys(CREDITS) as (keyof typeof CREDITS)[]).flatMap((field) => {
    const value = meta[field];
    if (!value) return [];
    // Only a licence's code goes without quotes.
    return `${CREDITS[field]} ${field === 'license' && /^[\w.+-]+$/.test(value) ? value : writeString(value)}`;
  });
  const section = (keyword: string, lines: NonogramClues['top']): string[] => [
    '',
    keyword,
    ...lines.map((line) => toTokens(line, colours.length > 0).join()),
  ];
  return [
    ...credits,
    `width ${top.length}`,
    `height ${left.length}`,
    ...colours.map((colour, index) => `color ${COLOUR_LETTERS[index]} ${colour}`),
    ...section('rows', left),
    ...section('columns', top),
    '',
  ].join('\n');
}
