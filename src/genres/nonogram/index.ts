import { Board, range } from '../../model/board.js';
import type { Constraint } from '../../model/constraint.js';
import { invalid } from '../../model/errors.js';
import { checkLimit } from '../../model/limits.js';
import type { Colour, Drawing } from '../../model/look.js';
import type { MarkStyle, PaintPen } from '../../model/pen.js';
import { listOf, say, t, type Text } from '../../model/phrase.js';
import { runs, type Run } from '../../rules/runs/runs.js';
import { CATALOGUE } from '../catalogue.js';
import type { Genre } from '../genre.js';
import { linesOf, type NamedRegion } from '../shared/clues.js';
import { sameTotals } from '../shared/totals.js';
import { COLOUR_LETTERS, data, link, nin, paintedIn, text, type NonogramClues } from './clues.js';
import { badgeOf, clueDrawing, countingLines } from './looks.js';

const RULES =
  'Fill cells to reveal a picture. The numbers beside a row or column are the lengths of its runs of filled cells, ' +
  'in order, with at least one empty cell between two runs.';
const RULES_IN_COLOUR = `${RULES} Runs of different colours need none.`;

function penOf(colours: readonly Colour[]): PaintPen {
  const palette = colours.length > 1;
  const paints = range(colours.length || 1, 1).map((value): MarkStyle => ({
    value,
    name: palette ? t`colour ${badgeOf(value)}` : t`shaded`,
    glyph: 'shade',
    colour: colours[value - 1],
    badge: palette ? badgeOf(value) : undefined,
  }));
  const marks: MarkStyle[] = [...paints, { value: 0, name: t`empty`, glyph: 'cross' }];
  return { type: 'paint', marks, palette, straightDrags: true, revealsPicture: true };
}

function checkFit({ region, name }: NamedRegion, wanted: readonly Run[], colourCount: number): void {
  let needed = 0;
  wanted.forEach(({ length, value }, index) => {
    needed += length + Number(value === wanted[index + 1]?.value);
    if (value <= colourCount) return;
    throw invalid(`The run ${length}${COLOUR_LETTERS[value - 1]} of ${say(name)} needs ${value} colours to be listed.`);
  });
  if (needed <= region.length) return;
  throw invalid(`The runs of ${say(name)} need ${needed} cells, but it has ${region.length}.`);
}

function lineOfRuns(name: Text, drawing: Drawing, wanted: readonly Run[], inColour: boolean): Constraint {
  return runs({
    ...drawing,
    runs: wanted,
    wording() {
      const lengths = listOf(
        wanted.map(({ length, value }) => (inColour ? t`${length} in colour ${badgeOf(value)}` : length)),
      );
      const clue = wanted.length > 1 ? t`runs of ${lengths}` : t`one run of ${lengths}`;
      const demand = wanted.length > 0 ? t`${name} needs ${clue}.` : t`${name} must stay empty.`;
      return {
        name,
        demand,
        broken: () => (wanted.length > 0 ? t`${name} does not fit its clue: ${clue}.` : demand),
        because: {
          'line-finished': t`there is no run left to place`,
          overlap: t`the same run covers each such cell however far the runs slide`,
          'run-ends': t`no run can stretch that far`,
          'gap-too-small': t`no run can go in such a gap`,
          'out-of-reach': t`no run can reach there`,
          'every-placement': t`every way to place the runs agrees on that`,
        },
      };
    },
  });
}

function paintAgrees({ top, left, colours }: NonogramClues): Constraint[] {
  return range(colours.length || 1, 1).flatMap((value) =>
    sameTotals(
      [paintedIn(top, value), paintedIn(left, value)],
      t`the rows and the columns must paint the same number of cells.`,
    ),
  );
}

export const nonogram: Genre<NonogramClues> = {
  ...CATALOGUE.nonogram,
  rules: RULES,
  data,
  texts: { nonogram: text, nin },
  link,

  design(clues) {
    const { top, left, colours } = clues;
    checkLimit(colours.length, COLOUR_LETTERS.length, 'colours');
    const board = new Board(left.length, top.length);
    board.setFloor(board.all('cells'), 0, colours.length || 1);
    const inColour = colours.length > 1;
    const wanted = [...left, ...top];
    const lines = linesOf(board);
    lines.forEach((line, index) => checkFit(line, wanted[index], colours.length || 1));
    const constraints = lines.map(({ region, name }, index) => {
      const drawing = clueDrawing(
        board,
        region,
        index < board.rows ? 'left' : 'top',
        wanted[index],
        inColour ? colours : [],
      );
      return lineOfRuns(name, drawing, wanted[index], inColour);
    });
    return {
      board,
      constraints,
      implied: () => paintAgrees(clues),
      drawings: countingLines(board),
      pens: [penOf(colours)],
      blanksAreZero: true,
      rules: inColour ? RULES_IN_COLOUR : RULES,
    };
  },
};
