import type { Board } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { toValues, type Marks, type Values } from '../../model/marks.js';
import { symbolOf, type Pen } from '../../model/pen.js';
import { sentence } from '../../model/phrase.js';
import { marksIn, type Puzzle } from '../../model/puzzle.js';
import { isTurnPen } from '../../model/turning.js';
import { pictureOf } from '../../moves/picture.js';
import { paragraphs, table } from '../output.js';
import { GLYPHS, TextClues, characterOf, colourLetter, outlineOf } from './clues.js';
import { Lattice, type Spot, type Stroke } from './lattice.js';

const BLANK = '·';

function spotOf(board: Board, position: Position): Spot {
  const [x, y] = board.centre(position);
  return [2 * x, 2 * y];
}

function characterFor(pen: Pen, value: number): string {
  const style = pen.type === 'paint' ? pen.marks.find((mark) => mark.value === value) : undefined;
  if (style?.character) return style.character;
  if (pen.type === 'paint' && pen.palette && value > 0) return colourLetter(value);
  const mark = !style || style.glyph === 'digit' ? symbolOf(pen, value) : characterOf(style.glyph);
  return mark === BLANK ? '' : mark;
}

/** Empty where the cell has no mark worth showing. */
function markOn(puzzle: Puzzle, cell: Position, value: number): string {
  if (!puzzle.board.isFloor(cell)) return '';
  const turning = puzzle.pens.find(isTurnPen);
  if (turning) return turning.turnsAt(cell)[Math.max(value, 0)]?.character ?? '';
  return marksIn(puzzle, cell, value)
    .map((mark) => characterFor(...mark))
    .join('');
}

function strokeOf(board: Board, { borders, cages }: TextClues, edge: Position): Stroke {
  if (cages.size === 0 || !borders.has(edge)) return 'light';
  // Among cages, a border is dashed where no cage ends on it.
  return !cages.has(edge) && board.cellsBeside(edge).length > 1 ? 'dashed' : 'heavy';
}

/** Where the solver draws borders, they need a rim to end on. */
function rimOf({ board, pens }: Puzzle): Position[] {
  if (!pens.some((pen) => pen.type === 'lines' && pen.joinsCells)) return [];
  return outlineOf(
    board,
    board.all('cells').filter((cell) => board.material(cell) !== 'hole'),
  );
}

function drawOutlines(lattice: Lattice, puzzle: Puzzle, clues: TextClues): void {
  const { board } = puzzle;
  for (const edge of new Set([...clues.borders, ...clues.cages, ...rimOf(puzzle)])) {
    const [from, to] = board.endsOf(edge).map((corner) => spotOf(board, corner));
    lattice.join(from, to, strokeOf(board, clues, edge));
  }
  for (const [cell, caption] of clues.captions) lattice.write(spotOf(board, board.edgesAround(cell)[0]), caption);
}

function drawLines(lattice: Lattice, puzzle: Puzzle, values: Values): void {
  const { board } = puzzle;
  for (const edge of board.floor('edgesH', 'edgesV')) {
    for (const [pen, lines] of marksIn(puzzle, edge, values[edge])) {
      const ends = pen.type === 'lines' && pen.route === 'across' ? board.cellsBeside(edge) : board.endsOf(edge);
      const [from, to] = ends.map((end) => spotOf(board, end));
      if (lines > 0 && to) lattice.join(from, to, lines > 1 ? 'double' : 'light');
    }
  }
  if (puzzle.grid !== 'dots') return;
  for (const corner of board.all('corners')) {
    if (!lattice.hasLine(spotOf(board, corner))) lattice.write(spotOf(board, corner), BLANK);
  }
}

function drawCell(lattice: Lattice, puzzle: Puzzle, clues: TextClues, cell: Position, value: number): void {
  const spot = spotOf(puzzle.board, cell);
  const material = puzzle.board.material(cell);
  const mark = markOn(puzzle, cell, value);
  const text = mark || clues.textAt(cell);
  if (material === 'wall') lattice.write(spot, text, text.length > 1 ? ' ' : GLYPHS.shade);
  else if (mark === GLYPHS.shade) lattice.write(spot, '', mark);
  else if (text) lattice.write(spot, text);
  else if (clues.filled.has(cell)) lattice.write(spot, '', '░');
  else if (material !== 'hole' && puzzle.grid !== 'dots' && !lattice.hasLine(spot)) lattice.write(spot, BLANK);
}

export function headingOf({ meta, genreTitle, rows, cols }: Puzzle): string {
  const credit = [meta.title, meta.author && `by ${meta.author}`].filter(Boolean).join(' ');
  return `${credit && `${credit}: `}${genreTitle}, ${rows}×${cols}`;
}

/** A puzzle and its marks in characters, from the same board, pens and looks as the picture. */
export function drawBoard(puzzle: Puzzle, marks: Marks = {}): string {
  if (puzzle.mechanics) return pictureOf(puzzle.board, puzzle.mechanics);
  const { board } = puzzle;
  const values = toValues(board, puzzle.start, marks);
  const clueList = puzzle.clueList?.map(({ text }, index) => `${index + 1}. ${sentence(text)}`).join('\n');
  if (puzzle.answerTable) return paragraphs(clueList, table(puzzle.answerTable(values)));

  const clues = new TextClues(puzzle, values);
  const lattice = new Lattice(board.rows, board.cols);
  drawOutlines(lattice, puzzle, clues);
  drawLines(lattice, puzzle, values);
  for (const cell of board.all('cells')) drawCell(lattice, puzzle, clues, cell, values[cell]);
  for (const position of board.all('edgesH', 'edgesV', 'corners')) {
    const text = clues.textAt(position);
    if (text) lattice.write(spotOf(board, position), text);
  }
  const [top, bottom, left, right] = (['top', 'bottom', 'left', 'right'] as const).map((side) => clues.outside(side));
  return paragraphs(
    lattice.lines({ top, bottom, left, right }).join('\n'),
    clues.legends.join('\n'),
    clueList,
    clues.isPartial && 'Some clues cannot be shown in text. puzzle-player render draws them all.',
  );
}
