import { moveBetween, type Board, type Window } from '../../model/board.js';
import { PuzzleError } from '../../model/errors.js';
import { UNDECIDED, type Values } from '../../model/marks.js';
import type { Puzzle } from '../../model/puzzle.js';
import { Referee, strayMarks } from '../../model/referee.js';
import { LISTINGS, type Listing } from '../catalogue.js';
import { createPuzzle, type Shelf } from '../genre.js';
import type { Adoption, Sheet } from '../shared/adoption.js';
import type { Clues, TextClue } from './data.js';
import { floorOf, type Demand, type Floor } from './floor.js';
import { notesPen, valueInGenres } from './pens.js';
import { moved, type SymbolPainter } from './pieces.js';
import { portableTo } from './progress.js';
import { SheetReader } from './sheet.js';
import { discOf, drawText } from './texts.js';

/** In the solver's slices. It is a count, so that a link is read alike on every machine. */
const EFFORT = 2000;

interface Candidate {
  listing: Listing;
  data: object;
  answer: Demand[];
}

const pensOf = (answer: Demand[]): string => answer.flatMap(({ tool }) => tool.families ?? tool.kind).join(' ');

function fits({ needs = [], allows = [] }: Adoption, { features }: SheetReader): boolean {
  const known: string[] = [...needs, ...allows];
  return needs.every((one) => features.has(one)) && [...features].every((one) => known.includes(one));
}

function candidatesFor(sheet: SheetReader, { answers }: Floor, adoptions: Record<string, Adoption>): Candidate[] {
  return LISTINGS.flatMap((listing) => {
    const adoption = adoptions[listing.name];
    const answer = adoption && fits(adoption, sheet) && answers.find((one) => adoption.answers.includes(pensOf(one)));
    if (!answer) return [];
    const markCount = answer.flatMap(({ tool, wanted }) =>
      [...wanted.values()].filter((value) => value !== tool.blank),
    ).length;
    const data = adoption.read(Object.assign(sheet, { markCount }) satisfies Sheet);
    return data ? { listing, data, answer } : [];
  });
}

/** A title proves nothing, but where it names a candidate, the code of the others need not be loaded. */
function likeliest(candidates: Candidate[], title = ''): Candidate[] {
  const letters = (name: string): string => name.toLowerCase().replace(/[^a-z]/g, '');
  const named = candidates.filter(({ listing }) => letters(title).includes(letters(listing.title)));
  return named.length > 0 ? named : candidates;
}

/** The answer on the genre's board, unless it has a mark that cannot stand there. */
function valuesOf(answer: Demand[], whole: Board, window: Window, puzzle: Puzzle): Values | undefined {
  const { board, start, blanksAreZero } = puzzle;
  const values = start.slice();
  for (const { tool, wanted } of answer) {
    for (const [position, value] of wanted) {
      const at = moveBetween(whole, position, board, -window.top, -window.left);
      const inGenre = valueInGenres(tool, value);
      if (at !== undefined && start[at] === UNDECIDED) {
        if (inGenre === UNDECIDED && !blanksAreZero) return undefined;
        values[at] = Math.max(inGenre, 0);
        continue;
      }
      const repeatsGiven = at !== undefined && board.isFloor(at) && start[at] === inGenre;
      if (value !== tool.blank && !repeatsGiven) return undefined;
    }
  }
  return values;
}

function isOnlySolution(puzzle: Puzzle, values: Values, shelf: Shelf): boolean {
  if (strayMarks(puzzle, values).length > 0 || new Referee(puzzle, values).status === 'contradicted') return false;
  const solutions = shelf.prover()(puzzle, EFFORT);
  return (
    solutions?.length === 1 && puzzle.board.floor().every((at) => [UNDECIDED, solutions[0][at]].includes(values[at]))
  );
}

/** The candidate as a puzzle, if it is proved. Clues that its genre refuses, or too many for the solver, prove nothing. */
function proved({ listing, data, answer }: Candidate, drawn: Puzzle, window: Window, shelf: Shelf): Puzzle | undefined {
  const genre = shelf.genre(listing);
  try {
    const puzzle = createPuzzle(genre, genre.data.read(data, 'data'), drawn.meta);
    const values =
      puzzle.rows === window.rows && puzzle.cols === window.cols && valuesOf(answer, drawn.board, window, puzzle);
    return values && isOnlySolution(puzzle, values, shelf) ? puzzle : undefined;
  } catch (error) {
    if (error instanceof PuzzleError) return undefined;
    throw error;
  }
}

function addCaptions(puzzle: Puzzle, { window, captions }: SheetReader, drawSymbol: SymbolPainter): void {
  const own = puzzle.constraints.flatMap(({ looks = [] }) => looks).filter((look) => look.type === 'label');
  const isDrawnAsClue = ({ text, at: [x, y] }: TextClue): boolean =>
    own.some((label) => label.text === text && label.at[0] === x - window.left && label.at[1] === y - window.top);
  const pieces = [
    ...captions.symbols.flatMap((clue) => drawSymbol(clue)?.pieces ?? []),
    ...captions.texts.filter((clue) => !isDrawnAsClue(clue)).flatMap((clue) => [...discOf(clue), ...drawText(clue)]),
  ];
  const looks = pieces.map((piece) => moved(piece, [-window.left, -window.top]));
  if (looks.length > 0) puzzle.drawings = [...(puzzle.drawings ?? []), { region: [], looks }];
}

/** Gives the genre's puzzle what the drawing had besides its clues: notes, and its place in storage. */
function dressed(puzzle: Puzzle, origin: Puzzle, floor: Floor, window: Window, answer: Demand[]): Puzzle {
  if (puzzle.pens.every(({ type }) => type !== 'digits')) {
    puzzle.pens = [...puzzle.pens.map((pen) => ({ ...pen, title: puzzle.genreTitle })), notesPen()];
  }
  puzzle.board.cutFrom = { whole: floor.board, ...window };
  const frame = { ...window, pens: answer.map(({ tool }) => tool.kind) };
  return Object.assign(puzzle, { origin, portable: portableTo(floor, puzzle, frame) });
}

/** The drawing as one of our genres, if it reads as one and that puzzle's only solution is the setter's answer. */
export function adopt(drawn: Puzzle, shelf: Shelf, drawSymbol: SymbolPainter): Puzzle | undefined {
  const clues = drawn.clues as Clues;
  const floor = floorOf(clues);
  const sheet = new SheetReader(floor.board, clues);
  if (sheet.features.has('other')) return undefined;
  for (const candidate of likeliest(candidatesFor(sheet, floor, shelf.adoptions()), drawn.meta.title)) {
    const puzzle = proved(candidate, drawn, sheet.window, shelf);
    if (!puzzle) continue;
    addCaptions(puzzle, sheet, drawSymbol);
    return dressed(puzzle, drawn, floor, sheet.window, candidate.answer);
  }
  return undefined;
}
