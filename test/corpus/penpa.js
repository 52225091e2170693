// Checks published Penpa+ links.
import { puzzleId } from '../../src/formats/id.ts';
import { parse } from '../../src/formats/parse.ts';
import { serialize } from '../../src/formats/serialize.ts';
import { PuzzleError } from '../../src/model/errors.ts';
import { toMarks } from '../../src/model/marks.ts';
import { say } from '../../src/model/phrase.ts';
import { check } from '../../src/model/referee.ts';

export const PENPA_SETS = ['setters-penpa', 'penpa-samples'];

const SQUARE_SHAPES = ['square', 'sudoku', 'kakuro'];
/** Of each answer, this many marks are changed, evenly spread. */
const CHANGES = 20;

/** The answer with one of its marks taken away or, if it is a number above 1, made another. */
function* changedAnswers(answer) {
  const places = Object.entries(answer).flatMap(([layer, grid]) =>
    grid.flatMap((line, row) => line.flatMap((value, col) => (value > 0 ? { layer, row, col, value } : []))),
  );
  const stride = Math.ceil(places.length / CHANGES);
  for (const { layer, row, col, value } of places.filter((_, index) => index % stride === 0)) {
    const changed = structuredClone(answer);
    changed[layer][row][col] = value - 1;
    yield changed;
  }
}

function answerFault(puzzle, answer) {
  if (check(puzzle, answer).status !== 'solved') return 'its answer is not accepted';
  const isAccepted = (changed) => check(puzzle, changed).status === 'solved';
  return [...changedAnswers(answer)].some(isAccepted) ? 'a changed answer is accepted' : undefined;
}

function refusalFault({ link, shape }) {
  try {
    parse(link);
    return 'it is not refused';
  } catch (error) {
    return error.code === 'unsupported' && error.message.includes(shape) ? undefined : error.message;
  }
}

/** For each test that applies to the record: its fault, or undefined. Its id joins `adopted` if it becomes a genre. */
function verify(record, adopted) {
  if (!SQUARE_SHAPES.includes(record.shape)) return { 'other grids are refused by name': refusalFault(record) };
  let puzzle;
  try {
    puzzle = parse(record.link);
  } catch (error) {
    if (!(error instanceof PuzzleError)) throw error;
    return { 'open with nothing undrawn': error.message };
  }
  if (puzzle.origin) adopted.push(record.id);
  const drawing = puzzle.origin ?? puzzle;
  const isSame = puzzleId(parse(serialize(puzzle))) === puzzleId(drawing);
  return {
    'open with nothing undrawn': drawing.caveats.map((caveat) => say(caveat)).find((text) => /be shown/.test(text)),
    'keep their id in our format': isSame ? undefined : 'its id changes',
    ...(record.answer && { 'judge the recorded answer': answerFault(puzzle, record.answer) }),
    ...(/&a=/.test(record.link) && {
      'carry an answer that is checked in full':
        drawing.verified === 'solution' && check(puzzle, toMarks(drawing.board, drawing.solution)).status === 'solved'
          ? undefined
          : 'it is not',
    }),
  };
}

/** Prints how many of the records pass each test, and the faults. Returns whether there were none but undrawn clues. */
export function reportPenpa(set, records) {
  const adopted = [];
  const results = records.flatMap((record) =>
    Object.entries(verify(record, adopted)).map(([test, fault]) => ({ id: record.id, test, fault })),
  );
  console.log(set);
  for (const test of new Set(results.map((result) => result.test))) {
    const tried = results.filter((result) => result.test === test);
    const failed = tried.filter(({ fault }) => fault);
    console.log(`${tried.length - failed.length}/${tried.length}`.padStart(11), test);
    for (const { id, fault } of failed) console.log(`${' '.repeat(14)}${id}: ${fault}`);
  }
  console.log(String(adopted.length).padStart(11), 'become one of our genres');
  return results.every(({ fault }) => !fault || /be shown/.test(fault));
}
