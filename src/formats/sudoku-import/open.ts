import { isObject } from '../../codecs/fields.js';
import { createPuzzle } from '../../genres/genre.js';
import type { SudokuClues } from '../../genres/sudoku/data.js';
import { sudoku } from '../../genres/sudoku/index.js';
import type { Json, Puzzle } from '../../model/puzzle.js';
import { attempt } from '../attempts.js';
import { idOfJson, pinFor, puzzleId } from '../id.js';
import type { Library } from '../library.js';
import { digitsOfGrid, withLineBreaks, withMargin } from './corrections.js';
import { importedPuzzle, linesIn, type Import } from './imported.js';
import { listIn, textIn, type Loose } from './loose.js';
import type { Mended } from './mend.js';

type Tools = Pick<Library, 'recogniser' | 'prover'>;

/**
 * A link's id is that of its transcription, and progress is stored under it. So what `transcribe` makes of a link must
 * never change. Improve the reading before it, in `mend`, or after it, in the corrections and the recognition.
 */
export interface LinkFormat {
  transcribe(json: Loose): Import;
  mend(json: Loose): Mended;
}

/** Setters also embed an answer by filling in the grid. That could be a solver's attempt, so it is a last resort. */
function withFilledGrid(found: Import, read: (found: Import) => Puzzle): Puzzle {
  const puzzle = read(found);
  return puzzle.verified === 'partial' && found.filledGrid ? read({ ...found, solution: found.filledGrid }) : puzzle;
}

function withClues({ meta }: Puzzle, clues: SudokuClues): Puzzle {
  return createPuzzle(sudoku, sudoku.data.read(sudoku.data.write(clues), 'The link'), meta);
}

function bestReading({ json, extras }: Mended, format: LinkFormat, library: Tools): Puzzle {
  return withFilledGrid(withMargin(withLineBreaks(format.transcribe(json))), (found) => {
    const rules = linesIn(found.metadata.rules);
    const puzzle = importedPuzzle(found, digitsOfGrid);
    const own = puzzle.clues as SudokuClues;
    const clues = { ...own, ...extras, fog: extras.fog ? [...(own.fog ?? []), ...extras.fog] : own.fog };
    const recognised = rules || clues.drawings ? library.recogniser()(clues, rules, library) : clues;
    return withClues(puzzle, found.isOtherRulesFinal ? { ...recognised, otherRules: own.otherRules } : recognised);
  });
}

/** For a link that has no transcription until it is mended. As in any id, titles and texts do not count. */
function idOfLink(json: Loose): string {
  const isOnBoard = (part: unknown): boolean => !isObject(part) || listIn(part.cells).length > 0;
  const parts = Object.entries(json)
    .filter(([key]) => !/^(id|title|author|ruleset|metadata|videos|successMessage)$/i.test(key))
    .map(([key, part]) => [key, /^cages?$/.test(key) ? listIn(part).filter(isOnBoard) : part]);
  return idOfJson(Object.fromEntries(parts) as Json);
}

/** Reads a link as well as we can, under the id that it has always had. */
export function openLink(json: Loose, format: LinkFormat, library: Tools): Puzzle {
  const literal = attempt(() => withFilledGrid(format.transcribe(json), importedPuzzle));
  const read = (): Puzzle => bestReading(format.mend(json), format, library);
  // No improvement may shut out a link that opens without it.
  const puzzle = literal ? (attempt(read) ?? literal) : read();
  const clues = puzzle.clues as SudokuClues;
  const [own, id] = [puzzleId(puzzle), literal ? puzzleId(literal) : idOfLink(json)];
  // Our own exports carry the pin of the puzzle that they were made from.
  const carried = isObject(json.metadata) ? textIn(json.metadata.pinnedId) : '';
  if (carried.endsWith(`-${own}`)) return withClues(puzzle, { ...clues, pinnedId: carried });
  return id === own ? puzzle : withClues(puzzle, { ...clues, pinnedId: pinFor(id, own) });
}
