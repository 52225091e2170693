import { cellsOf, type Token, type TokenGrid } from '../../codecs/alphabet.js';
import type { Position } from '../../model/coord.js';
import { t, type Text } from '../../model/phrase.js';
import type { Pattern, Sighting } from '../../tutor/pattern.js';
import { UNIQUENESS } from './patterns-of-uniqueness.js';

function throughCell({ board, constraint, markAt }: Sighting): Text | undefined {
  if (constraint?.about === undefined) return undefined;
  const name = board.name(constraint.about);
  const lines = constraint.region.filter((edge) => markAt(edge) === 1).length;
  if (lines === 0) return t`a line into ${name} would have no way on.`;
  return lines === 1
    ? t`the line that reaches ${name} has only one way on.`
    : t`a line runs through ${name} already, and may not branch.`;
}

/** The number that the line through a cell comes from, if it has been drawn that far. */
function numberAt(first: Position, { board, clues, markAt }: Sighting): Token | undefined {
  const tokens = cellsOf((clues as { grid: TokenGrid }).grid);
  const line = new Set([first]);
  for (const cell of line) {
    if (tokens[cell]) return tokens[cell];
    const drawn = board.edgesAround(cell).filter((edge) => markAt(edge) === 1);
    for (const next of drawn.flatMap((edge) => board.cellsBeside(edge))) line.add(next);
  }
  return undefined;
}

function betweenNumbers(sighting: Sighting): Text | undefined {
  const { board, at } = sighting;
  const [one, other] = board.cellsBeside(at[0]).map((cell) => numberAt(cell, sighting));
  return at.length === 1 && one && other ? t`the line of the ${one} may not join that of the ${other}.` : undefined;
}

export const PATTERNS: readonly Pattern[] = [
  { name: t`Only way out`, rule: 'end:count-needs-all' },
  { name: t`Way on`, rule: 'cell', explain: throughCell },
  { name: t`Different numbers`, rule: 'pairs', explain: betweenNumbers },
  ...UNIQUENESS,
  {
    name: t`Blind alley`,
    tier: 'easy',
    suppose: 1,
    stages: ['cell pairs end…'],
    breaks: 'cell end',
    most: 4,
    objection: ({ place, about }) =>
      t`a line on ${place} would force the lines near it into a dead end or a branch at ${about}.`,
  },
  {
    name: t`Wrong partner`,
    tier: 'medium',
    stages: ['cell end pairs…'],
    breaks: 'pairs',
    most: 5,
    objection: ({ place, value }) =>
      t`if ${place} were ${value}, the lines that are forced next would join two different numbers.`,
  },
];
