import { choice, integer, isObject, list, optional, record, type ValueOf } from '../../codecs/fields.js';
import { Board, moveBetween, range } from '../../model/board.js';
import type { Position } from '../../model/coord.js';
import { MAX_SIDE } from '../../model/limits.js';
import { UNDECIDED } from '../../model/marks.js';
import { partOf, withPart } from '../../model/pen.js';
import { digitRange, type Design, type Puzzle } from '../../model/puzzle.js';
import { PEN_KINDS } from './data.js';
import type { Floor } from './floor.js';
import { valueInGenres, type Tool } from './pens.js';

const [offset, side] = [integer(0, MAX_SIDE), integer(1, MAX_SIDE)];

/** Where a genre's board lies in the drawing, and the drawing's pens that its marks stand for. */
const frameField = record({ top: offset, left: offset, rows: side, cols: side, pens: list(choice(PEN_KINDS)) });

type Frame = ValueOf<typeof frameField>;

/** The puzzle that the drawing is played as. */
interface Adopted {
  frame: Frame;
  puzzle: Puzzle;
}

/** A stored change at a position: a mark or a note. The player checks its content afterwards. */
type Change = [at: Position, content: unknown];

const marksLayerOf = ({ pen }: Tool, board: Board, at: Position): boolean =>
  (pen.type === 'lines') === (board.layerOf(at) !== 'cells');

/** A note without the pencil marks that the cell cannot take. */
function fitted(note: unknown, design: Design, at: Position): unknown {
  if (!isObject(note)) return note;
  const [lowest, highest] = digitRange(design, at);
  const kept = (digits: unknown): unknown =>
    Array.isArray(digits) ? digits.filter((digit) => digit >= lowest && digit <= highest) : digits;
  return { ...note, corner: kept(note.corner), centre: kept(note.centre) };
}

function toDrawing({ board, tools }: Floor, frame: Frame, from: Board, [position, content]: Change): Change[] {
  const at = moveBetween(from, position, board, frame.top, frame.left);
  if (at === undefined) return [];
  if (typeof content !== 'number') return [[at, content]];
  const tool = tools.find((one) => frame.pens.includes(one.kind) && marksLayerOf(one, board, at));
  if (!tool || !board.isFloor(at)) return [];
  // A mark comes before the note for "empty", which has the value 0 too.
  const values = range(tool.highest - tool.lowest + 1, tool.lowest);
  const part = content === UNDECIDED ? content : values.findLast((value) => valueInGenres(tool, value) === content);
  return part === undefined ? [] : [[at, withPart(tool.pen, UNDECIDED, part)]];
}

function toGenre({ board, tools }: Floor, { frame, puzzle }: Adopted, [position, content]: Change): Change[] {
  const at = moveBetween(board, position, puzzle.board, -frame.top, -frame.left);
  if (at === undefined) return [];
  if (typeof content !== 'number') return [[at, content]];
  const here = tools.filter((tool) => marksLayerOf(tool, board, position));
  const tool = here.find(({ kind }) => frame.pens.includes(kind));
  if (tool) {
    const value = valueInGenres(tool, partOf(tool.pen, content));
    const fits = value === UNDECIDED || (value >= puzzle.board.lowest[at] && value <= puzzle.board.highest[at]);
    return fits && puzzle.start[at] === UNDECIDED ? [[at, value]] : [];
  }
  // Lines that the genre has no pen for, such as Fillomino's borders, live on as notes.
  const strokes = here.flatMap(({ pen }) => {
    const part = partOf(pen, content);
    if (pen.type !== 'lines' || part === UNDECIDED) return [];
    return part ? pen.route : 'cross';
  });
  return puzzle.board.layerOf(at) === 'cells' ? [] : [[at, { pen: strokes }]];
}

/** Lets progress that was made on the drawing, or on any genre's board in it, go on in `design`. */
export function portableTo(floor: Floor, design: Design, frame?: Frame): NonNullable<Design['portable']> {
  const adopted = frame && { frame, puzzle: design as Puzzle };

  function convert(progress: unknown): unknown {
    if (!isObject(progress)) return progress;
    const old = optional(frameField).read(progress.frame, 'progress.frame');
    if (JSON.stringify(old) === JSON.stringify(frame && frameField.read(frame, ''))) return progress;
    const from = old ? new Board(old.rows, old.cols) : floor.board;
    const isPlaced = (change: unknown): change is Change =>
      Array.isArray(change) && Number.isInteger(change[0]) && change[0] >= 0 && change[0] < from.size;
    const moved = (change: Change): Change[] =>
      (old ? toDrawing(floor, old, from, change) : [change])
        .flatMap((one) => (adopted ? toGenre(floor, adopted, one) : [one]))
        .map(([at, content]) => [at, fitted(content, design, at)]);
    const step = (changes: unknown): unknown =>
      Array.isArray(changes) ? changes.flatMap((change) => (isPlaced(change) ? moved(change) : [change])) : changes;
    const history = (steps: unknown): unknown =>
      Array.isArray(steps) ? steps.map(step).filter((changes) => String(changes) !== '') : steps;
    return { ...progress, state: step(progress.state), undo: history(progress.undo), redo: history(progress.redo) };
  }

  return { frame, convert };
}
